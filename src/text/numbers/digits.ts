import { BigDecimal } from "../../values/big-decimal.js";
import { countTrailingZeros, magnitudeOf } from "../../values/big-integers.js";
import { type RoundingMode, roundsAway } from "../../values/rounding.js";

/** The magnitude 0.`text` × 10^`point`. The text neither begins nor ends with a zero, so that of 0 is empty. */
export interface Digits {
  readonly text: string;
  readonly point: number;
  /** The double that these digits are only the shortest spelling of. */
  readonly approximates?: number;
}

const ZERO: Digits = { text: "", point: 0 };

export function digitsOfDouble(magnitude: number): Digits {
  const [mantissa = "", exponent] = magnitude.toExponential().split("e");
  return { ...trimmed(mantissa.replace(".", ""), Number(exponent) + 1), approximates: magnitude };
}

export function digitsOfDecimal(value: BigDecimal): Digits {
  const text = String(magnitudeOf(value.unscaledValue()));
  return trimmed(text, text.length - value.scale());
}

/** Keeps the first `count` digits. Like Java 17, gives zero in any mode for a number far below the last place. */
export function roundDigits(digits: Digits, count: number, mode: RoundingMode, negative: boolean): Digits {
  if (count >= digits.text.length) return digits;
  if (count < 0) return ZERO;
  const kept = digits.text.slice(0, count);
  const odd = Number(kept.slice(-1)) % 2 === 1;
  if (!roundsAway(mode, negative, compareWithHalf(digits, count), odd)) return trimmed(kept, digits.point);
  const raised = String(BigInt(kept) + 1n);
  return trimmed(raised, digits.point + raised.length - kept.length);
}

function compareWithHalf({ text, point, approximates }: Digits, count: number): number {
  const lost = text.slice(count);
  if (lost !== "5") return lost > "5" ? 1 : -1;
  if (approximates === undefined) return 0;
  // The double written 1.005 is a little less than that, so it is no tie.
  return new BigDecimal(approximates).compareTo(new BigDecimal(BigInt(text), text.length - point));
}

function trimmed(text: string, point: number): Digits {
  const length = text.length - countTrailingZeros(text);
  return length === 0 ? ZERO : { text: text.slice(0, length), point };
}

/** Writes ASCII digits in the script whose zero is given. */
export function inScriptOf(zero: string, text: string): string {
  if (zero === "0") return text;
  return text.replace(/\d/g, (digit) => String.fromCharCode(zero.charCodeAt(0) + Number(digit)));
}

const FULL_WIDTH_ZERO = 0xff10;

/** The value of an ASCII digit, a full-width one, or one in the script of `zero`; otherwise -1. */
export function digitAt(text: string, index: number, zero: string): number {
  const code = text.charCodeAt(index);
  for (const first of [0x30, zero.charCodeAt(0), FULL_WIDTH_ZERO]) {
    if (code >= first && code <= first + 9) return code - first;
  }
  return -1;
}
