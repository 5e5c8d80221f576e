import { toElText } from "../../../el/coerce.js";
import { Locale } from "../../../text/locale.js";
import { ParseException } from "../../../text/parsing.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Behaviour } from "../behaviour.js";
import { RESULT, type ResultValues, storeOrWrite, withValueOrBody } from "../core/result.js";
import type { Attributes, TagUse } from "../tag.js";
import { formattingLocale } from "./choose-locale.js";
import { localeFrom } from "./settings.js";

/** What fmt:parseNumber and fmt:parseDate share. */
export const PARSING = {
  value: { description: "Without it, the body is the text." },
  parseLocale: { type: "object", description: "A Locale, or a name such as de_CH." },
  ...RESULT,
} as const satisfies Attributes;

export function parsing<V extends ResultValues & { readonly value: unknown; readonly parseLocale: unknown }>(
  use: TagUse<V>,
  parse: (text: string, locale: Locale, values: V, page: PageContext) => unknown,
): Behaviour<V> {
  return withValueOrBody(use, (page, values, value) => {
    const text = toElText(value);
    if (text === "") return storeOrWrite(page, values, null);
    const locale = localeFrom(values.parseLocale) ?? formattingLocale(page) ?? Locale.getDefault();
    try {
      return storeOrWrite(page, values, parse(text, locale, values, page));
    } catch (error) {
      throw error instanceof ParseException ? new JspException(`${use.name} cannot read "${text}".`, error) : error;
    }
  });
}
