import { COERCIONS, toElText } from "../../el/coerce.js";
import { authored, PageText } from "../../el/page-text.js";
import type { ValueType } from "../../el/value-types.js";
import type { Tag } from "./tag.js";

const UNESCAPED: Partial<Record<ValueType, (value: unknown) => unknown>> = {
  html: toElText,
  text: (value) => PageText.authored(toElText(value)),
};

/** Converts what a page gives for an attribute of this type. */
export function conversionTo(type: ValueType = "string", escapes = true): (value: unknown) => unknown {
  return (escapes ? undefined : UNESCAPED[type]) ?? COERCIONS[type];
}

/** The values of a tag that is given no attributes. */
export function defaultsOf({ attributes }: Tag): Record<string, unknown> {
  const entries = Object.entries(attributes).map(([name, { type, default: value }]) => {
    if (value === undefined) return [name, null];
    return [name, conversionTo(type)(typeof value === "string" ? authored(value) : value)];
  });
  return Object.fromEntries(entries);
}
