import { JavaDouble } from "../../values/floating-point.js";
import type { byte, double, float, int, long, short } from "../../values/java-types.js";
import { doubleToInt, doubleToLong, longToInt } from "../language/arithmetic.js";
import type { JavaNumber } from "./interfaces.js";
import { bitsOfDouble, bitsOfFloat, compareDoubles, compareNumbers, hashOfDouble } from "./objects.js";
import { decodeBounded, parseBounded, parseFloating } from "./parse-numbers.js";

/** What `Integer` and `Long` do alike. */
function wholeNumbers<N extends int | long>(bits: int, narrow: (value: bigint) => N) {
  const unsigned = (value: N, radix: int): string => BigInt.asUintN(bits, BigInt(value)).toString(radix);
  return {
    MIN_VALUE: narrow(-(2n ** BigInt(bits - 1))),
    MAX_VALUE: narrow(2n ** BigInt(bits - 1) - 1n),
    decode: (text: string): N => narrow(decodeBounded(bits, text)),
    compare: (left: N, right: N): int => compareNumbers(left, right),
    signum: (value: N): int => compareNumbers<int | long>(value, 0),
    bitCount: (value: N): int => unsigned(value, 2).replaceAll("0", "").length,
    toString: (value: N, radix: int = 10): string => value.toString(radix >= 2 && radix <= 36 ? radix : 10),
    toHexString: (value: N): string => unsigned(value, 16),
    toOctalString: (value: N): string => unsigned(value, 8),
    toBinaryString: (value: N): string => unsigned(value, 2),
  };
}

export const Byte = {
  ...wholeNumbers<byte>(8, Number),
  parseByte: (text: string | null, radix?: int): byte => Number(parseBounded(8, text, radix)),
};

export const Short = {
  ...wholeNumbers<short>(16, Number),
  parseShort: (text: string | null, radix?: int): short => Number(parseBounded(16, text, radix)),
};

export const Integer = {
  ...wholeNumbers<int>(32, Number),
  parseInt: (text: string | null, radix?: int): int => Number(parseBounded(32, text, radix)),
};

export const Long = {
  ...wholeNumbers<long>(64, BigInt),
  parseLong: (text: string | null, radix?: int): long => parseBounded(64, text, radix),
};

const floatingPoint = {
  compare: compareDoubles,
  isInfinite: (value: double): boolean => Math.abs(value) === Number.POSITIVE_INFINITY,
};

export const Double = {
  ...floatingPoint,
  MIN_VALUE: Number.MIN_VALUE,
  MAX_VALUE: Number.MAX_VALUE,
  parseDouble: parseFloating,
  hashCode: hashOfDouble,
  doubleToLongBits: bitsOfDouble,
  longBitsToDouble: (bits: long): double => new Float64Array(BigInt64Array.of(bits).buffer)[0] ?? 0,
};

export const Float = {
  ...floatingPoint,
  MIN_VALUE: 2 ** -149,
  MAX_VALUE: (2 - 2 ** -23) * 2 ** 127,
  parseFloat: (text: string): float => Math.fround(parseFloating(text)),
  floatToIntBits: bitsOfFloat,
  intBitsToFloat: (bits: int): float => new Float32Array(Int32Array.of(bits).buffer)[0] ?? 0,
};

export const Booleans = {
  parseBoolean: (text: string | null): boolean => text?.toLowerCase() === "true",
  compare: (left: boolean, right: boolean): int => Number(left) - Number(right),
};

/** The methods of `java.lang.Number`, for a value of any of its classes. */
export const Numbers = {
  intValue(value: JavaNumber): int {
    if (typeof value === "bigint") return longToInt(value);
    return typeof value === "number" || value instanceof JavaDouble ? doubleToInt(value.valueOf()) : value.intValue();
  },

  longValue(value: JavaNumber): long {
    if (typeof value === "bigint") return BigInt.asIntN(64, value);
    return typeof value === "number" || value instanceof JavaDouble ? doubleToLong(value.valueOf()) : value.longValue();
  },

  doubleValue(value: JavaNumber): double {
    return typeof value !== "object" || value instanceof JavaDouble ? Number(value) : value.doubleValue();
  },
};
