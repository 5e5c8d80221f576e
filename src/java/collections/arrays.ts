import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { checkArrayRange } from "../lang/bounds.js";
import { IllegalArgumentException, NegativeArraySizeException } from "../lang/exceptions.js";
import { equals, hashCode, hashOfAll, requireNonNull } from "../lang/objects.js";
import { binarySearch, type Comparator, orderingOf } from "./comparator.js";
import { List } from "./list.js";
import { ArrayView } from "./views.js";

type Nullable<E> = readonly E[] | null;

export function isArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && !(value instanceof List);
}

function sameElements(left: Nullable<unknown>, right: Nullable<unknown>, same: typeof equals): boolean {
  if (left === null || right === null) return left === right;
  return left.length === right.length && left.every((element, index) => same(element, right[index]));
}

function deepEquals(left: unknown, right: unknown): boolean {
  return isArray(left) && isArray(right) ? sameElements(left, right, deepEquals) : equals(left, right);
}

function print<E>(array: Nullable<E>, printElement: (element: E) => string = toText): string {
  return array === null
    ? "null"
    : `[${array.map((element) => (element === null ? "null" : printElement(element))).join(", ")}]`;
}

function deepToString<E>(value: unknown, printElement: (element: E) => string = toText): string {
  if (isArray(value)) return print(value, (element) => deepToString(element, printElement));
  return value === null ? "null" : printElement(value as E);
}

function deepHashCode(value: unknown): int {
  return isArray(value) ? hashOfAll(value.map(deepHashCode)) : hashCode(value);
}

/** `padding` is the default value of the array's type, which the array itself does not know. */
function copyOfRange<E>(array: readonly E[], from: int, to: int, padding: E | null = null): E[] {
  if (from > to) throw new IllegalArgumentException(`${from} > ${to}`);
  checkArrayRange(from, array.length, array.length);
  return Array.from({ length: to - from }, (_, index) => (array[from + index] ?? padding) as E);
}

export const Arrays = {
  copyOfRange,
  deepEquals,
  deepHashCode,
  deepToString,
  toString: print,
  equals: (left: Nullable<unknown>, right: Nullable<unknown>): boolean => sameElements(left, right, equals),
  hashCode: (array: Nullable<unknown>): int => (array === null ? 0 : hashOfAll(array)),

  /** A list of fixed size that writes through to the array. */
  asList<E>(array: E[]): List<E> {
    return new ArrayView(requireNonNull(array), "replace");
  },

  copyOf<E>(array: readonly E[], length: int, padding: E | null = null): E[] {
    if (length < 0) throw new NegativeArraySizeException(String(length));
    return copyOfRange(array, 0, length, padding);
  },

  fillRange<E>(array: E[], from: int, to: int, element: E): void {
    checkArrayRange(from, to, array.length);
    array.fill(element, from, to);
  },

  sort<E>(array: E[], comparator?: Comparator<E> | null): void {
    array.sort(orderingOf(comparator));
  },

  sortRange<E>(array: E[], from: int, to: int, comparator?: Comparator<E> | null): void {
    checkArrayRange(from, to, array.length);
    const sorted = array.slice(from, to).sort(orderingOf(comparator));
    Arrays.copy(sorted, 0, array, from, sorted.length);
  },

  binarySearch<E>(array: readonly E[], key: E, comparator?: Comparator<E> | null): int {
    return binarySearch(array, (element) => orderingOf(comparator)(element, key));
  },

  /** Java's `System.arraycopy`. */
  copy(source: unknown, from: int, target: unknown, to: int, count: int): void {
    const [sources, targets] = [source as unknown[], target as unknown[]];
    checkArrayRange(from, from + count, sources.length);
    checkArrayRange(to, to + count, targets.length);
    for (const [index, element] of sources.slice(from, from + count).entries()) targets[to + index] = element;
  },
};
