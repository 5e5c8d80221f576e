import { sizeOf } from "../../values/collections.js";
import type { int } from "../../values/java-types.js";
import { requireNonNull } from "../lang/objects.js";
import { JavaSet } from "./collection.js";
import { HashStore, HashtableStore, LinkedStore } from "./hash-store.js";
import { type Cursor, failFastIterator, iteratorOf, type JavaIterator } from "./iterator.js";
import { cloneAs, type EntryStore, JavaMap, type Pairs, STORE } from "./java-map.js";
import type { MapEntry } from "./map-entry.js";
import { MapBackedSet } from "./map-views.js";

/** The contents to start with, or a capacity. The capacity matters: it decides the order. */
type Initial<K, V> = Pairs<K, V> | int;

/** Fills a new map without calling `put`, which a subclass may override before it is ready. */
function fill<K, V>(store: EntryStore<K, V>, initial: Initial<K, V> | undefined): void {
  if (initial === undefined || typeof initial === "number") return;
  const pairs = [...initial];
  if (store instanceof HashStore) store.expect(pairs.length);
  for (const [key, value] of pairs) {
    const entry = store.find(key);
    if (entry) entry.setValue(value);
    else store.insert(key, value, false);
  }
}

function capacityOf(initial: Initial<unknown, unknown> | undefined): int | undefined {
  if (initial === undefined || typeof initial === "number") return initial;
  return sizeOf(initial) > 0 ? 1 : undefined;
}

export class HashMap<K, V> extends JavaMap<K, V> {
  static {
    JavaMap.concreteClass = () => HashMap;
  }

  constructor(initial?: Initial<K, V> | HashStore<K, V>, loadFactor?: number) {
    super(initial instanceof HashStore ? initial : new HashStore(capacityOf(initial), loadFactor));
    if (!(initial instanceof HashStore)) fill(this[STORE], initial);
  }

  override putAll(pairs: Pairs<K, V>): void {
    fill(this[STORE], pairs);
  }

  clone(): this {
    return cloneAs(this, HashMap, this);
  }
}

export class LinkedHashMap<K, V> extends HashMap<K, V> {
  readonly #accessOrder: boolean;

  constructor(initial?: Initial<K, V>, _loadFactor?: number, accessOrder = false) {
    const store = new LinkedStore<K, V>();
    fill(store, initial);
    super(store);
    this.#accessOrder = accessOrder;
    store.ordersByUse = accessOrder;
    store.afterInsert = (eldest) => {
      if (this.removeEldestEntry(eldest)) store.delete(eldest);
    };
  }

  protected removeEldestEntry(_eldest: MapEntry<K, V>): boolean {
    return false;
  }

  override clone(): this {
    return cloneAs(this, LinkedHashMap, this, undefined, this.#accessOrder);
  }
}

/** Refuses null, as a key and as a value. */
export class Hashtable<K, V> extends JavaMap<K, V> {
  constructor(initial?: Initial<K, V> | HashStore<K, V>, loadFactor?: number) {
    const capacity = typeof initial === "object" ? Math.max(2 * sizeOf(initial), 11) : initial;
    super(initial instanceof HashStore ? initial : new HashtableStore(capacity, loadFactor));
    if (!(initial instanceof HashStore)) fill(this[STORE], initial);
  }

  override get(key: unknown): V | null {
    return super.get(requireNonNull(key));
  }

  override containsKey(key: unknown): boolean {
    return super.containsKey(requireNonNull(key));
  }

  override put(key: K, value: V): V | null {
    return super.put(requireNonNull(key), requireNonNull(value));
  }

  override putIfAbsent(key: K, value: V): V | null {
    return super.putIfAbsent(requireNonNull(key), requireNonNull(value));
  }

  contains(value: unknown): boolean {
    return this.containsValue(requireNonNull(value));
  }

  keys(): Cursor<K> {
    return iteratorOf([...this.keySet()]);
  }

  elements(): Cursor<V> {
    return iteratorOf([...this.values()]);
  }

  clone(): this {
    return cloneAs(this, Hashtable, this);
  }
}

/** May be changed while it is walked. */
export class ConcurrentHashMap<K, V> extends Hashtable<K, V> {
  constructor(initial?: Initial<K, V>) {
    super(new HashStore());
    fill(this[STORE], initial);
  }

  override entryIterator(): JavaIterator<MapEntry<K, V>> {
    return failFastIterator([...this[STORE]], { revision: () => 0, remove: (entry) => this.remove(entry.key) });
  }
}

export class HashSet<E> extends MapBackedSet<E> {
  static {
    JavaSet.concreteClass = () => HashSet;
  }

  readonly #store: EntryStore<E, unknown>;

  constructor(initial?: Iterable<E> | int | LinkedStore<E, unknown>, loadFactor?: number) {
    const elements =
      initial instanceof LinkedStore || typeof initial === "number" || initial === undefined ? [] : [...initial];
    const capacity = typeof initial === "number" ? initial : Math.max(Math.floor(elements.length / 0.75) + 1, 16);
    const map = new HashMap<E, unknown>(initial instanceof LinkedStore ? initial : capacity, loadFactor);
    super(map);
    this.#store = map[STORE];
    this.addAll(elements);
  }

  get [STORE](): EntryStore<E, unknown> {
    return this.#store;
  }

  clone(): this {
    return cloneAs(this, this instanceof LinkedHashSet ? LinkedHashSet : HashSet, this);
  }
}

export class LinkedHashSet<E> extends HashSet<E> {
  constructor(initial: Iterable<E> | int = 0, _loadFactor?: number) {
    super(new LinkedStore<E, unknown>());
    if (typeof initial !== "number") this.addAll(initial);
  }
}
