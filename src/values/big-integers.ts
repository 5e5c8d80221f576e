import { ArithmeticException } from "./exceptions.js";
import { type RoundingMode, roundsAway } from "./rounding.js";

/** Arithmetic on longer numbers would hold up every other request. */
const MOST_DIGITS = 100_000;

export function checkDigitCount(digits: number): void {
  if (digits > MOST_DIGITS) throw new ArithmeticException(`The result would have more than ${MOST_DIGITS} digits.`);
}

export function timesPowerOfTen(value: bigint, exponent: number): bigint {
  if (exponent === 0 || value === 0n) return value;
  checkDigitCount(exponent);
  return value * 10n ** BigInt(exponent);
}

export function magnitudeOf(value: bigint): bigint {
  return value < 0n ? -value : value;
}

export function signOf(value: bigint): number {
  if (value === 0n) return 0;
  return value < 0n ? -1 : 1;
}

export function divideRounded(dividend: bigint, divisor: bigint, mode: RoundingMode): bigint {
  const quotient = dividend / divisor;
  const remainder = dividend % divisor;
  if (remainder === 0n) return quotient;
  const negative = dividend < 0n !== divisor < 0n;
  const versusHalf = signOf(magnitudeOf(remainder) * 2n - magnitudeOf(divisor));
  if (!roundsAway(mode, negative, versusHalf, quotient % 2n !== 0n)) return quotient;
  return negative ? quotient - 1n : quotient + 1n;
}

export function countTrailingZeros(digits: string): number {
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return digits.length - end;
}
