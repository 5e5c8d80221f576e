import { BigDecimal } from "../values/big-decimal.js";
import { MOST_DIGITS_IN_TEXT } from "../values/decimal-notation.js";
import { NumberFormatException } from "../values/exceptions.js";
import { parseDate } from "./dates.js";
import type { ScalarKind } from "./property-type.js";

export interface Scalar {
  /** Completes "must be". */
  readonly expected: string;
  /** What a primitive starts as. Absent for types that Java starts as null. */
  readonly zero?: unknown;
  /** Empty text is null if the type allows it. Java's own wrappers take zero, as they do in Struts. */
  readonly prefersNull?: boolean;
  /** Takes trimmed text that is not empty. Gives undefined for text of another kind. */
  parse(text: string): unknown;
}

const WHOLE = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i;
const TRUE = /^(?:true|yes|y|on|1)$/i;
const FALSE = /^(?:false|no|n|off|0)$/i;

/** The types other than `string` and `char`, which take text as it comes. */
export const SCALARS: Readonly<Record<Exclude<ScalarKind, "string" | "char">, Scalar>> = {
  boolean: { expected: "true or false", zero: false, parse: parseBoolean },
  byte: { expected: "a whole number from -128 to 127", zero: 0, parse: (text) => parseSmall(text, 8) },
  short: { expected: "a whole number from -32768 to 32767", zero: 0, parse: (text) => parseSmall(text, 16) },
  int: { expected: "a whole number", zero: 0, parse: (text) => parseSmall(text, 32) },
  long: { expected: "a whole number", zero: 0n, parse: (text) => parseWhole(text, 64) },
  bigint: { expected: "a whole number", zero: 0n, prefersNull: true, parse: (text) => parseWhole(text) },
  float: { expected: "a number", zero: 0, parse: (text) => parseFinite(text, Math.fround) },
  double: { expected: "a number", zero: 0, parse: (text) => parseFinite(text) },
  number: { expected: "a number", zero: 0, prefersNull: true, parse: (text) => parseFinite(text) },
  BigDecimal: { expected: "a number", prefersNull: true, parse: parseBigDecimal },
  Date: { expected: "a date such as 2030-12-31", prefersNull: true, parse: parseDate },
};

function parseBoolean(text: string): boolean | undefined {
  if (TRUE.test(text)) return true;
  return FALSE.test(text) ? false : undefined;
}

function parseSmall(text: string, bits: number): number | undefined {
  const whole = parseWhole(text, bits);
  return whole === undefined ? undefined : Number(whole);
}

function parseWhole(text: string, bits?: number): bigint | undefined {
  if (text.length > MOST_DIGITS_IN_TEXT) return undefined;
  const digits = withAsciiDigits(text);
  if (!WHOLE.test(digits)) return undefined;
  const whole = BigInt(digits);
  return bits === undefined || BigInt.asIntN(bits, whole) === whole ? whole : undefined;
}

/** Java would also read `NaN`, `Infinity` and `12d`; from a visitor these are mistakes. */
function parseFinite(text: string, round: (value: number) => number = Number): number | undefined {
  if (text.length > MOST_DIGITS_IN_TEXT) return undefined;
  const digits = withAsciiDigits(text);
  const value = DECIMAL.test(digits) ? round(Number(digits)) : Number.NaN;
  return Number.isFinite(value) ? value : undefined;
}

function parseBigDecimal(text: string): BigDecimal | undefined {
  if (text.length > MOST_DIGITS_IN_TEXT) return undefined;
  try {
    return new BigDecimal(withAsciiDigits(text));
  } catch (error) {
    if (error instanceof NumberFormatException) return undefined;
    throw error;
  }
}

const DIGIT = /\p{Nd}/u;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;

/** Java reads the digits of every script, and East Asian keyboards type full-width ones. */
function withAsciiDigits(text: string): string {
  return text.replace(OTHER_DIGITS, (digit) => {
    // Unicode lists each script's digits in a row, from zero.
    const code = digit.codePointAt(0) ?? 0;
    let zero = code;
    while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
    return String((code - zero) % 10);
  });
}
