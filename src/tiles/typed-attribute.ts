import { PageText } from "../el/page-text.js";

/** What inserting an attribute does with its text: writes it, includes that page, or inserts that definition. */
export type AttributeType = "string" | "page" | "definition";

/** By the names that `type` takes. */
export const ATTRIBUTE_TYPES: ReadonlyMap<string, AttributeType> = new Map([
  ["string", "string"],
  ["page", "page"],
  ["template", "page"],
  ["definition", "definition"],
  ["instance", "definition"],
] as const);

/** An attribute that was given a `type`. In a page it is its text. */
export class TypedAttribute extends PageText {
  constructor(
    readonly type: AttributeType,
    { text, html }: PageText,
  ) {
    super(text, html);
  }

  getValue(): string {
    return this.text;
  }
}

/** An attribute as an application's code sees it. Only a typed one keeps its wrapper, so that it can be passed on. */
export function visibleValue(value: unknown): unknown {
  return value instanceof PageText && !(value instanceof TypedAttribute) ? value.text : (value ?? null);
}
