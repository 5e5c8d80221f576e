import { BigDecimal } from "../../values/big-decimal.js";
import { MOST_DIGITS_IN_TEXT } from "../../values/decimal-notation.js";
import { JavaDouble } from "../../values/floating-point.js";
import type { ParsePosition } from "../parsing.js";
import { digitAt } from "./digits.js";
import type { NumberSymbols } from "./locale-data.js";
import { type Affix, type NumberPattern, spellAffix } from "./pattern.js";
import { pointOf } from "./write-number.js";

/** Java's Long where the number is whole and fits, else its Double; or a BigDecimal where that was asked for. */
export type ParsedNumber = bigint | JavaDouble | BigDecimal;

export interface NumberSyntax {
  readonly pattern: NumberPattern;
  readonly symbols: NumberSymbols;
  readonly integerOnly: boolean;
  readonly asBigDecimal: boolean;
}

interface Magnitude {
  readonly digits: string;
  readonly exponent: number;
  readonly end: number;
}

/** Reads as much of the text as is a number. */
export function readNumber(text: string, position: ParsePosition, syntax: NumberSyntax): ParsedNumber | null {
  const { pattern, symbols } = syntax;
  const start = position.getIndex();
  if (text.startsWith(symbols.notANumber, start)) {
    position.setIndex(start + symbols.notANumber.length);
    return new JavaDouble(Number.NaN);
  }
  const signs = [
    { negative: false, prefix: pattern.positivePrefix, suffix: pattern.positiveSuffix },
    { negative: true, prefix: pattern.negativePrefix, suffix: pattern.negativeSuffix },
  ];
  const prefixed = longestMatches(signs, ({ prefix }) => prefix, text, start, symbols);
  const magnitude = prefixed.matches.length > 0 ? readMagnitude(text, prefixed.end, syntax) : undefined;
  if (magnitude === undefined) {
    position.setErrorIndex(start);
    return null;
  }
  const { matches, end } = longestMatches(prefixed.matches, ({ suffix }) => suffix, text, magnitude.end, symbols);
  const value = matches.length === 1 ? valueFrom(magnitude, matches[0]?.negative === true, syntax) : null;
  if (value === null) position.setErrorIndex(magnitude.end);
  else position.setIndex(end);
  return value;
}

function longestMatches<Sign>(
  signs: readonly Sign[],
  affixOf: (sign: Sign) => Affix,
  text: string,
  start: number,
  symbols: NumberSymbols,
): { matches: Sign[]; end: number } {
  const lengths = signs
    .map((sign) => spellAffix(affixOf(sign), symbols))
    .map((affix) => (text.startsWith(affix, start) ? affix.length : -1));
  const longest = Math.max(0, ...lengths);
  return { matches: signs.filter((_, index) => lengths[index] === longest), end: start + longest };
}

function readMagnitude(text: string, start: number, syntax: NumberSyntax): Magnitude | undefined {
  const { pattern, symbols } = syntax;
  if (text.startsWith(symbols.infinity, start)) {
    return { digits: "1", exponent: Number.POSITIVE_INFINITY, end: start + symbols.infinity.length };
  }
  const separator = pattern.monetary ? symbols.monetaryGrouping : symbols.grouping;
  const whole = readDigits(text, start, symbols.zero, pattern.groupingUsed ? separator : undefined);
  const hasPoint = !syntax.integerOnly && text[whole.stop] === pointOf(pattern, symbols);
  const fraction = hasPoint ? readDigits(text, whole.stop + 1, symbols.zero) : { ...whole, digits: "" };
  const digits = whole.digits + fraction.digits;
  if (digits === "") return undefined;
  const power = readExponent(text, fraction.stop, symbols);
  return { digits, exponent: (power?.value ?? 0) - fraction.digits.length, end: power?.end ?? fraction.end };
}

/** `end` follows the last digit, and `stop` the separators after it. */
function readDigits(
  text: string,
  start: number,
  zero: string,
  separator?: string,
): { digits: string; end: number; stop: number } {
  let digits = "";
  let end = start;
  for (let stop = start; ; stop++) {
    const digit = digitAt(text, stop, zero);
    if (digit >= 0) [digits, end] = [digits + digit, stop + 1];
    else if (separator === undefined || text[stop] !== separator) return { digits, end, stop };
  }
}

function readExponent(text: string, start: number, symbols: NumberSymbols): { value: number; end: number } | undefined {
  if (!text.startsWith(symbols.exponent, start)) return undefined;
  const signAt = start + symbols.exponent.length;
  const negative = text[signAt] === symbols.minus;
  const { digits, end } = readDigits(text, negative ? signAt + 1 : signAt, symbols.zero);
  const size = Math.min(Number(digits), 2 ** 31);
  return digits === "" ? undefined : { value: negative ? -size : size, end };
}

function valueFrom({ digits, exponent }: Magnitude, negative: boolean, syntax: NumberSyntax): ParsedNumber | null {
  const sign = negative ? "-" : "";
  if (!Number.isFinite(exponent)) return new JavaDouble(negative ? -exponent : exponent);
  const fitsDecimal = Math.max(digits.length, Math.abs(exponent)) <= MOST_DIGITS_IN_TEXT;
  const exact = fitsDecimal ? new BigDecimal(BigInt(sign + digits), -exponent) : null;
  const { multiplier } = syntax.pattern;
  if (syntax.asBigDecimal) return exact?.divide(BigDecimal.valueOf(multiplier)) ?? null;
  const double = Number(`${sign}${digits}e${exponent}`) / multiplier;
  if (Object.is(double, -0) && !syntax.integerOnly) return new JavaDouble(double);
  const long = exact === null ? undefined : asLong(exact);
  if (long !== undefined && long % BigInt(multiplier) === 0n) return long / BigInt(multiplier);
  if (multiplier === 1 || !(syntax.integerOnly || Number.isSafeInteger(double))) return new JavaDouble(double);
  return Math.abs(double) < 2 ** 63 ? BigInt(Math.trunc(double)) : new JavaDouble(double);
}

function asLong(value: BigDecimal): bigint | undefined {
  const long = value.longValue();
  return new BigDecimal(long).compareTo(value) === 0 ? long : undefined;
}
