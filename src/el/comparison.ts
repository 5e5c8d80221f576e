import { BigDecimal } from "../values/big-decimal.js";
import { isCollection, isList, isMap, sizeOf } from "../values/collections.js";
import { toText } from "../values/to-text.js";
import { isFloating } from "./arithmetic.js";
import { isEnumConstant, toBigDecimal, toBoolean, toDouble, toElText, toLong } from "./coerce.js";
import { ELException } from "./errors.js";
import { plain } from "./page-text.js";

export function equal(first: unknown, second: unknown): boolean {
  const left = plain(first);
  const right = plain(second);
  if (left === right) return true;
  if (left === null || right === null) return false;
  // As on Tomcat, the scale counts: 10.50 is not 10.5.
  if (left instanceof BigDecimal || right instanceof BigDecimal) return toBigDecimal(left).equals(toBigDecimal(right));
  if (isFloating(left) || isFloating(right)) return Object.is(toDouble(left), toDouble(right));
  if (isWhole(left) || isWhole(right)) return toLong(left) === toLong(right);
  if (typeof left === "boolean" || typeof right === "boolean") return toBoolean(left) === toBoolean(right);
  if (typeof left === "string" || typeof right === "string") return toElText(left) === toElText(right);
  return sameObject(left, right);
}

/** Java's `equals`, with no conversion. */
export function sameObject(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (left instanceof Date && right instanceof Date) return left.getTime() === right.getTime();
  if (hasMethod(left, "equals")) return left.equals(right) === true;
  if (isList(left) && isList(right)) {
    return left.length === right.length && left.every((element, index) => sameObject(element, right[index]));
  }
  return (isWhole(left) || isFloating(left)) && (isWhole(right) || isFloating(right)) && equal(left, right);
}

/** Negative, zero or positive; NaN, for which no comparison holds, if just one side is null. */
export function compare(first: unknown, second: unknown): number {
  const left = plain(first);
  const right = plain(second);
  if (left === right) return 0;
  if (left === null || right === null) return Number.NaN;
  if (left instanceof BigDecimal || right instanceof BigDecimal) {
    return toBigDecimal(left).compareTo(toBigDecimal(right));
  }
  if (isFloating(left) || isFloating(right)) return order(toDouble(left), toDouble(right));
  if (isWhole(left) || isWhole(right)) return order(toLong(left), toLong(right));
  if (typeof left === "string" || typeof right === "string") return order(toElText(left), toElText(right));
  if (left instanceof Date && right instanceof Date) return order(left.getTime(), right.getTime());
  if (typeof left === "boolean" && typeof right === "boolean") return left ? 1 : -1;
  if (isEnumConstant(left) && isEnumConstant(right)) return left.ordinal() - right.ordinal();
  if (hasMethod(left, "compareTo")) return Number(left.compareTo(right));
  throw new ELException(`"${toText(left)}" and "${toText(right)}" have no order.`);
}

export function isEmpty(value: unknown): boolean {
  const simple = plain(value);
  if (simple === null || simple === "") return true;
  // Counting an iterator would use it up.
  return isMap(simple) || (isCollection(simple) && !hasMethod(simple, "next")) ? sizeOf(simple) === 0 : false;
}

function isWhole(value: unknown): boolean {
  return typeof value === "bigint" || Number.isSafeInteger(value);
}

function order<T>(left: T, right: T): number {
  if (left < right) return -1;
  return left > right ? 1 : 0;
}

function hasMethod<Name extends string>(
  value: unknown,
  name: Name,
): value is Record<Name, (other: unknown) => unknown> {
  return typeof value === "object" && value !== null && typeof Reflect.get(value, name) === "function";
}
