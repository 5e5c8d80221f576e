import { IllegalArgumentException } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";
import { binarySearch, type Comparator, Comparators, orderingOf } from "./comparator.js";
import type { EntryStore } from "./java-map.js";
import { MapEntry } from "./map-entry.js";

export interface Bound<K> {
  readonly key: K;
  readonly inclusive: boolean;
}

/** The entries in ascending order, which a sorted map shares with its views. */
interface Sorted<K, V> {
  readonly entries: MapEntry<K, V>[];
  readonly comparator: Comparator<K> | null;
  readonly order: Comparator<K>;
  revision: number;
}

/** A range of sorted entries, read forwards or backwards. */
export class SortedStore<K, V> implements EntryStore<K, V> {
  private constructor(
    private readonly sorted: Sorted<K, V>,
    private readonly low?: Bound<K>,
    private readonly high?: Bound<K>,
    private readonly descending = false,
  ) {}

  static empty<K, V>(comparator: Comparator<K> | null): SortedStore<K, V> {
    return new SortedStore<K, V>({ entries: [], comparator, order: orderingOf(comparator), revision: 0 });
  }

  get comparator(): Comparator<K> | null {
    return this.descending ? Comparators.reversed(this.sorted.comparator) : this.sorted.comparator;
  }

  get size(): int {
    return Math.max(0, this.#end() - this.#start());
  }

  get revision(): number {
    return this.sorted.revision;
  }

  find(key: unknown): MapEntry<K, V> | undefined {
    return this.#at(this.#search(key as K));
  }

  insert(key: K, value: V): void {
    // The first key has nothing to be compared with, and must be comparable all the same.
    if (this.sorted.entries.length === 0) this.sorted.order(key, key);
    if (!this.#admits(key)) throw new IllegalArgumentException("key out of range");
    this.sorted.entries.splice(-this.#search(key) - 1, 0, new MapEntry(key, value));
    this.sorted.revision++;
  }

  delete(entry: MapEntry<K, V>): void {
    this.sorted.entries.splice(this.sorted.entries.indexOf(entry), 1);
    this.sorted.revision++;
  }

  clear(): void {
    this.sorted.entries.splice(this.#start(), this.size);
    this.sorted.revision++;
  }

  first(): MapEntry<K, V> | undefined {
    return this.#at(this.descending ? this.#end() - 1 : this.#start());
  }

  /** The first entry from the bound on. */
  firstFrom({ key, inclusive }: Bound<K>): MapEntry<K, V> | undefined {
    if (this.descending) return this.#at(Math.min(this.#position(key, inclusive), this.#end()) - 1);
    return this.#at(Math.max(this.#position(key, !inclusive), this.#start()));
  }

  reversed(): SortedStore<K, V> {
    return new SortedStore(this.sorted, this.low, this.high, !this.descending);
  }

  between(from: Bound<K> | undefined, to: Bound<K> | undefined): SortedStore<K, V> {
    const [low, high] = this.descending ? [to, from] : [from, to];
    if (low && high && this.sorted.order(low.key, high.key) > 0) throw new IllegalArgumentException("fromKey > toKey");
    for (const bound of [low, high]) {
      if (bound && !this.#admits(bound.key, !bound.inclusive)) throw new IllegalArgumentException("key out of range");
    }
    return new SortedStore(this.sorted, low ?? this.low, high ?? this.high, this.descending);
  }

  [Symbol.iterator](): Iterator<MapEntry<K, V>> {
    const entries = this.sorted.entries.slice(this.#start(), this.#end());
    return (this.descending ? entries.reverse() : entries).values();
  }

  #admits(key: K, orTouches = false): boolean {
    const { low, high, sorted } = this;
    const isInside = (order: int, bound: Bound<K>) => order > 0 || (order === 0 && (bound.inclusive || orTouches));
    return (
      (!low || isInside(sorted.order(key, low.key), low)) && (!high || isInside(sorted.order(high.key, key), high))
    );
  }

  #at(index: int): MapEntry<K, V> | undefined {
    return index >= this.#start() && index < this.#end() ? this.sorted.entries[index] : undefined;
  }

  #start(): int {
    return this.low ? this.#position(this.low.key, !this.low.inclusive) : 0;
  }

  #end(): int {
    return this.high ? this.#position(this.high.key, this.high.inclusive) : this.sorted.entries.length;
  }

  /** How many entries precede the key, counting an equal one or not. */
  #position(key: K, countEqual: boolean): int {
    const index = this.#search(key);
    return index < 0 ? -index - 1 : index + Number(countEqual);
  }

  #search(key: K): int {
    return binarySearch(this.sorted.entries, (entry) => -this.sorted.order(key, entry.key));
  }
}
