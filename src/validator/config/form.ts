import type { XmlElement } from "../../config/xml-element.js";
import type { Field } from "./field.js";

/** The fields of one `<form>` in one locale, with those that it inherits. */
export class Form {
  /** @internal */
  constructor(
    private readonly name: string,
    /** @internal */
    readonly fields: readonly Field[],
    /** @internal */
    readonly element: XmlElement,
  ) {}

  getName(): string {
    return this.name;
  }

  getFields(): Field[] {
    return [...this.fields];
  }

  getField(key: string): Field | null {
    return this.fields.findLast((field) => field.getKey() === key) ?? null;
  }

  containsField(key: string): boolean {
    return this.getField(key) !== null;
  }
}
