import { BoundedCache } from "../text/bounded-cache.js";
import { Locale } from "../text/locale.js";
import { IllegalStateException } from "../values/exceptions.js";
import { isCreditCard } from "./rules/credit-card.js";
import { dateParser, parseLocalDate } from "./rules/dates.js";
import { isEmail } from "./rules/email.js";
import { parseLocalDouble, parseLocalFloat, parseLocalLong, parseLocalWhole } from "./rules/local-numbers.js";
import { compileMask } from "./rules/mask.js";
import { parseByte, parseDouble, parseInteger, parseLong, parseShort, parseSingle } from "./rules/parse-number.js";
import { isBlank } from "./rules/rule.js";
import { lengthOf } from "./rules/text.js";
import { isUrl } from "./rules/url.js";
import { readText } from "./run/field-text.js";

type Text = string | null;
type Numeric = number | bigint;
type DateLayout = [locale: Locale | null] | [pattern: Text, strict: boolean];

const masks = new BoundedCache(compileMask);

/** Reads text as the standard rules do, and gives null where they fail. With a locale, it reads that locale's numbers. */
export const GenericTypeValidator = {
  formatByte: reader(parseByte, (text, locale) => parseLocalWhole(text, locale, 8)),
  formatShort: reader(parseShort, (text, locale) => parseLocalWhole(text, locale, 16)),
  formatInt: reader(parseInteger, (text, locale) => parseLocalWhole(text, locale, 32)),
  formatLong: reader(parseLong, parseLocalLong),
  formatFloat: reader(parseSingle, parseLocalFloat),
  formatDouble: reader(parseDouble, parseLocalDouble),
  formatCreditCard: (text: Text): bigint | null => (text !== null && isCreditCard(text) ? BigInt(text) : null),
  formatDate(text: Text, ...layout: DateLayout): Date | null {
    if (text === null) return null;
    if (layout.length === 1) return parseLocalDate(text, layout[0] ?? Locale.getDefault());
    return layout[0] ? dateParser(layout[0], layout[1])(text) : null;
  },
};

/** The tests of the standard rules, for plain text. */
export const GenericValidator = {
  isBlankOrNull: (text: Text | undefined): boolean => isBlank(text),
  matchRegexp: (text: string, pattern: Text): boolean => masks.get(pattern ?? "")(text),
  isByte: (text: Text): boolean => GenericTypeValidator.formatByte(text) !== null,
  isShort: (text: Text): boolean => GenericTypeValidator.formatShort(text) !== null,
  isInt: (text: Text): boolean => GenericTypeValidator.formatInt(text) !== null,
  isLong: (text: Text): boolean => GenericTypeValidator.formatLong(text) !== null,
  isFloat: (text: Text): boolean => GenericTypeValidator.formatFloat(text) !== null,
  isDouble: (text: Text): boolean => GenericTypeValidator.formatDouble(text) !== null,
  isDate: (text: Text, ...layout: DateLayout): boolean => GenericTypeValidator.formatDate(text, ...layout) !== null,
  isCreditCard: (text: Text): boolean => text !== null && isCreditCard(text),
  isEmail: (text: Text): boolean => text !== null && isEmail(text),
  isUrl: (text: Text): boolean => text !== null && isUrl(text),
  isInRange: (value: Numeric, min: Numeric, max: Numeric): boolean => value >= min && value <= max,
  minValue: (value: Numeric, min: Numeric): boolean => value >= min,
  maxValue: (value: Numeric, max: Numeric): boolean => value <= max,
  minLength: (text: string, min: number, lineEnd: number | null = null): boolean => lengthOf(text, lineEnd) >= min,
  maxLength: (text: string, max: number, lineEnd: number | null = null): boolean => lengthOf(text, lineEnd) <= max,
};

export const ValidatorUtils = {
  /** A property as text: null if it is null or missing, and empty if it is an empty list. */
  getValueAsString(bean: unknown, property: string | null): string | null {
    const text = readText(bean, property ?? "");
    if (!(text instanceof Promise)) return text;
    text.catch(() => undefined);
    throw new IllegalStateException(`The getter of "${property}" is async. Call it yourself, and await it.`);
  },

  replace(text: Text, key: Text, replacement: Text): Text {
    return text === null || !key || replacement === null ? text : text.split(key).join(replacement);
  },
};

function reader<T>(
  plain: (text: string) => T | null,
  local: (text: string, locale: Locale) => T | null,
): (text: Text, locale?: Locale | null) => T | null {
  return (text, locale) => {
    if (text === null) return null;
    return locale === undefined ? plain(text) : local(text, locale ?? Locale.getDefault());
  };
}
