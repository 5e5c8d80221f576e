import type { int } from "../../values/java-types.js";
import { IllegalArgumentException, IndexOutOfBoundsException } from "../lang/exceptions.js";
import { equals, requireNonNull } from "../lang/objects.js";
import { Enum } from "../language/enums.js";
import { Stream } from "../streams/stream.js";
import { Random } from "../util/random.js";
import type { Collection, JavaSet } from "./collection.js";
import { type Comparator, orderingOf, binarySearch as search } from "./comparator.js";
import { LinkedHashMap, LinkedHashSet } from "./hash-maps.js";
import type { JavaMap } from "./java-map.js";
import type { List } from "./list.js";
import { MapBackedSet } from "./map-views.js";
import { TreeSet } from "./tree-map.js";
import { ArrayView, ReadOnlyCollection, ReadOnlySet, readOnlyMap } from "./views.js";

export { readOnlyMap as unmodifiableMap };

export function unmodifiableList<E>(list: List<E>): List<E> {
  return new ArrayView<E>(requireNonNull(list), "read");
}

export function unmodifiableSet<E>(set: JavaSet<E>): JavaSet<E> {
  return new ReadOnlySet(requireNonNull(set));
}

export function unmodifiableCollection<E>(collection: Collection<E>): Collection<E> {
  return new ReadOnlyCollection(requireNonNull(collection));
}

/** An immutable list, as from `List.of`, `emptyList` and `singletonList`. */
export function listOf<E>(...elements: E[]): List<E> {
  return new ArrayView(elements, "read");
}

export function setOf<E>(...elements: E[]): JavaSet<E> {
  return new ReadOnlySet(new LinkedHashSet(elements));
}

/** Takes keys and values in turn. */
export function mapOf<K, V>(...keysAndValues: unknown[]): JavaMap<K, V> {
  const map = new LinkedHashMap<K, V>();
  for (let index = 0; index < keysAndValues.length; index += 2) {
    map.put(keysAndValues[index] as K, keysAndValues[index + 1] as V);
  }
  return readOnlyMap(map);
}

export function newSetFromMap<E>(map: JavaMap<E, boolean>): JavaSet<E> {
  return new MapBackedSet(map);
}

export function enumRange<E extends Enum>(first: E, last: E): TreeSet<E> {
  const constants: E[] = Enum.values.call(first.getDeclaringClass()) as E[];
  return new TreeSet<E>(constants.slice(first.ordinal(), last.ordinal() + 1));
}

export function nCopies<E>(count: int, element: E): List<E> {
  if (count < 0) throw new IllegalArgumentException(`List length = ${count}`);
  return new ArrayView(new Array<E>(count).fill(element), "read");
}

export function min<E>(elements: Iterable<E>, comparator?: Comparator<E> | null): E {
  return new Stream(elements).min(orderingOf(comparator)).get();
}

export function max<E>(elements: Iterable<E>, comparator?: Comparator<E> | null): E {
  return new Stream(elements).max(orderingOf(comparator)).get();
}

export function frequency(elements: Iterable<unknown>, sought: unknown): int {
  return [...elements].filter((element) => equals(sought, element)).length;
}

export function disjoint(first: Collection<unknown>, second: Collection<unknown>): boolean {
  return second.stream().noneMatch((element) => first.contains(element));
}

export function binarySearch<E>(list: List<E>, key: E, comparator?: Comparator<E> | null): int {
  return search<E>(list, (element) => orderingOf(comparator)(element, key));
}

export function swap<E>(list: List<E>, first: int, second: int): void {
  list.set(first, list.set(second, list.get(first)));
}

export function shuffle<E>(list: List<E>, random = new Random()): void {
  for (let count = list.size(); count > 1; count--) swap(list, count - 1, random.nextInt(count));
}

export function rotate<E>(list: List<E>, distance: int): void {
  const before = list.toArray();
  for (const [index, element] of before.entries()) {
    list.set((((index + distance) % before.length) + before.length) % before.length, element);
  }
}

export function copy<E>(target: List<E>, source: List<E>): void {
  if (source.size() > target.size()) throw new IndexOutOfBoundsException("Source does not fit in dest");
  for (const [index, element] of source.entries()) target.set(index, element);
}

export function replaceAll<E>(list: List<E>, old: E, replacement: E): boolean {
  const found = list.contains(old);
  list.replaceAll((element) => (equals(old, element) ? replacement : element));
  return found;
}
