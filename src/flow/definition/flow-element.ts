import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { ElSyntaxError } from "../../el/errors.js";
import { compileText } from "../../el/standalone.js";
import { problems } from "../problems.js";
import type { Expression, Reference } from "./definitions.js";

const DURATION = /^(\d+(?:\.\d+)?)(ms|s|m)$/;
const MILLISECONDS: Readonly<Record<string, number>> = { ms: 1, s: 1000, m: 60_000 };
const LONGEST_DURATION = 24 * 60 * 60_000;

/** An element of business-flows.xml. What is missing or wrong is reported, and reading goes on. */
export class FlowElement {
  constructor(
    readonly xml: XmlElement,
    private readonly report: Report,
  ) {}

  /** Reports all attributes and children but these. A `<description>` may stand anywhere. */
  allow(attributes: readonly string[], children: readonly string[] = []): this {
    for (const name of this.xml.attributes.keys()) {
      if (attributes.includes(name)) continue;
      this.complain(`<${this.xml.name}> has no attribute "${name}".${didYouMean(name, attributes)}`, name);
    }
    for (const { name, position } of this.xml.children) {
      if (name === "description" || children.includes(name)) continue;
      const message = `<${name}> does not belong in <${this.xml.name}>.${didYouMean(name, children)}`;
      this.report(problems.error("invalid-flow", position, message));
    }
    return this;
  }

  children(...names: string[]): FlowElement[] {
    return this.xml.children.filter(({ name }) => names.includes(name)).map((xml) => new FlowElement(xml, this.report));
  }

  has(attribute: string): boolean {
    return this.xml.attributes.has(attribute);
  }

  /** The name is empty if the attribute is missing, which is then reported. */
  reference(attribute: string, fallback = ""): Reference {
    const name = this.xml.attribute(attribute)?.trim() ?? fallback;
    if (name === "") this.complain(`<${this.xml.name}> needs the attribute "${attribute}".`, attribute);
    return { name, at: this.xml.positionOf(attribute) };
  }

  optionalName(attribute: string): string | undefined {
    return this.has(attribute) ? this.reference(attribute).name : undefined;
  }

  /** Text that may have `${…}` in it. */
  expression(attribute: string): Expression {
    const text = this.xml.attribute(attribute) ?? this.reference(attribute).name;
    try {
      return { text, evaluate: compileText(text) };
    } catch (error) {
      if (!(error instanceof ElSyntaxError)) throw error;
      this.complain(error.message, attribute);
      return { text, evaluate: () => null };
    }
  }

  /** For a condition or a list, where plain text is surely a forgotten `${…}`. */
  computed(attribute: string): Expression {
    const expression = this.expression(attribute);
    if (this.has(attribute) && !/^\$\{[\s\S]*\}$/.test(expression.text)) {
      this.complain(`"${attribute}" must be an expression, as in ${attribute}="\${${expression.text}}".`, attribute);
    }
    return expression;
  }

  milliseconds(attribute: string): number | undefined {
    const text = this.xml.attribute(attribute);
    if (text === undefined) return undefined;
    const [, amount, unit = ""] = DURATION.exec(text) ?? [];
    const duration = Number(amount) * (MILLISECONDS[unit] ?? Number.NaN);
    if (duration > 0 && duration <= LONGEST_DURATION) return duration;
    this.complain(`"${attribute}" must be a time of up to a day, such as 250ms, 5s or 2m, not "${text}".`, attribute);
    return undefined;
  }

  count(attribute: string, most: number): number {
    const text = this.xml.attribute(attribute) ?? "0";
    if (/^\d+$/.test(text) && Number(text) <= most) return Number(text);
    this.complain(`"${attribute}" must be a whole number from 0 to ${most}, not "${text}".`, attribute);
    return 0;
  }

  complain(message: string, attribute = ""): void {
    this.report(problems.error("invalid-flow", this.xml.positionOf(attribute), message));
  }
}
