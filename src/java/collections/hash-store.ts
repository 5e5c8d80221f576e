import type { int } from "../../values/java-types.js";
import { equals, hashCode } from "../lang/objects.js";
import type { EntryStore } from "./java-map.js";
import { MapEntry } from "./map-entry.js";

class HashedEntry<K, V> extends MapEntry<K, V> {
  /** Kept, because the key may change. */
  readonly #hash: int;

  constructor(key: K, value: V, hash: int) {
    super(key, value);
    this.#hash = hash;
  }

  static hashOf(entry: MapEntry<unknown, unknown>): int {
    return (entry as HashedEntry<unknown, unknown>).#hash;
  }
}

const CROWDED_BUCKET = 8;
const SMALL_TABLE = 64;

/** Buckets laid out as in Java, because pages print maps in this order. */
abstract class BucketStore<K, V> implements EntryStore<K, V> {
  size = 0;
  revision = 0;
  protected buckets: (MapEntry<K, V>[] | undefined)[] = [];

  constructor(
    protected capacity: int,
    private readonly loadFactor: number,
  ) {}

  protected abstract indexOf(hash: int): int;
  abstract insert(key: K, value: V, computed: boolean): void;
  abstract [Symbol.iterator](): Iterator<MapEntry<K, V>>;

  protected get threshold(): int {
    return Math.floor(this.capacity * this.loadFactor);
  }

  find(key: unknown): MapEntry<K, V> | undefined {
    const hash = hashCode(key);
    return this.buckets[this.indexOf(hash)]?.find(
      (entry) => HashedEntry.hashOf(entry) === hash && equals(key, entry.key),
    );
  }

  delete(entry: MapEntry<K, V>): void {
    const index = this.indexOf(HashedEntry.hashOf(entry));
    const bucket = this.buckets[index] ?? [];
    // A new bucket, so that an iterator can finish the old one.
    const rest = bucket.filter((known) => known !== entry);
    this.buckets[index] = rest;
    this.size -= bucket.length - rest.length;
    this.revision++;
  }

  clear(): void {
    this.buckets = [];
    this.size = 0;
    this.revision++;
  }

  protected create(key: K, value: V): MapEntry<K, V> {
    const entry = new HashedEntry(key, value, hashCode(key));
    this.size++;
    this.revision++;
    return entry;
  }

  /** Returns how many entries share the bucket. */
  protected place(entry: MapEntry<K, V>, atHead: boolean): int {
    const index = this.indexOf(HashedEntry.hashOf(entry));
    const bucket = this.buckets[index] ?? [];
    this.buckets[index] = bucket;
    return atHead ? bucket.unshift(entry) : bucket.push(entry);
  }

  protected resize(capacity: int, atHead: boolean): void {
    const entries = [...this];
    this.capacity = capacity;
    this.buckets = new Array(capacity);
    for (const entry of entries) this.place(entry, atHead);
  }
}

export class HashStore<K, V> extends BucketStore<K, V> {
  constructor(capacity = 16, loadFactor = 0.75) {
    super(powerOfTwoFrom(capacity), loadFactor);
  }

  /** Sizes a table that is about to receive another map's entries. */
  expect(count: int): void {
    if (this.revision === 0 && count > 0)
      this.capacity = Math.max(this.capacity, powerOfTwoFrom(Math.floor(count / 0.75 + 1)));
    while (count > this.threshold) this.#grow();
  }

  *[Symbol.iterator](): Iterator<MapEntry<K, V>> {
    for (const bucket of this.buckets) if (bucket) yield* bucket;
  }

  insert(key: K, value: V, computed: boolean): void {
    if (computed && this.size > this.threshold) this.#grow();
    const crowd = this.place(this.create(key, value), computed) + Number(computed);
    if (crowd > CROWDED_BUCKET && this.capacity < SMALL_TABLE) this.#grow();
    if (!computed && this.size > this.threshold) this.#grow();
  }

  protected indexOf(hash: int): int {
    return (hash ^ (hash >>> 16)) & (this.capacity - 1);
  }

  #grow(): void {
    this.resize(this.capacity * 2, false);
  }
}

function powerOfTwoFrom(capacity: int): int {
  return 2 ** Math.min(30, Math.ceil(Math.log2(Math.max(1, capacity))));
}

export class LinkedStore<K, V> extends HashStore<K, V> {
  readonly #order = new Set<MapEntry<K, V>>();
  ordersByUse = false;
  afterInsert: (eldest: MapEntry<K, V>) => void = () => {};

  override insert(key: K, value: V): void {
    super.insert(key, value, false);
    const [eldest] = this.#order;
    if (eldest) this.afterInsert(eldest);
  }

  onUse(entry: MapEntry<K, V>): void {
    if (!this.ordersByUse) return;
    this.#order.delete(entry);
    this.#order.add(entry);
    this.revision++;
  }

  override delete(entry: MapEntry<K, V>): void {
    super.delete(entry);
    this.#order.delete(entry);
  }

  override clear(): void {
    super.clear();
    this.#order.clear();
  }

  protected override create(key: K, value: V): MapEntry<K, V> {
    const entry = super.create(key, value);
    this.#order.add(entry);
    return entry;
  }

  override [Symbol.iterator](): Iterator<MapEntry<K, V>> {
    return this.#order.values();
  }
}

export class HashtableStore<K, V> extends BucketStore<K, V> {
  constructor(capacity = 11, loadFactor = 0.75) {
    super(Math.max(1, capacity), loadFactor);
  }

  insert(key: K, value: V): void {
    if (this.size >= this.threshold) this.resize(this.capacity * 2 + 1, true);
    this.place(this.create(key, value), true);
  }

  *[Symbol.iterator](): Iterator<MapEntry<K, V>> {
    const { buckets } = this;
    for (let index = buckets.length - 1; index >= 0; index--) yield* buckets[index] ?? [];
  }

  protected indexOf(hash: int): int {
    return (hash & 0x7fffffff) % this.capacity;
  }
}
