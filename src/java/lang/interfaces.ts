import { BigDecimal } from "../../values/big-decimal.js";
import { TranslatedMap } from "../../values/collections.js";
import { JavaDouble } from "../../values/floating-point.js";
import type { int } from "../../values/java-types.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { JavaChar } from "../language/boxes.js";
import { cast } from "../language/casts.js";
import { JavaInterface } from "../language/classes.js";
import { BigInteger } from "./big-integer.js";

export abstract class Serializable extends JavaInterface {}
export abstract class Cloneable extends JavaInterface {}

export abstract class Comparable<T> extends JavaInterface {
  abstract compareTo(other: T): int;
}

/** Also stands for `Closeable`. */
export abstract class AutoCloseable extends JavaInterface {
  abstract close(): MaybeAsync<void>;
}

export type JavaNumber = number | bigint | JavaDouble | BigDecimal | BigInteger;

export function isNumber(value: unknown): boolean {
  if (typeof value === "number" || typeof value === "bigint") return true;
  return [JavaDouble, BigDecimal, BigInteger].some((type) => value instanceof type);
}

export function asNumber(value: unknown): JavaNumber {
  return isNumber(value) ? (value as JavaNumber) : cast<never>(value, Number as never);
}

function isBuiltInValue(value: unknown): boolean {
  const isPrimitive = typeof value === "string" || typeof value === "boolean";
  return isPrimitive || isNumber(value) || value instanceof JavaChar || value instanceof Date;
}

export function isComparable(value: unknown): boolean {
  return isBuiltInValue(value) || typeof Object(value).compareTo === "function";
}

export function isSerializable(value: unknown): boolean {
  const isContainer = Array.isArray(value) || value instanceof TranslatedMap || value instanceof Error;
  return isContainer || isBuiltInValue(value) || value instanceof Serializable;
}

export type Runnable = () => void;
export type Supplier<T> = () => T;
export type Consumer<T> = (value: T) => void;
export type BiConsumer<T, U> = (first: T, second: U) => void;
export type Predicate<T> = (value: T) => boolean;
export type BiPredicate<T, U> = (first: T, second: U) => boolean;
export type JavaFunction<T, R> = (value: T) => R;
export type BiFunction<T, U, R> = (first: T, second: U) => R;
export type UnaryOperator<T> = JavaFunction<T, T>;
export type BinaryOperator<T> = BiFunction<T, T, T>;

/** The default methods of `java.util.function`. */
export const Functions = {
  identity<T>(): UnaryOperator<T> {
    return (value) => value;
  },

  andThen<P extends unknown[], T, R>(
    first: (...parameters: P) => T,
    next: JavaFunction<T, R>,
  ): (...parameters: P) => R {
    return (...parameters) => next(first(...parameters));
  },

  compose<V, T, R>(last: JavaFunction<T, R>, first: JavaFunction<V, T>): JavaFunction<V, R> {
    return (value) => last(first(value));
  },

  both<T>(first: Consumer<T>, next: Consumer<T>): Consumer<T> {
    return (value) => {
      first(value);
      next(value);
    };
  },

  and<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> {
    return (value) => first(value) && second(value);
  },

  or<T>(first: Predicate<T>, second: Predicate<T>): Predicate<T> {
    return (value) => first(value) || second(value);
  },

  not<T>(test: Predicate<T>): Predicate<T> {
    return (value) => !test(value);
  },
};
