import { toDouble, toLong } from "../../../el/coerce.js";
import { type PageText, plain } from "../../../el/page-text.js";
import { Currency } from "../../../text/currency.js";
import type { Locale } from "../../../text/locale.js";
import { DecimalFormat, NumberFormat } from "../../../text/number-format.js";
import { perLocale } from "../../../text/per-locale.js";
import { JavaDouble } from "../../../values/floating-point.js";
import { JspException } from "../../runtime/exceptions.js";
import { RESULT, storeOrWrite, withValueOrBody } from "../core/result.js";
import { madeFrom } from "../core/text.js";
import { type Attributes, defineTag, type Values } from "../tag.js";
import { announce, formattingLocale } from "./choose-locale.js";
import { PARSING, parsing } from "./parsing.js";

const TYPES = new Map([
  ["number", NumberFormat.getNumberInstance],
  ["currency", NumberFormat.getCurrencyInstance],
  ["percent", NumberFormat.getPercentInstance],
]);

const KIND = {
  type: { oneOf: [...TYPES.keys()] },
  pattern: { type: "text", description: "A DecimalFormat pattern, which overrules the type." },
} as const satisfies Attributes;

const LOOK = {
  ...KIND,
  currencyCode: { description: "An ISO 4217 code, which overrules the symbol." },
  currencySymbol: { type: "text" },
  groupingUsed: { type: "boolean" },
  maxIntegerDigits: { type: "int" },
  minIntegerDigits: { type: "int" },
  maxFractionDigits: { type: "int" },
  minFractionDigits: { type: "int" },
} as const satisfies Attributes;

type Look = Pick<Values<typeof LOOK>, keyof typeof LOOK>;

export const formatNumber = defineTag({
  name: "formatNumber",
  description: "Writes a number, an amount of money or a percentage for the locale.",
  attributes: { value: { type: "object", description: "Without it, the body is the number." }, ...LOOK, ...RESULT },
  prepare(use) {
    const lookNames = Object.keys(LOOK) as (keyof Look)[];
    const formatsOf = use.fold(lookNames, (look) => perLocale((locale) => formatFor(look, locale)));
    return withValueOrBody(use, (page, values, value) => {
      const number = numberFrom(plain(value));
      if (number === null) return storeOrWrite(page, values, null);
      const locale = formattingLocale(page);
      announce(page, locale);
      const text = locale === null ? String(number) : formatsOf(values)(locale).format(number);
      return storeOrWrite(page, values, locale === null ? text : madeFrom(text, values.pattern, values.currencySymbol));
    });
  },
});

export const parseNumber = defineTag({
  name: "parseNumber",
  description: "Reads a number, an amount of money or a percentage.",
  attributes: { ...PARSING, ...KIND, integerOnly: { type: "boolean", default: false } },
  prepare: (use) =>
    parsing(use, (text, locale, { type, pattern, integerOnly }) => {
      const format = formatOfKind(type, pattern, locale);
      format.setParseIntegerOnly(integerOnly);
      return format.parse(text);
    }),
});

function numberFrom(value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (value === "") return null;
  return value.includes(".") ? new JavaDouble(toDouble(value)) : toLong(value);
}

function formatOfKind(type: string | null, pattern: PageText | null, locale: Locale): DecimalFormat {
  if (pattern?.text) return new DecimalFormat(pattern.text, locale);
  const create = TYPES.get(type?.toLowerCase() || "number");
  if (create === undefined) throw new JspException(`There is no type "${type}". Use ${KIND.type.oneOf.join(", ")}.`);
  return create(locale);
}

function formatFor(look: Look, locale: Locale): DecimalFormat {
  const format = formatOfKind(look.type, look.pattern, locale);
  if (look.currencyCode) format.setCurrency(Currency.getInstance(look.currencyCode));
  else if (look.currencySymbol !== null) {
    const symbols = format.getDecimalFormatSymbols();
    symbols.setCurrencySymbol(look.currencySymbol.text);
    format.setDecimalFormatSymbols(symbols);
  }
  if (look.groupingUsed !== null) format.setGroupingUsed(look.groupingUsed);
  if (look.maxIntegerDigits !== null) format.setMaximumIntegerDigits(look.maxIntegerDigits);
  if (look.minIntegerDigits !== null) format.setMinimumIntegerDigits(look.minIntegerDigits);
  if (look.maxFractionDigits !== null) format.setMaximumFractionDigits(look.maxFractionDigits);
  if (look.minFractionDigits !== null) format.setMinimumFractionDigits(look.minFractionDigits);
  return format;
}
