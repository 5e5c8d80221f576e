import { TranslatedMap } from "../../values/collections.js";
import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { equals, requireNonNull } from "../lang/objects.js";
import type { Collection, JavaSet } from "./collection.js";
import { failFastIterator, iterate, type JavaIterator } from "./iterator.js";
import type { MapEntry } from "./map-entry.js";
import { EntrySet, KeySet, Values } from "./map-views.js";

/** Where a map keeps its entries. The store decides which keys are the same, and the order. */
export interface EntryStore<K, V> extends Iterable<MapEntry<K, V>> {
  readonly size: int;
  /** Changes when an entry comes or goes. */
  readonly revision: number;
  find(key: unknown): MapEntry<K, V> | undefined;
  /** The key is new. `computed` tells `compute` and `merge` from `put`, since `HashMap` places them differently. */
  insert(key: K, value: V, computed: boolean): void;
  delete(entry: MapEntry<K, V>): void;
  clear(): void;
  /** Told of an entry that is read or replaced. */
  onUse?(entry: MapEntry<K, V>): void;
}

export type Pairs<K, V> = Iterable<readonly [K, V]>;

export const STORE = Symbol("store");

/** `java.util.Map`. `for…of` gives `[key, value]` pairs, as it does for JavaScript's `Map`. */
export class JavaMap<K, V> extends TranslatedMap<K, V> {
  /** The class that binding makes for a property of this type. That class sets it, since it cannot be imported here. */
  declare static concreteClass: () => object;

  readonly #store: EntryStore<K, V>;

  constructor(store: EntryStore<K, V>) {
    super();
    this.#store = store;
  }

  get [STORE](): EntryStore<K, V> {
    return this.#store;
  }

  size(): int {
    return this.#store.size;
  }

  isEmpty(): boolean {
    return this.size() === 0;
  }

  containsKey(key: unknown): boolean {
    return this.#has(key);
  }

  containsValue(value: unknown): boolean {
    return this.values().contains(value);
  }

  get(key: unknown): V | null {
    return this.#read(key);
  }

  getOrDefault(key: unknown, fallback: V): V {
    return this.#has(key) ? (this.#read(key) as V) : fallback;
  }

  put(key: K, value: V): V | null {
    return this.#write(key, value);
  }

  putAll(pairs: Pairs<K, V>): void {
    for (const [key, value] of pairs) this.put(key, value);
  }

  putIfAbsent(key: K, value: V): V | null {
    return this.#read(key) ?? this.#write(key, value);
  }

  replace(key: K, value: V): V | null {
    return this.#has(key) ? this.#write(key, value) : null;
  }

  /** Java's `replace` with the value that is expected. */
  replaceIfEqual(key: K, expected: V, value: V): boolean {
    const matches = this.#has(key) && equals(this.#read(key), expected);
    if (matches) this.#write(key, value);
    return matches;
  }

  /** Java's `remove` with the value that is expected. */
  removeIfEqual(key: unknown, expected: unknown): boolean {
    const matches = this.#has(key) && equals(this.#read(key), expected);
    if (matches) this.#delete(key);
    return matches;
  }

  replaceAll(replace: (key: K, value: V) => V): void {
    for (const entry of this.entrySet()) entry.setValue(replace(entry.key, entry.value));
  }

  remove(key: unknown): V | null {
    return this.#delete(key);
  }

  clear(): void {
    this.#store.clear();
  }

  computeIfAbsent<Made extends V | null>(key: K, make: (key: K) => Made): V | Made {
    const known = this.#read(key);
    if (known !== null) return known;
    const made = make(key);
    return made === null ? made : this.#settle(key, made);
  }

  computeIfPresent(key: K, compute: (key: K, value: V) => V | null): V | null {
    const known = this.#read(key);
    return known === null ? null : this.#settle(key, compute(key, known));
  }

  compute(key: K, compute: (key: K, value: V | null) => V | null): V | null {
    return this.#settle(key, compute(key, this.#read(key)));
  }

  merge(key: K, value: V, combine: (known: V, value: V) => V | null): V | null {
    const known = this.#read(key);
    return this.#settle(key, known === null ? requireNonNull(value) : combine(known, value));
  }

  forEach(action: (key: K, value: V) => void): void {
    for (const [key, value] of this) action(key, value);
  }

  keySet(): JavaSet<K> {
    return new KeySet(this);
  }

  values(): Collection<V> {
    return new Values(this);
  }

  entrySet(): JavaSet<MapEntry<K, V>> {
    return new EntrySet(this);
  }

  entryIterator(): JavaIterator<MapEntry<K, V>> {
    const store = this.#store;
    return failFastIterator(store, { revision: () => store.revision, remove: (entry) => store.delete(entry) });
  }

  *[Symbol.iterator](): Iterator<[K, V]> {
    for (const { key, value } of iterate(this.entryIterator())) yield [key, value];
  }

  equals(other: unknown): boolean {
    if (!(other instanceof JavaMap) || other.size() !== this.size()) return false;
    return Array.from(this).every(([key, value]) => other.containsKey(key) && equals(value, other.get(key)));
  }

  hashCode(): int {
    return this.entrySet().hashCode();
  }

  toJSON(): Record<string, V> {
    return Object.fromEntries(Array.from(this, ([key, value]) => [toText(key), value]));
  }

  override toString(): string {
    const print = (part: unknown) => (part === this ? "(this Map)" : toText(part));
    return `{${Array.from(this, (pair) => pair.map(print).join("=")).join(", ")}}`;
  }

  // As in Java, `merge` and its like do not go through a subclass's `get`, `put` and `remove`.
  #has(key: unknown): boolean {
    return this.#store.find(key) !== undefined;
  }

  #read(key: unknown): V | null {
    return this.#use(key)?.value ?? null;
  }

  #write(key: K, value: V): V | null {
    const entry = this.#use(key);
    if (entry) return entry.setValue(value);
    this.#store.insert(key, value, false);
    return null;
  }

  #delete(key: unknown): V | null {
    const entry = this.#store.find(key);
    if (entry) this.#store.delete(entry);
    return entry?.value ?? null;
  }

  #use(key: unknown): MapEntry<K, V> | undefined {
    const entry = this.#store.find(key);
    if (entry) this.#store.onUse?.(entry);
    return entry;
  }

  /** A computed null removes the entry. */
  #settle<Value extends V | null>(key: K, value: Value): Value {
    if (value === null) this.#delete(key);
    else if (this.#has(key)) this.#write(key, value as V);
    else this.#store.insert(key, value as V, true);
    return value;
  }
}

/** A shallow copy of the same class, with the fields of a subclass. `base` is built with the given arguments. */
export function cloneAs<T extends object>(
  original: T,
  base: abstract new (...parameters: never[]) => object,
  ...parameters: unknown[]
): T {
  return Object.assign(Reflect.construct(base, parameters, original.constructor), original);
}
