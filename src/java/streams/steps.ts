import type { Comparator } from "../collections/comparator.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { equals, hashCode } from "../lang/objects.js";

export function* succession<T>(first: () => T, next: (previous: T) => T): Iterable<T> {
  for (let element = first(); ; element = next(element)) yield element;
}

export function* filter<T>(elements: Iterable<T>, test: (element: T) => boolean): Iterable<T> {
  for (const element of elements) if (test(element)) yield element;
}

export function* map<T, R>(elements: Iterable<T>, convert: (element: T) => R): Iterable<R> {
  for (const element of elements) yield convert(element);
}

export function* flatten<T>(parts: Iterable<Iterable<T> | null>): Iterable<T> {
  for (const part of parts) yield* part ?? [];
}

export function* sorted<T>(elements: Iterable<T>, order: Comparator<T>): Iterable<T> {
  yield* [...elements].sort(order);
}

export function* limit<T>(elements: Iterable<T>, count: number): Iterable<T> {
  if (count < 0) throw new IllegalArgumentException(String(count));
  let left = count;
  if (left === 0) return;
  for (const element of elements) {
    yield element;
    if (--left === 0) return;
  }
}

export function* distinct<T>(elements: Iterable<T>): Iterable<T> {
  const seen = new Map<number, T[]>();
  for (const element of elements) {
    const hash = hashCode(element);
    const alike = seen.get(hash) ?? [];
    if (alike.some((known) => equals(element, known))) continue;
    seen.set(hash, [...alike, element]);
    yield element;
  }
}
