import { BigDecimal } from "../values/big-decimal.js";
import { ArithmeticException } from "../values/exceptions.js";
import { JavaDouble } from "../values/floating-point.js";
import { narrowed, toBigDecimal, toDouble, toLong } from "./coerce.js";
import { plain } from "./page-text.js";

/** An operator in each of the kinds of number; the wider operand decides which is used. */
interface Operation {
  exact?(left: BigDecimal, right: BigDecimal): BigDecimal;
  floating(left: number, right: number): number;
  whole?(left: bigint, right: bigint): bigint;
}

export const add = operator({ exact: (a, b) => a.add(b), floating: (a, b) => a + b, whole: (a, b) => a + b });
export const subtract = operator({ exact: (a, b) => a.subtract(b), floating: (a, b) => a - b, whole: (a, b) => a - b });
export const multiply = operator({ exact: (a, b) => a.multiply(b), floating: (a, b) => a * b, whole: (a, b) => a * b });
export const divide = operator({ exact: (a, b) => a.divide(b, BigDecimal.ROUND_HALF_UP), floating: (a, b) => a / b });
export const remainder = operator({
  floating: (a, b) => a % b,
  whole(a, b) {
    if (b === 0n) throw new ArithmeticException("/ by zero");
    return a % b;
  },
});

export function negate(operand: unknown): unknown {
  if (operand instanceof BigDecimal) return operand.negate();
  return looksFloating(operand) ? new JavaDouble(-toDouble(operand)) : subtract(0, operand);
}

/** A plain number counts as a double only if it has a fraction. */
export function isFloating(value: unknown): boolean {
  return value instanceof JavaDouble || (typeof value === "number" && !Number.isSafeInteger(value));
}

function looksFloating(value: unknown): boolean {
  const simple = plain(value);
  return typeof simple === "string" ? /[.eE]/.test(simple) : isFloating(simple);
}

function operator({ exact, floating, whole }: Operation): (left: unknown, right: unknown) => unknown {
  return (left, right) => {
    if (left === null && right === null) return 0;
    const isExact = left instanceof BigDecimal || right instanceof BigDecimal;
    if (isExact && exact) return exact(toBigDecimal(left), toBigDecimal(right));
    if (isExact || !whole || looksFloating(left) || looksFloating(right)) {
      return new JavaDouble(floating(toDouble(left), toDouble(right)));
    }
    const a = toLong(left);
    const b = toLong(right);
    const quick = typeof a === "number" && typeof b === "number" ? floating(a, b) : Number.NaN;
    // Adding zero turns -0 into 0.
    return Number.isSafeInteger(quick) ? quick + 0 : narrowed(BigInt.asIntN(64, whole(BigInt(a), BigInt(b))));
  };
}
