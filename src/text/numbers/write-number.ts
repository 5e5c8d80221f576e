import { BigDecimal } from "../../values/big-decimal.js";
import { checkDigitCount } from "../../values/big-integers.js";
import { RoundingMode } from "../../values/rounding.js";
import { type Digits, digitsOfDecimal, digitsOfDouble, inScriptOf, roundDigits } from "./digits.js";
import type { NumberSymbols } from "./locale-data.js";
import { groupDigits, type NumberPattern, spellAffix } from "./pattern.js";

export function writeDouble(value: number, pattern: NumberPattern, symbols: NumberSymbols): string {
  if (Number.isNaN(value)) return symbols.notANumber;
  const scaled = value * pattern.multiplier;
  const negative = scaled < 0 || Object.is(scaled, -0);
  const magnitude = Math.abs(scaled);
  if (magnitude === Number.POSITIVE_INFINITY) return withAffixes(symbols.infinity, negative, pattern, symbols);
  const body =
    writeEveryday(magnitude, pattern, symbols) ?? write(digitsOfDouble(magnitude), negative, pattern, symbols);
  return withAffixes(body, negative, pattern, symbols);
}

export function writeDecimal(value: BigDecimal, pattern: NumberPattern, symbols: NumberSymbols): string {
  const scaled = pattern.multiplier === 1 ? value : value.multiply(BigDecimal.valueOf(pattern.multiplier));
  const negative = scaled.signum() < 0;
  return withAffixes(write(digitsOfDecimal(scaled), negative, pattern, symbols), negative, pattern, symbols);
}

const POWERS_OF_TEN = [1, 10, 100, 1000, 1e4, 1e5, 1e6];
/** Below this, multiplying by a power of ten errs by less than `TIE_MARGIN`. */
const MOST_EVERYDAY_UNITS = 1e12;
const TIE_MARGIN = 1e-3;

/** Rounds in floating point where that cannot differ from the exact result, which is nearly always. */
function writeEveryday(magnitude: number, pattern: NumberPattern, symbols: NumberSymbols): string | undefined {
  const { rounding, maxFraction } = pattern;
  const power = POWERS_OF_TEN[maxFraction];
  const toNearest = rounding === RoundingMode.HALF_EVEN || rounding === RoundingMode.HALF_UP;
  if (power === undefined || !toNearest || pattern.minExponent > 0) return undefined;
  const scaled = magnitude * power;
  const units = Math.round(scaled);
  if (units >= MOST_EVERYDAY_UNITS || Math.abs(scaled - units) > 0.5 - TIE_MARGIN) return undefined;
  const whole = Math.floor(units / power);
  let fraction = (units - whole * power) | 0;
  let places = maxFraction;
  for (; places > pattern.minFraction && fraction % 10 === 0; places--) fraction = (fraction / 10) | 0;
  const fractionDigits = places === 0 ? "" : padded(fraction, places);
  const isUsual = pattern.minInteger === 1 && pattern.maxInteger >= 12 && symbols.zero === "0";
  if (!isUsual || (pattern.groupingUsed && pattern.groupingSize !== 3)) {
    return layOut(whole === 0 ? "" : `${whole}`, fractionDigits, pattern, symbols);
  }
  const ending = places > 0 || pattern.alwaysShowsPoint ? pointOf(pattern, symbols) + fractionDigits : "";
  return (pattern.groupingUsed ? inThousands(whole, separatorOf(pattern, symbols)) : `${whole}`) + ending;
}

/** Of every number with up to three digits, in each width, as far as it has been needed. */
const paddings = Array.from({ length: 4 }, () => new Array<string>(1000).fill(""));

function padded(value: number, width: number): string {
  const known = paddings[width];
  if (known === undefined) return `${value}`.padStart(width, "0");
  known[value] ||= `${value}`.padStart(width, "0");
  return known[value];
}

function inThousands(whole: number, separator: string): string {
  if (whole < 1000) return padded(whole | 0, 0);
  const thousands = Math.floor(whole / 1000);
  return inThousands(thousands, separator) + separator + padded((whole - thousands * 1000) | 0, 3);
}

function write(digits: Digits, negative: boolean, pattern: NumberPattern, symbols: NumberSymbols): string {
  if (pattern.minExponent > 0) return writeScientific(digits, negative, pattern, symbols);
  const { text, point } = roundDigits(digits, digits.point + pattern.maxFraction, pattern.rounding, negative);
  checkDigitCount(Math.abs(point));
  if (point <= 0) return layOut("", "0".repeat(-point) + text, pattern, symbols);
  return layOut(text.slice(0, point).padEnd(point, "0"), text.slice(point), pattern, symbols);
}

function layOut(wholeDigits: string, fractionDigits: string, pattern: NumberPattern, symbols: NumberSymbols): string {
  const excess = wholeDigits.length - pattern.maxInteger;
  const sized = excess > 0 ? wholeDigits.slice(excess) : wholeDigits.padStart(pattern.minInteger, "0");
  const fraction = fractionDigits.padEnd(pattern.minFraction, "0");
  const whole = sized === "" && fraction === "" ? "0" : sized;
  const separator = separatorOf(pattern, symbols);
  const grouped = pattern.groupingUsed ? groupDigits(whole, pattern.groupingSize, separator) : whole;
  const showsPoint = fraction !== "" || pattern.alwaysShowsPoint;
  return inScriptOf(symbols.zero, showsPoint ? grouped + pointOf(pattern, symbols) + fraction : grouped);
}

function writeScientific(digits: Digits, negative: boolean, pattern: NumberPattern, symbols: NumberSymbols): string {
  const { minInteger, maxInteger } = pattern;
  const { text, point } = roundDigits(digits, maxInteger + pattern.maxFraction, pattern.rounding, negative);
  // "##0.#E0" asks for engineering notation: an exponent that is a multiple of three.
  const stepped = maxInteger > 1 && maxInteger > minInteger;
  const leastWhole = stepped ? 1 : minInteger;
  const exponent = stepped ? Math.floor((point - 1) / maxInteger) * maxInteger : point - minInteger;
  const wholeLength = text === "" ? leastWhole : point - exponent;
  const mantissa = text.padEnd(Math.max(minInteger + pattern.minFraction, wholeLength), "0");
  const fraction = mantissa.slice(wholeLength);
  const decimals = fraction === "" ? "" : pointOf(pattern, symbols) + fraction;
  const sign = text !== "" && exponent < 0 ? symbols.minus : "";
  const power = String(text === "" ? 0 : Math.abs(exponent)).padStart(pattern.minExponent, "0");
  const local = (part: string): string => inScriptOf(symbols.zero, part);
  return local(mantissa.slice(0, wholeLength) + decimals) + symbols.exponent + sign + local(power);
}

function separatorOf(pattern: NumberPattern, symbols: NumberSymbols): string {
  return pattern.monetary ? symbols.monetaryGrouping : symbols.grouping;
}

export function pointOf(pattern: NumberPattern, symbols: NumberSymbols): string {
  return pattern.monetary ? symbols.monetaryDecimal : symbols.decimal;
}

function withAffixes(body: string, negative: boolean, pattern: NumberPattern, symbols: NumberSymbols): string {
  if (negative) return spellAffix(pattern.negativePrefix, symbols) + body + spellAffix(pattern.negativeSuffix, symbols);
  if (pattern.positivePrefix.length + pattern.positiveSuffix.length === 0) return body;
  return spellAffix(pattern.positivePrefix, symbols) + body + spellAffix(pattern.positiveSuffix, symbols);
}
