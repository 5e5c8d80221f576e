import { NoSuchElementException } from "../lang/exceptions.js";
import type { Comparator } from "./comparator.js";
import type { JavaIterator } from "./iterator.js";
import { cloneAs, JavaMap, type Pairs } from "./java-map.js";
import type { MapEntry } from "./map-entry.js";
import { MapBackedSet } from "./map-views.js";
import { SortedStore } from "./sorted-store.js";

type Range<K> = [from: K, to: K] | [from: K, fromInclusive: boolean, to: K, toInclusive: boolean];

/** Also stands for `SortedMap` and `NavigableMap`. A copy of a sorted map keeps its comparator. */
export class TreeMap<K, V> extends JavaMap<K, V> {
  readonly #store: SortedStore<K, V>;

  constructor(initial: Comparator<K> | Pairs<K, V> | SortedStore<K, V> | null = null) {
    const store = initial instanceof SortedStore ? initial : SortedStore.empty<K, V>(comparatorIn(initial));
    super(store);
    this.#store = store;
    if (!(initial instanceof SortedStore) && isIterable(initial)) this.putAll(initial);
  }

  comparator(): Comparator<K> | null {
    return this.#store.comparator;
  }

  firstEntry(): MapEntry<K, V> | null {
    return this.#store.first() ?? null;
  }

  lastEntry(): MapEntry<K, V> | null {
    return this.#store.reversed().first() ?? null;
  }

  ceilingEntry(key: K): MapEntry<K, V> | null {
    return this.#store.firstFrom({ key, inclusive: true }) ?? null;
  }

  higherEntry(key: K): MapEntry<K, V> | null {
    return this.#store.firstFrom({ key, inclusive: false }) ?? null;
  }

  floorEntry(key: K): MapEntry<K, V> | null {
    return this.descendingMap().ceilingEntry(key);
  }

  lowerEntry(key: K): MapEntry<K, V> | null {
    return this.descendingMap().higherEntry(key);
  }

  firstKey(): K {
    const entry = this.firstEntry();
    if (entry === null) throw new NoSuchElementException();
    return entry.key;
  }

  lastKey(): K {
    return this.descendingMap().firstKey();
  }

  ceilingKey(key: K): K | null {
    return this.ceilingEntry(key)?.key ?? null;
  }

  higherKey(key: K): K | null {
    return this.higherEntry(key)?.key ?? null;
  }

  floorKey(key: K): K | null {
    return this.floorEntry(key)?.key ?? null;
  }

  lowerKey(key: K): K | null {
    return this.lowerEntry(key)?.key ?? null;
  }

  pollFirstEntry(): MapEntry<K, V> | null {
    const entry = this.firstEntry();
    if (entry) this.#store.delete(entry);
    return entry;
  }

  pollLastEntry(): MapEntry<K, V> | null {
    return this.descendingMap().pollFirstEntry();
  }

  headMap(key: K, inclusive = false): TreeMap<K, V> {
    return new TreeMap(this.#store.between(undefined, { key, inclusive }));
  }

  tailMap(key: K, inclusive = true): TreeMap<K, V> {
    return new TreeMap(this.#store.between({ key, inclusive }, undefined));
  }

  subMap(...range: Range<K>): TreeMap<K, V> {
    const [from, fromInclusive, to, toInclusive] = range.length === 4 ? range : [range[0], true, range[1], false];
    return new TreeMap(
      this.#store.between({ key: from, inclusive: fromInclusive }, { key: to, inclusive: toInclusive }),
    );
  }

  descendingMap(): TreeMap<K, V> {
    return new TreeMap(this.#store.reversed());
  }

  navigableKeySet(): TreeSet<K> {
    return new TreeSet<K>(this);
  }

  descendingKeySet(): TreeSet<K> {
    return this.descendingMap().navigableKeySet();
  }

  clone(): this {
    return cloneAs(this, TreeMap, this);
  }
}

/** Also stands for `SortedSet` and `NavigableSet`. */
export class TreeSet<E> extends MapBackedSet<E> {
  readonly #map: TreeMap<E, unknown>;

  /** Given a map, it is a view of that map's keys. */
  constructor(initial: Comparator<E> | Iterable<E> | TreeMap<E, unknown> | null = null) {
    const map = initial instanceof TreeMap ? initial : new TreeMap<E, unknown>(comparatorIn(initial));
    super(map);
    this.#map = map;
    if (!(initial instanceof TreeMap) && isIterable(initial)) this.addAll(initial);
  }

  comparator(): Comparator<E> | null {
    return this.#map.comparator();
  }

  first(): E {
    return this.#map.firstKey();
  }

  last(): E {
    return this.#map.lastKey();
  }

  ceiling(element: E): E | null {
    return this.#map.ceilingKey(element);
  }

  higher(element: E): E | null {
    return this.#map.higherKey(element);
  }

  floor(element: E): E | null {
    return this.#map.floorKey(element);
  }

  lower(element: E): E | null {
    return this.#map.lowerKey(element);
  }

  pollFirst(): E | null {
    return this.#map.pollFirstEntry()?.key ?? null;
  }

  pollLast(): E | null {
    return this.#map.pollLastEntry()?.key ?? null;
  }

  headSet(element: E, inclusive = false): TreeSet<E> {
    return this.#map.headMap(element, inclusive).navigableKeySet();
  }

  tailSet(element: E, inclusive = true): TreeSet<E> {
    return this.#map.tailMap(element, inclusive).navigableKeySet();
  }

  subSet(...range: Range<E>): TreeSet<E> {
    return this.#map.subMap(...range).navigableKeySet();
  }

  descendingSet(): TreeSet<E> {
    return this.#map.descendingKeySet();
  }

  descendingIterator(): JavaIterator<E> {
    return this.descendingSet().iterator();
  }

  clone(): this {
    return cloneAs(this, TreeSet, this);
  }
}

function isIterable(value: object | null): value is Iterable<unknown> {
  return value !== null && Symbol.iterator in value;
}

function comparatorIn<K>(initial: Comparator<K> | Iterable<unknown> | null): Comparator<K> | null {
  if (initial instanceof TreeMap || initial instanceof TreeSet) return initial.comparator();
  return isIterable(initial) ? null : initial;
}
