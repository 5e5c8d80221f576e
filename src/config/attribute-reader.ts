import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { ElementReader } from "./element-reader.js";
import { problems } from "./problems.js";
import type { XmlElement } from "./xml-element.js";

/** For the formats that keep their values in attributes. */
export class AttributeReader extends ElementReader {
  /** Only warns, like `allowAttributes`, since Struts passes over what it does not know in these files. */
  override allowChildren(element: XmlElement, names: readonly string[]): void {
    new ElementReader(asWarnings(this.report)).allowChildren(element, names);
  }

  allowAttributes(element: XmlElement, names: readonly string[]): void {
    for (const name of element.attributes.keys()) {
      if (names.includes(name)) continue;
      const message = `<${element.name}> takes no attribute "${name}".${didYouMean(name, names)}`;
      this.report(problems.warning("unknown-config-attribute", element.positionOf(name), message));
    }
  }

  requiredAttribute(element: XmlElement, name: string): string {
    const value = element.attribute(name);
    if (value === undefined) {
      this.report(problems.error("missing-setting", element.position, `<${element.name}> needs a "${name}".`));
    }
    return value ?? "";
  }

  countAttribute(element: XmlElement, name: string, most = 999_999): number | undefined {
    const text = element.attribute(name)?.trim();
    if (!text) return undefined;
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    const message = `"${name}" must be a whole number from 0 to ${most}, not "${text}".`;
    this.report(problems.error("invalid-setting", element.positionOf(name), message));
    return undefined;
  }
}

export function asWarnings(report: Report): Report {
  return (diagnostic) => report({ ...diagnostic, severity: "warning" });
}

export function commaSeparated(text = ""): string[] {
  return text
    .split(",")
    .map((item) => item.trim())
    .filter((item) => item !== "");
}
