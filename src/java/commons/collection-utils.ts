import { type MapValue, sizeOf } from "../../values/collections.js";
import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { ArrayList } from "../collections/array-list.js";
import type { Collection } from "../collections/collection.js";
import { HashMap, HashSet } from "../collections/hash-maps.js";
import type { JavaMap } from "../collections/java-map.js";
import { AbstractList, type List } from "../collections/list.js";
import { Stream } from "../streams/stream.js";

type Test<E> = (element: E) => boolean;

/** Lists each element as often as `choose` says from its two counts, in the order of a `HashSet`. */
function combined<E>(first: Iterable<E>, second: Iterable<E>, choose: (one: int, other: int) => int): List<E> {
  const [ones, others] = [countsOf(first), countsOf(second)];
  const distinct = new HashSet(new ArrayList(first));
  distinct.addAll(new ArrayList(second));
  const repeated = (element: E): E[] =>
    new Array(choose(ones.get(element) ?? 0, others.get(element) ?? 0)).fill(element);
  return new ArrayList([...distinct].flatMap(repeated));
}

function countsOf<E>(elements: Iterable<E>): JavaMap<E, int> {
  const counts = new HashMap<E, int>();
  for (const element of elements) counts.put(element, (counts.get(element) ?? 0) + 1);
  return counts;
}

export const CollectionUtils = {
  size: (elements: unknown): int => (elements === null ? 0 : sizeOf(elements as MapValue)),
  isEmpty: (elements: unknown): boolean => CollectionUtils.size(elements) === 0,
  isNotEmpty: (elements: unknown): boolean => CollectionUtils.size(elements) > 0,
  addIgnoreNull: <E>(collection: Collection<E>, element: E | null): boolean =>
    element !== null && collection.add(element),
  select: <E>(elements: Iterable<E> | null, test: Test<E>): List<E> =>
    new ArrayList(new Stream(elements ?? []).filter(test)),
  find: <E>(elements: Iterable<E> | null, test: Test<E>): E | null =>
    [...(elements ?? [])].find((element) => test(element)) ?? null,
  filter: <E>(elements: Collection<E> | null, test: Test<E>): boolean =>
    elements?.removeIf((element) => !test(element)) ?? false,

  collect<E, R>(elements: Iterable<E> | null, convert: (element: E) => R): List<R> {
    return new ArrayList(new Stream(elements ?? []).map(convert));
  },

  /** Each element of the second takes away one equal element of the first. */
  subtract<E>(first: Iterable<E>, second: Iterable<unknown>): List<E> {
    const rest = new ArrayList(first);
    for (const element of second) rest.remove(element);
    return rest;
  },

  union<E>(first: Iterable<E>, second: Iterable<E>): List<E> {
    return combined(first, second, Math.max);
  },

  intersection<E>(first: Iterable<E>, second: Iterable<E>): List<E> {
    return combined(first, second, Math.min);
  },

  disjunction<E>(first: Iterable<E>, second: Iterable<E>): List<E> {
    return combined(first, second, (one, other) => Math.abs(one - other));
  },

  isEqualCollection: (first: Iterable<unknown>, second: Iterable<unknown>): boolean =>
    CollectionUtils.disjunction(first, second).isEmpty(),
  retainAll: <E>(elements: Iterable<E>, kept: Collection<unknown>): List<E> =>
    CollectionUtils.select(elements, (element) => kept.contains(element)),
  removeAll: <E>(elements: Iterable<E>, dropped: Collection<unknown>): List<E> =>
    CollectionUtils.select(elements, (element) => !dropped.contains(element)),

  getString(map: JavaMap<unknown, unknown> | null, key: unknown, fallback: string | null = null): string | null {
    const value = map?.get(key) ?? null;
    return value === null ? fallback : toText(value);
  },
};

/** Makes an element when it is first asked for, which is how old forms take indexed parameters. */
export class LazyList<E> extends AbstractList<E> {
  readonly #list: List<E>;
  readonly #make: () => E;

  constructor(list: List<E>, make: () => E) {
    super();
    this.#list = list;
    this.#make = make;
  }

  size(): int {
    return this.#list.size();
  }

  get(index: int): E {
    while (this.#list.size() <= index) this.#list.add(null as E);
    if (this.#list.get(index) === null) this.#list.set(index, this.#make());
    return this.#list.get(index);
  }

  override set(index: int, element: E): E {
    return this.#list.set(index, element);
  }

  override replaceRange(from: int, to: int, elements: readonly E[]): void {
    this.#list.replaceRange(from, to, elements);
  }
}
