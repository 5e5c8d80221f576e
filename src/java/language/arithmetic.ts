import { ArithmeticException } from "../../values/exceptions.js";
import type { byte, char, double, int, long, short } from "../../values/java-types.js";

const MAX_INT = 2 ** 31 - 1;
const MAX_LONG = 2n ** 63n - 1n;

/** Drops the fraction and wraps around at 32 bits, as Java's `int` does. */
export function int32(value: number): int {
  return value | 0;
}

/** Wraps around at 64 bits, as Java's `long` does. */
export function int64(value: bigint): long {
  return BigInt.asIntN(64, value);
}

export function intDivide(dividend: int, divisor: int): int {
  return (dividend / nonZero(divisor)) | 0;
}

export function intRemainder(dividend: int, divisor: int): int {
  return (dividend % nonZero(divisor)) | 0;
}

export function longDivide(dividend: long, divisor: long): long {
  return int64(dividend / nonZero(divisor));
}

export function longRemainder(dividend: long, divisor: long): long {
  return dividend % nonZero(divisor);
}

function nonZero<T extends int | long>(divisor: T): T {
  if (divisor === 0 || divisor === 0n) throw new ArithmeticException("/ by zero");
  return divisor;
}

export function longShiftLeft(value: long, distance: int): long {
  return int64(value << BigInt(distance & 63));
}

export function longShiftRight(value: long, distance: int): long {
  return value >> BigInt(distance & 63);
}

export function longShiftRightUnsigned(value: long, distance: int): long {
  return int64(BigInt.asUintN(64, value) >> BigInt(distance & 63));
}

/** Stops at the limits of the type instead of wrapping around. */
export function doubleToInt(value: double): int {
  return Math.max(-MAX_INT - 1, Math.min(MAX_INT, value)) | 0;
}

export function doubleToLong(value: double): long {
  if (Number.isNaN(value)) return 0n;
  if (Math.abs(value) >= 2 ** 63) return value > 0 ? MAX_LONG : -MAX_LONG - 1n;
  return BigInt(Math.trunc(value));
}

export function longToInt(value: long): int {
  return Number(BigInt.asIntN(32, value));
}

export function toByte(value: int): byte {
  return (value << 24) >> 24;
}

export function toShort(value: int): short {
  return (value << 16) >> 16;
}

export function toChar(code: int): char {
  return String.fromCharCode(code);
}

export function charCode(letter: char): int {
  return letter.charCodeAt(0);
}

/** Java's `&` on booleans, which evaluates its right side whatever the left is. */
export function both(one: boolean, other: boolean): boolean {
  return one && other;
}

/** Java's `|` on booleans. */
export function either(one: boolean, other: boolean): boolean {
  return one || other;
}
