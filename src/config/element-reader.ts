import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { problems } from "./problems.js";
import type { ClassReference } from "./web-config.js";
import type { XmlElement } from "./xml-element.js";

/** Takes values out of elements. What is missing or wrong is reported, and reading goes on. */
export class ElementReader {
  constructor(readonly report: Report) {}

  allowChildren(element: XmlElement, names: readonly string[]): void {
    for (const { name, position } of element.children) {
      if (names.includes(name)) continue;
      const message = `<${name}> does not belong in <${element.name}>.${didYouMean(name, names)}`;
      this.report(problems.error("unknown-element", position, message));
    }
  }

  childText(element: XmlElement, child: string): string {
    const text = element.childText(child);
    if (!text)
      this.report(problems.error("missing-setting", element.position, `<${element.name}> needs a <${child}>.`));
    return text ?? "";
  }

  classReference(element: XmlElement, child: string): ClassReference {
    return { className: this.childText(element, child), at: (element.child(child) ?? element).position };
  }

  /** The text of a child that must be one of the declared names. */
  reference(element: XmlElement, child: string, declared: readonly string[]): string {
    const name = this.childText(element, child);
    if (name && !declared.includes(name)) {
      const message = `Nothing is declared under the ${child} "${name}".${didYouMean(name, declared)}`;
      this.report(problems.error("unknown-reference", (element.child(child) ?? element).position, message));
    }
    return name;
  }

  integer(element: XmlElement | undefined): number | undefined {
    const text = element?.text.trim();
    if (!element || !text) return undefined;
    if (/^[-+]?\d+$/.test(text)) return Number(text);
    const message = `<${element.name}> must be a whole number, not "${text}".`;
    this.report(problems.error("invalid-setting", element.position, message));
    return undefined;
  }

  urlPatterns(element: XmlElement): string[] {
    return element.childrenNamed("url-pattern").map(({ text, position }) => {
      const pattern = text.trim();
      if (!/^(\/.*|\*\.[^/]*|\*|)$/.test(pattern)) {
        const message = `The pattern "${pattern}" must begin with "/" or "*.".`;
        this.report(problems.error("invalid-setting", position, message));
      }
      return pattern;
    });
  }
}
