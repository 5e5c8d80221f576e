import type { int } from "../../values/java-types.js";
import { compareTo } from "../lang/objects.js";

export type Comparator<T> = (left: T, right: T) => int;

/** No comparator means the natural order. */
export function orderingOf<T>(comparator?: Comparator<T> | null): Comparator<T> {
  return comparator ?? compareTo;
}

/** There is only one, so that a stored session can name it. */
function descending(left: unknown, right: unknown): int {
  return compareTo(right, left);
}

function comparing<T, Key>(keyOf: (value: T) => Key, keyOrder?: Comparator<Key>): Comparator<T> {
  const order = orderingOf(keyOrder);
  return (left, right) => order(keyOf(left), keyOf(right));
}

function placingNulls<T>(side: -1 | 1, comparator: Comparator<T> | null): Comparator<T | null> {
  const order = comparator ?? (() => 0);
  return (left, right) => {
    if (left === null) return right === null ? 0 : side;
    return right === null ? -side : order(left, right);
  };
}

export const Comparators = {
  comparing,
  naturalOrder: <T>(): Comparator<T> => compareTo,
  nullsFirst: <T>(comparator: Comparator<T> | null): Comparator<T | null> => placingNulls(-1, comparator),
  nullsLast: <T>(comparator: Comparator<T> | null): Comparator<T | null> => placingNulls(1, comparator),

  reversed<T>(comparator?: Comparator<T> | null): Comparator<T> {
    const order = orderingOf(comparator);
    return order === compareTo ? descending : (left, right) => order(right, left);
  },

  /** The second order decides where the first finds a tie. */
  chain<T>(first: Comparator<T>, second: Comparator<T>): Comparator<T> {
    return (left, right) => first(left, right) || second(left, right);
  },

  thenComparing<T, Key>(first: Comparator<T>, keyOf: (value: T) => Key, keyOrder?: Comparator<Key>): Comparator<T> {
    return Comparators.chain(first, comparing(keyOf, keyOrder));
  },
};

/** The index of a match, else −(where it would be inserted) − 1. `versus` compares an element with what is sought. */
export function binarySearch<E>(sorted: readonly E[], versus: (element: E) => int, from = 0, to = sorted.length): int {
  let low = from;
  let high = to - 1;
  while (low <= high) {
    const middle = (low + high) >>> 1;
    const order = versus(sorted[middle] as E);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
