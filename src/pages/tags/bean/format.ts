import { SimpleDateFormat } from "../../../text/date-format.js";
import type { Locale } from "../../../text/locale.js";
import { DecimalFormat } from "../../../text/number-format.js";
import { BigDecimal } from "../../../values/big-decimal.js";
import { className } from "../../../values/class-names.js";
import { JavaDouble } from "../../../values/floating-point.js";
import { escapeHtml } from "../../../values/markup.js";
import { toText } from "../../../values/to-text.js";
import type { PageContext } from "../../runtime/page-context.js";
import { BUNDLE, optionalMessage, visitorLocale } from "../struts/bundles.js";
import { rememberLast } from "../struts/remember-last.js";
import type { Attributes, Values } from "../tag.js";

export const FORMAT = {
  format: { description: "A DecimalFormat or SimpleDateFormat pattern." },
  formatKey: { refersTo: "message", description: "The message that holds the pattern, in its locale's symbols." },
  ...BUNDLE,
} as const satisfies Attributes;

type Format = Values<typeof FORMAT>;

/** The messages that give the pattern for a kind of value, where a tag names none. */
const DEFAULT_KEYS = {
  whole: "org.apache.struts.taglib.bean.format.int",
  decimal: "org.apache.struts.taglib.bean.format.float",
  date: "org.apache.struts.taglib.bean.format.date",
};

const SQL_DATE_KEYS: ReadonlyMap<string, string> = new Map([
  ["java.sql.Timestamp", "org.apache.struts.taglib.bean.format.sql.timestamp"],
  ["java.sql.Date", "org.apache.struts.taglib.bean.format.sql.date"],
  ["java.sql.Time", "org.apache.struts.taglib.bean.format.sql.time"],
]);

type Formatter = (value: unknown, page: PageContext, values: Format, escapes: boolean) => string;

/** Prints numbers and dates by a pattern, if there is one. Make one for each use of a tag. */
export function formatter(): Formatter {
  const dates = rememberLast((pattern: string, locale: Locale) => new SimpleDateFormat(pattern, locale));
  const numbers = rememberLast((pattern: string, locale: Locale) => inspected(new DecimalFormat(pattern, locale)));
  const localizedNumbers = rememberLast((pattern: string, locale: Locale) =>
    inspected(localizedFormat(pattern, locale)),
  );
  return (value, page, values, escapes) => {
    const defaultKey = defaultKeyFor(value);
    const pattern = defaultKey && (values.format ?? patternInBundle(page, values, defaultKey));
    if (pattern === null) return escapedIf(escapes, toText(value));
    const locale = visitorLocale(page, values.locale);
    if (value instanceof Date) return escapedIf(escapes, dates(pattern, locale).format(value));
    const { format, writesMarkup } = (values.format === null ? localizedNumbers : numbers)(pattern, locale);
    return escapedIf(escapes && writesMarkup, format.format(value));
  };
}

function escapedIf(escapes: boolean, text: string): string {
  return escapes ? escapeHtml(text) : text;
}

/** Few formats have a sign that HTML would misread, and the numbers of the others need not be searched for one. */
function inspected(format: DecimalFormat): { readonly format: DecimalFormat; readonly writesMarkup: boolean } {
  const signs = format.toPattern() + Object.values(format.getDecimalFormatSymbols().snapshot()).join();
  return { format, writesMarkup: escapeHtml(signs) !== signs };
}

function defaultKeyFor(value: unknown): string | null {
  if (typeof value === "bigint" || Number.isInteger(value)) return DEFAULT_KEYS.whole;
  if (typeof value === "number" || value instanceof JavaDouble || value instanceof BigDecimal) {
    return DEFAULT_KEYS.decimal;
  }
  return value instanceof Date ? (SQL_DATE_KEYS.get(className(value.constructor)) ?? DEFAULT_KEYS.date) : null;
}

function patternInBundle(page: PageContext, values: Format, defaultKey: string): string | null {
  const own = values.formatKey === null ? null : optionalMessage(page, values, values.formatKey);
  return own ?? optionalMessage(page, values, defaultKey);
}

function localizedFormat(pattern: string, locale: Locale): DecimalFormat {
  const format = DecimalFormat.getNumberInstance(locale);
  format.applyLocalizedPattern(pattern);
  return format;
}
