import type { int } from "../../values/java-types.js";
import { equals } from "../lang/objects.js";
import { Collection, JavaSet } from "./collection.js";
import { type JavaIterator, MappedIterator } from "./iterator.js";
import type { JavaMap } from "./java-map.js";
import { MapEntry } from "./map-entry.js";

export class KeySet<K> extends JavaSet<K> {
  readonly #map: JavaMap<K, unknown>;

  constructor(map: JavaMap<K, unknown>) {
    super();
    this.#map = map;
  }

  size(): int {
    return this.#map.size();
  }

  iterator(): JavaIterator<K> {
    return new MappedIterator(this.#map.entryIterator(), (entry) => entry.key);
  }

  override contains(key: unknown): boolean {
    return this.#map.containsKey(key);
  }

  override remove(key: unknown): boolean {
    const before = this.size();
    this.#map.remove(key);
    return this.size() !== before;
  }

  override clear(): void {
    this.#map.clear();
  }
}

/** A set that keeps its elements as the keys of a map. */
export class MapBackedSet<E> extends KeySet<E> {
  readonly #map: JavaMap<E, unknown>;

  constructor(map: JavaMap<E, unknown>) {
    super(map);
    this.#map = map;
  }

  override add(element: E): boolean {
    return this.#map.put(element, true) === null;
  }
}

export class Values<V> extends Collection<V> {
  constructor(private readonly map: JavaMap<unknown, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<V> {
    return new MappedIterator(this.map.entryIterator(), (entry) => entry.value);
  }
}

export class EntrySet<K, V> extends JavaSet<MapEntry<K, V>> {
  constructor(private readonly map: JavaMap<K, V>) {
    super();
  }

  size(): int {
    return this.map.size();
  }

  iterator(): JavaIterator<MapEntry<K, V>> {
    return this.map.entryIterator();
  }

  override contains(entry: unknown): boolean {
    return entry instanceof MapEntry && this.map.containsKey(entry.key) && equals(entry.value, this.map.get(entry.key));
  }
}
