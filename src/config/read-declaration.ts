import { didYouMean } from "../diagnostics/nearest-name.js";
import { type Declaration, type Declarations, emptyDeclaration, type Written } from "./declaration.js";
import type { ElementReader } from "./element-reader.js";
import { problems } from "./problems.js";
import { type DeclarationKind, SCHEMAS, VALUE_RULES } from "./struts-schema.js";
import type { XmlElement } from "./xml-element.js";

/** The classes that `<action-mappings type="…">` and its like give to the elements that name none. */
export type DefaultClasses = Map<DeclarationKind, Written>;

export class DeclarationReader {
  readonly defaultClasses: DefaultClasses = new Map();

  constructor(readonly elements: ElementReader) {}

  /** Reads the children of one kind into a table, where a later one replaces an earlier one of its name. */
  readAll(parent: XmlElement, kind: DeclarationKind, into: Declarations): void {
    const key = SCHEMAS[kind].key ?? "";
    for (const element of parent.childrenNamed(kind)) {
      const declaration = this.read(element, kind);
      const name = declaration.attributes.get(key);
      if (name) this.put(into, name, declaration);
      else this.#reportMissing(element, key);
    }
  }

  put(table: Declarations, { value: name, at }: Written, declaration: Declaration): void {
    const earlier = table.get(name)?.element.position;
    if (earlier) {
      const message = `<${declaration.element.name}> "${name}" replaces the one at ${earlier.source.name}:${earlier.line}.`;
      this.elements.report(problems.warning("repeated-declaration", at, message));
    }
    // Order decides among wildcards, so the later one also takes the later place.
    table.delete(name);
    table.set(name, declaration);
  }

  read(element: XmlElement, kind: DeclarationKind): Declaration {
    const schema = SCHEMAS[kind];
    const declaration = emptyDeclaration(element);
    const defaultClass = this.defaultClasses.get(kind);
    if (defaultClass) declaration.attributes.set("className", defaultClass);
    this.elements.allowChildren(element, schema.children);
    this.#readAttributes(declaration, kind);
    for (const setter of element.childrenNamed("set-property")) this.#readSetter(setter, declaration, kind);
    for (const [name, written] of declaration.attributes) this.#checkValue(name, written);
    for (const name of declaration.attributes.has("extends") ? [] : schema.required) {
      if (!declaration.attributes.has(name)) this.#reportMissing(element, name);
    }
    this.readAll(element, "forward", declaration.forwards);
    this.readAll(element, "exception", declaration.exceptions);
    this.readAll(element, "form-property", declaration.formProperties);
    return declaration;
  }

  #readAttributes({ element, attributes, beanProperties }: Declaration, kind: DeclarationKind): void {
    const known = SCHEMAS[kind].attributes;
    const hasOwnClass = attributes.has("className") || element.attributes.has("className");
    for (const [name, value] of element.attributes) {
      const written = { value, at: element.positionOf(name) };
      if (known.includes(name)) attributes.set(name, written);
      else if (hasOwnClass) beanProperties.set(name, written);
      else {
        const message = `<${kind}> has no attribute "${name}".${didYouMean(name, known)}`;
        this.elements.report(problems.error("unknown-config-attribute", written.at, message));
      }
    }
  }

  #readSetter(setter: XmlElement, declaration: Declaration, kind: DeclarationKind): void {
    const [property, key, value] = ["property", "key", "value"].map((name) => setter.attribute(name));
    const written = { value: value ?? "", at: setter.positionOf("value") };
    if (value === undefined) this.#reportMissing(setter, "value");
    if (key !== undefined) declaration.keyedProperties.set(key, written);
    else if (property === undefined) this.#reportMissing(setter, "property");
    else if (kind !== "plug-in" && SCHEMAS[kind].attributes.includes(property))
      declaration.attributes.set(property, written);
    else declaration.beanProperties.set(property, written);
  }

  #checkValue(name: string, { value, at }: Written): void {
    const rule = VALUE_RULES.find(({ attributes }) => attributes.includes(name));
    if (rule && !rule.accepts(value)) {
      this.elements.report(problems.error("invalid-setting", at, `"${name}" must be ${rule.wants}, not "${value}".`));
    }
    if (name === "command") {
      const message = "Commons Chain commands are not run. Move this one into an Action or a RequestProcessor.";
      this.elements.report(problems.error("unsupported-setting", at, message));
    }
  }

  #reportMissing(element: XmlElement, attribute: string): void {
    const message = `<${element.name}> needs the attribute "${attribute}".`;
    this.elements.report(problems.error("missing-setting", element.position, message));
  }
}
