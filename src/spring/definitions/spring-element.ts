import type { Written } from "../../config/declaration.js";
import type { XmlElement } from "../../config/xml-element.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";

export interface Reading {
  readonly report: Report;
  /** Fills in placeholders. */
  expand(text: string, at: Position): string;
}

const SCHEMAS = "http://www.springframework.org/schema/";

/** An element of a Spring file. What is missing or wrong is reported, and reading goes on. */
export class SpringElement {
  /** With the customary prefix, whichever the file has chosen: `bean`, `context:property-placeholder`. */
  readonly name: string;
  readonly at: Position;

  constructor(
    private readonly xml: XmlElement,
    readonly reading: Reading,
    private readonly outer?: SpringElement,
  ) {
    this.name = this.#customary(xml.name.includes(":") ? xml.name : `:${xml.name}`);
    this.at = xml.position;
  }

  get root(): SpringElement {
    return this.outer?.root ?? this;
  }

  withReading(reading: Reading): SpringElement {
    return new SpringElement(this.xml, reading, this.outer);
  }

  /** Reports all attributes and children but these. `p:` stands for all attributes of that namespace. */
  allow(attributes: readonly string[], children: readonly string[] = []): this {
    for (const written of this.xml.attributes.keys()) {
      const name = this.#customary(written);
      if (attributes.includes(name.replace(/^p:.*/, "p:")) || /^(xmlns\b|xsi:|xml:)/.test(name)) continue;
      const message = `<${this.name}> has no attribute "${written}".${didYouMean(name, attributes)}`;
      this.complain(message, this.xml.positionOf(written));
    }
    for (const child of this.children()) {
      if (children.includes(child.name)) continue;
      if (/:|^(lookup-method|replaced-method|qualifier|beans)$/.test(child.name)) child.refuse(`<${child.name}>`);
      else child.complain(`<${child.name}> does not belong in <${this.name}>.${didYouMean(child.name, children)}`);
    }
    return this;
  }

  /** Those of these names; without names, all that mean something. */
  children(...names: string[]): SpringElement[] {
    const all = this.xml.children.map((xml) => new SpringElement(xml, this.reading, this));
    return all.filter(({ name }) => (names.length > 0 ? names.includes(name) : !/^(description|meta)$/.test(name)));
  }

  attribute(name: string): Written | undefined {
    const text = this.xml.attribute(name);
    const at = this.xml.positionOf(name);
    return text === undefined ? undefined : { value: this.reading.expand(text, at), at };
  }

  /** An attribute that holds a name, which cannot be empty. */
  named(attribute: string): Written | undefined {
    const written = this.attribute(attribute);
    return written?.value.trim() ? { value: written.value.trim(), at: written.at } : undefined;
  }

  required(attribute: string): Written | undefined {
    const written = this.named(attribute);
    if (!written) this.complain(`<${this.name}> needs the attribute "${attribute}".`);
    return written;
  }

  /** An attribute for which the file's root may have a `default-…`. */
  setting(attribute: string): Written | undefined {
    const own = this.named(attribute);
    return own && own.value !== "default" ? own : this.root.named(`default-${attribute}`);
  }

  isTrue(written: Written | undefined): boolean {
    if (written && !/^(true|false|default)$/.test(written.value)) {
      this.complain(`This must be true or false, not "${written.value}".`, written.at);
    }
    return written?.value === "true";
  }

  /** The `p:` attributes, by their names without the prefix. */
  shortcuts(): [string, Written][] {
    return [...this.xml.attributes.keys()].flatMap((written): [string, Written][] => {
      const name = this.#customary(written);
      const value = name.startsWith("p:") && this.attribute(written);
      return value ? [[name.slice("p:".length), value]] : [];
    });
  }

  text(): string {
    return this.reading.expand(this.xml.text, this.at);
  }

  complain(message: string, at = this.at): void {
    this.reading.report(problems.error("invalid-bean", at, message));
  }

  refuse(what: string, at = this.at): void {
    const message = `${what} is not among the parts of Spring that Kingpost has.`;
    this.reading.report(problems.error("unsupported-spring", at, message));
  }

  #customary(name: string): string {
    const [prefix = "", local] = name.split(":");
    if (local === undefined) return name;
    const uri = this.#declared(prefix === "" ? "xmlns" : `xmlns:${prefix}`);
    const schema = uri?.startsWith(SCHEMAS) ? uri.slice(SCHEMAS.length) : prefix;
    return schema === "beans" || schema === "" ? local : `${schema}:${local}`;
  }

  #declared(attribute: string): string | undefined {
    return this.xml.attribute(attribute) ?? (this.outer ? this.outer.#declared(attribute) : undefined);
  }
}
