import type { PageText } from "../../../el/page-text.js";
import type { BodyContent } from "../../runtime/jsp-writer.js";
import type { PageContext } from "../../runtime/page-context.js";
import { PAGE_SCOPE, SCOPE_NAMES, scopeNamed } from "../../runtime/scopes.js";
import { type Behaviour, capture, output, type Written } from "../behaviour.js";
import type { Attributes, TagUse, Values } from "../tag.js";
import { inBothForms, trim } from "./text.js";

export const SCOPE = { literal: true, oneOf: SCOPE_NAMES } as const;

/** The attributes of a tag that can store its result. */
export const RESULT = {
  var: { literal: true, description: "The variable that takes the result." },
  scope: SCOPE,
} as const satisfies Attributes;

export type ResultValues = Pick<Values<typeof RESULT>, "var" | "scope">;

export function scopeOf({ scope }: Pick<ResultValues, "scope">): number {
  return scope === null ? PAGE_SCOPE : scopeNamed(scope);
}

/** Stores the result if the tag names a variable, and otherwise writes it. Null removes the variable. */
export function storeOrWrite(page: PageContext, values: ResultValues, result: unknown): void {
  if (values.var !== null) page.setAttribute(values.var, result, scopeOf(values));
  else if (result !== null) page.print(result);
}

/** For a tag whose value is its `value` attribute or, without that, its trimmed body. */
export function withValueOrBody<V extends { readonly value: unknown }>(
  use: TagUse<V>,
  render: (page: PageContext, values: V, value: unknown) => Written,
): Behaviour<V> {
  if (use.has("value")) return output((page, values) => render(page, values, values.value));
  return capture({ close: (page, values, _html, _state, body) => render(page, values, trimmedBody(body)) });
}

export function trimmedBody(body: BodyContent): PageText {
  return inBothForms(body.toPageText(), trim);
}
