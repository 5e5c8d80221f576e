import type { double, float, int, long } from "../../values/java-types.js";
import { doubleToInt, doubleToLong, int64, intDivide, longDivide } from "../language/arithmetic.js";
import { ArithmeticException } from "./exceptions.js";
import { pow } from "./power.js";

/** The parts of `java.lang.Math` that JavaScript's `Math` lacks or does differently. */
export const JavaMath = {
  pow,
  round: (value: double): long => doubleToLong(Math.round(value)),
  roundFloat: (value: float): int => doubleToInt(Math.round(value)),
  absInt: (value: int): int => Math.abs(value) | 0,
  absLong: (value: long): long => int64(value < 0n ? -value : value),
  maxLong: (left: long, right: long): long => (left > right ? left : right),
  minLong: (left: long, right: long): long => (left < right ? left : right),
  toRadians: (degrees: double): double => degrees * (Math.PI / 180),
  toDegrees: (radians: double): double => radians * (180 / Math.PI),

  /** Rounds a half to the even neighbour. */
  rint(value: double): double {
    return Math.abs(value % 1) === 0.5 ? 2 * Math.round(value / 2) : Math.round(value);
  },

  floorDiv(dividend: int, divisor: int): int {
    const quotient = intDivide(dividend, divisor);
    return dividend % divisor !== 0 && dividend < 0 !== divisor < 0 ? quotient - 1 : quotient;
  },

  floorMod(dividend: int, divisor: int): int {
    return (dividend - JavaMath.floorDiv(dividend, divisor) * divisor) | 0;
  },

  floorDivLong(dividend: long, divisor: long): long {
    const quotient = longDivide(dividend, divisor);
    return dividend % divisor !== 0n && dividend < 0n !== divisor < 0n ? quotient - 1n : quotient;
  },

  floorModLong(dividend: long, divisor: long): long {
    return int64(dividend - JavaMath.floorDivLong(dividend, divisor) * divisor);
  },

  /** For `addExact` and its like: the true result, which must fit. */
  exactInt(value: number | bigint): int {
    if (value < -(2 ** 31) || value >= 2 ** 31) throw new ArithmeticException("integer overflow");
    return Number(value) | 0;
  },

  exactLong(value: bigint): long {
    if (value !== int64(value)) throw new ArithmeticException("long overflow");
    return value;
  },
};
