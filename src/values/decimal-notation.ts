import { checkDigitCount, magnitudeOf } from "./big-integers.js";
import { NumberFormatException } from "./exceptions.js";

/** The number `unscaled` × 10^−`scale`. */
export type DecimalParts = readonly [unscaled: bigint, scale: number];

/** Bounds the length and the exponent of text, which may come from a request. Every double fits. */
export const MOST_DIGITS_IN_TEXT = 2000;

const DECIMAL = /^([+-]?)(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i;

export function parseDecimal(text: string): DecimalParts {
  if (text.length > MOST_DIGITS_IN_TEXT) {
    throw new NumberFormatException(`A decimal number may have ${MOST_DIGITS_IN_TEXT} characters, not ${text.length}.`);
  }
  const match = DECIMAL.exec(text);
  if (match === null) throw new NumberFormatException(faultIn(text));
  const [, sign, whole, fraction = "", exponent = "0"] = match;
  const scale = fraction.length - Number(exponent);
  if (Math.abs(scale) > MOST_DIGITS_IN_TEXT) {
    throw new NumberFormatException(`The exponent of "${text}" is beyond ±${MOST_DIGITS_IN_TEXT}.`);
  }
  return [BigInt(`${sign}${whole}${fraction}`), scale];
}

/** In the JDK's words, since applications show them. */
function faultIn(text: string): string | null {
  const [start = ""] = /^[+-]?\d*(?:\.\d*)?/.exec(text) ?? [];
  const next = text.charAt(start.length);
  if (next === ".") return "Character array contains more than one decimal point.";
  if (next === "") return text === "" ? null : "No digits found.";
  if (next !== "e" && next !== "E") {
    return `Character ${next} is neither a decimal digit number, decimal point, nor "e" notation exponential mark.`;
  }
  const exponent = text.slice(start.length + 1).replace(/^[+-]/, "");
  if (exponent === "") return null;
  return /\D/.test(exponent) ? "Not a digit." : "No digits found.";
}

/** Every digit of a double: 0.1 has 55 of them. */
export function exactDecimalOf(value: number): DecimalParts {
  if (!Number.isFinite(value)) throw new NumberFormatException("Infinite or NaN");
  let whole = value;
  let doublings = 0;
  for (; !Number.isInteger(whole); doublings++) whole *= 2;
  return [BigInt(whole) * 5n ** BigInt(doublings), doublings];
}

export function plainNotation(unscaled: bigint, scale: number): string {
  if (scale === 0 || (scale < 0 && unscaled === 0n)) return unscaled.toString();
  checkDigitCount(Math.abs(scale));
  if (scale < 0) return unscaled + "0".repeat(-scale);
  const digits = String(magnitudeOf(unscaled)).padStart(scale + 1, "0");
  return `${unscaled < 0n ? "-" : ""}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

/** Plain where that is short, else with an exponent that is a multiple of `step`. */
export function scientificNotation(unscaled: bigint, scale: number, step: 1 | 3): string {
  const leadingPower = String(magnitudeOf(unscaled)).length - 1 - scale;
  if (scale >= 0 && leadingPower >= -6) return plainNotation(unscaled, scale);
  const exponent = (unscaled === 0n ? Math.ceil : Math.floor)(leadingPower / step) * step;
  const mantissa = plainNotation(unscaled, scale + exponent);
  return exponent === 0 ? mantissa : `${mantissa}E${exponent > 0 ? "+" : ""}${exponent}`;
}
