import { NullPointerException } from "../../values/exceptions.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import { hashOfText } from "../../values/hash-code.js";
import type { double, float, int, long } from "../../values/java-types.js";
import { Markup } from "../../values/markup.js";
import { toText } from "../../values/to-text.js";
import { JavaChar } from "../language/boxes.js";
import { identityHashCode } from "../language/classes.js";
import { ClassCastException } from "./exceptions.js";
import type { Comparable } from "./interfaces.js";

interface JavaObject extends Partial<Comparable<unknown>> {
  equals?(other: unknown): boolean;
  hashCode?(): int;
}

/** Java's `equals`, for any two values. Two nulls are equal. */
export function equals(left: unknown, right: unknown): boolean {
  if (left === right) return true;
  if (left === null || left === undefined) return right === null || right === undefined;
  // Text that a page captured is a String in Java.
  if (left instanceof Markup) return equals(left.toString(), right);
  if (typeof left !== "object") return right instanceof Markup && left === right.toString();
  const object: JavaObject = left;
  if (typeof object.equals === "function") return object.equals(right ?? null);
  if (left instanceof Date) return right instanceof Date && left.getTime() === right.getTime();
  if (!(left instanceof JavaDouble && right instanceof JavaDouble)) return false;
  return left.constructor === right.constructor && Object.is(left.value, right.value);
}

/** Java's `hashCode`, for any value. That of null is 0. */
export function hashCode(value: unknown): int {
  switch (typeof value) {
    case "string":
      return hashOfText(value);
    case "number":
      return value === (value | 0) ? value | 0 : hashOfDouble(value);
    case "bigint":
      return hashOfLong(value);
    case "boolean":
      return value ? 1231 : 1237;
    case "object":
    case "function":
      return value === null ? 0 : hashOfObject(value as JavaObject);
    default:
      return 0;
  }
}

function hashOfObject(value: JavaObject): int {
  if (typeof value.hashCode === "function") return value.hashCode();
  if (value instanceof Date) return hashOfLong(BigInt(value.getTime()));
  if (value instanceof JavaChar || value instanceof Markup) return hashOfText(value.toString());
  if (value instanceof JavaFloat) return bitsOfFloat(value.value);
  return value instanceof JavaDouble ? hashOfDouble(value.value) : identityHashCode(value);
}

function hashOfLong(value: long): int {
  return Number(BigInt.asIntN(32, value ^ (value >> 32n)));
}

export function hashOfDouble(value: double): int {
  return hashOfLong(bitsOfDouble(value));
}

export function bitsOfDouble(value: double): long {
  return new BigInt64Array(Float64Array.of(Number.isNaN(value) ? Number.NaN : value).buffer)[0] ?? 0n;
}

export function bitsOfFloat(value: float): int {
  return new Int32Array(Float32Array.of(Number.isNaN(value) ? Number.NaN : value).buffer)[0] ?? 0;
}

export function hashOfAll(values: Iterable<unknown>): int {
  let hash = 1;
  for (const value of values) hash = (Math.imul(hash, 31) + hashCode(value)) | 0;
  return hash;
}

/** Java's natural order. */
export function compareTo(left: unknown, right: unknown): int {
  requireNonNull(left);
  requireNonNull(right);
  if (typeof left === "string" && typeof right === "string") return compareText(left, right);
  if (typeof left === "number" && typeof right === "number") return compareNumbers(left, right);
  if (typeof left === "bigint" && typeof right === "bigint") return compareNumbers(left, right);
  if (typeof left === "boolean" && typeof right === "boolean") return Number(left) - Number(right);
  const object = left as JavaObject;
  if (typeof object.compareTo === "function") return object.compareTo(right);
  if (left instanceof Date && right instanceof Date) return compareNumbers(left.getTime(), right.getTime());
  if (left instanceof JavaDouble && right instanceof JavaDouble) return compareDoubles(left.value, right.value);
  if (left instanceof JavaChar && right instanceof JavaChar) return compareText(left.value, right.value);
  throw new ClassCastException(`${kindOf(left)} cannot be compared with ${kindOf(right)}`);
}

function kindOf(value: unknown): string {
  return (value as object).constructor.name;
}

export function compareText(left: string, right: string): int {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = left.charCodeAt(index) - right.charCodeAt(index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

export function compareNumbers<N extends number | bigint>(left: N, right: N): int {
  return left < right ? -1 : Number(left > right);
}

/** NaN comes last, and -0.0 before 0.0. */
export function compareDoubles(left: double, right: double): int {
  if (Number.isNaN(left) || Number.isNaN(right)) return Number(Number.isNaN(left)) - Number(Number.isNaN(right));
  return compareNumbers(left, right) || compareNumbers(1 / left, 1 / right);
}

export function requireNonNull<T>(value: T, message: string | (() => string) | null = null): NonNullable<T> {
  if (value !== null && value !== undefined) return value;
  throw new NullPointerException(typeof message === "function" ? message() : message);
}

export const Objects = {
  equals,
  hashCode,
  requireNonNull,
  hash: (...values: unknown[]): int => hashOfAll(values),
  isNull: (value: unknown): boolean => value === null || value === undefined,
  nonNull: (value: unknown): boolean => value !== null && value !== undefined,
  toString: (value: unknown, ifNull = "null"): string =>
    value === null || value === undefined ? ifNull : toText(value),
};
