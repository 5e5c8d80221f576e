import { type Locale, parseLocale } from "../../text/locale.js";
import { NumberFormat } from "../../text/number-format.js";
import { ParsePosition } from "../../text/parsing.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import { boxed } from "./numbers.js";
import { type Rule, unlessBlank } from "./rule.js";

const LARGEST_FLOAT = 3.4028234663852886e38;
const LARGEST_LONG = 2n ** 63n - 1n;

export const rules = {
  byteLocale: local((text, locale) => parseLocalWhole(text, locale, 8)),
  shortLocale: local((text, locale) => parseLocalWhole(text, locale, 16)),
  integerLocale: local((text, locale) => parseLocalWhole(text, locale, 32)),
  longLocale: local(parseLocalLong),
  floatLocale: local((text, locale) => boxed(parseLocalFloat(text, locale), JavaFloat)),
  doubleLocale: local((text, locale) => boxed(parseLocalDouble(text, locale), JavaDouble)),
} satisfies Record<string, Rule>;

function local(parse: (text: string, locale: Locale) => unknown): Rule {
  return () => ({ ...unlessBlank((text, { locale }) => parse(text, parseLocale(locale))), serverOnly: true });
}

export function parseLocalWhole(text: string, locale: Locale, bits: number): number | null {
  const value = Number(parseAll(text, locale, true) ?? Number.NaN);
  return value >= -(2 ** (bits - 1)) && value < 2 ** (bits - 1) ? value | 0 : null;
}

/** Java compares as doubles, so what rounds to the limit passes as the limit. */
export function parseLocalLong(text: string, locale: Locale): bigint | null {
  const value = parseAll(text, locale, true);
  if (value === null || typeof value === "bigint") return value;
  if (!(Math.abs(value) <= 2 ** 63)) return null;
  return value === 2 ** 63 ? LARGEST_LONG : BigInt(value);
}

export function parseLocalFloat(text: string, locale: Locale): number | null {
  const value = parseLocalDouble(text, locale);
  return value !== null && Math.abs(value) <= LARGEST_FLOAT ? Math.fround(value) : null;
}

export function parseLocalDouble(text: string, locale: Locale): number | null {
  const value = Number(parseAll(text, locale, false) ?? Number.NaN);
  return Number.isFinite(value) ? value : null;
}

function parseAll(text: string, locale: Locale, integerOnly: boolean): bigint | number | null {
  const format = NumberFormat.getNumberInstance(locale);
  format.setParseIntegerOnly(integerOnly);
  const position = new ParsePosition();
  const value = format.parse(text, position);
  if (value === null || position.getIndex() < text.length) return null;
  return typeof value === "bigint" ? value : Number(value);
}
