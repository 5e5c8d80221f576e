import {
  ELEMENTS,
  elementsIn,
  entriesOf,
  hasKey,
  isList,
  isMap,
  type MapValue,
  putValue,
  removeKey,
  sizeOf,
  valueAt,
} from "../../values/collections.js";
import type { int } from "../../values/java-types.js";
import { at } from "../language/arrays.js";
import { cast } from "../language/casts.js";
import type { Unchecked } from "../language/untranslated.js";
import { Collection, JavaSet, refuseChange } from "./collection.js";
import { LinkedHashSet } from "./hash-maps.js";
import { Enumeration, iteratorOf, JavaIterator } from "./iterator.js";
import { type EntryStore, JavaMap } from "./java-map.js";
import { AbstractList, List } from "./list.js";
import { MapEntry } from "./map-entry.js";

/** How far a view lets its array be changed. */
type Access = "read" | "replace" | "resize";

export class ArrayView<E> extends AbstractList<E> {
  readonly #array: E[];
  readonly #access: Access;

  constructor(array: E[], access: Access) {
    super();
    this.#array = array;
    this.#access = access;
  }

  size(): int {
    return this.#array.length;
  }

  get(index: int): E {
    return at(this.#array, index);
  }

  get [ELEMENTS](): readonly unknown[] {
    return elementsIn(this.#array);
  }

  override set(index: int, element: E): E {
    if (this.#access === "read") refuseChange();
    const previous = this.get(index);
    this.#array[index] = element;
    return previous;
  }

  override replaceRange(from: int, to: int, elements: readonly E[]): void {
    if (this.#access === "resize") this.#array.splice(from, to - from, ...elements);
    else if (to > from || elements.length > 0) refuseChange();
  }
}

export class ReadOnlyCollection<E> extends Collection<E> {
  constructor(private readonly inner: Collection<E>) {
    super();
  }

  size(): int {
    return this.inner.size();
  }

  iterator(): JavaIterator<E> {
    return iteratorOf(this.inner);
  }
}

export class ReadOnlySet<E> extends JavaSet<E> {
  constructor(private readonly inner: Collection<E>) {
    super();
  }

  size(): int {
    return this.inner.size();
  }

  iterator(): JavaIterator<E> {
    return iteratorOf(this.inner);
  }

  override contains(element: unknown): boolean {
    return this.inner.contains(element);
  }
}

/** Shows any map that pages know as the store of a `JavaMap`. */
class ForeignStore<K, V> implements EntryStore<K, V> {
  readonly revision = 0;

  constructor(
    readonly map: MapValue,
    private readonly writable: boolean,
  ) {}

  get size(): int {
    return sizeOf(this.map);
  }

  find(key: unknown): MapEntry<K, V> | undefined {
    return hasKey(this.map, key) ? new ForeignEntry(key as K, valueAt(this.map, key) as V, this) : undefined;
  }

  insert(key: K, value: V): void {
    putValue(this.#changeable(), key, value);
  }

  delete({ key }: MapEntry<K, V>): void {
    removeKey(this.#changeable(), key);
  }

  clear(): void {
    for (const entry of [...this]) this.delete(entry);
  }

  *[Symbol.iterator](): Iterator<MapEntry<K, V>> {
    for (const [key, value] of entriesOf(this.map)) yield new ForeignEntry(key as K, value as V, this);
  }

  #changeable(): MapValue {
    return this.writable ? this.map : refuseChange();
  }
}

class ForeignEntry<K, V> extends MapEntry<K, V> {
  readonly #store: ForeignStore<K, V>;

  constructor(key: K, value: V, store: ForeignStore<K, V>) {
    super(key, value);
    this.#store = store;
  }

  override setValue(value: V): V {
    this.#store.insert(this.key, value);
    return super.setValue(value);
  }
}

export function readOnlyMap<K, V>(map: JavaMap<K, V>): JavaMap<K, V> {
  return new JavaMap(new ForeignStore<K, V>(map, false));
}

/** A cast to `Map`, which also adapts a JavaScript `Map` or object literal. Changes write through. */
export function asMap<K, V>(value: ReadonlyMap<K, V>): JavaMap<K, V>;
export function asMap<K = Unchecked, V = Unchecked>(value: unknown): JavaMap<K, V>;
export function asMap(value: unknown): JavaMap<unknown, unknown> {
  return isMap(value) && !(value instanceof JavaMap)
    ? new JavaMap(new ForeignStore(value, true))
    : cast(value, JavaMap);
}

/** A cast to `List`, which also adapts an array. Changes write through. */
export function asList<E>(value: readonly E[]): List<E>;
export function asList<E = Unchecked>(value: unknown): List<E>;
export function asList(value: unknown): List<unknown> {
  return isList(value) && !(value instanceof List) ? new ArrayView(value, "resize") : cast(value, List);
}

export function asSet<E = Unchecked>(value: unknown): JavaSet<E> {
  return value instanceof Set ? new ReadOnlySet(new LinkedHashSet(value)) : cast(value, JavaSet);
}

export function asCollection<E = Unchecked>(value: unknown): Collection<E> {
  if (isList(value)) return asList(value as E[]);
  return value instanceof Set ? asSet(value) : cast(value, Collection);
}

/** The framework gives arrays where Java gives iterators and enumerations. */
export function asIterator<E = Unchecked>(value: unknown): JavaIterator<E> {
  return isList(value) && !(value instanceof List) ? iteratorOf(value as E[]) : cast(value, JavaIterator);
}

export function asEnumeration<E = Unchecked>(value: unknown): Enumeration<E> {
  return isList(value) && !(value instanceof List) ? iteratorOf(value as E[]) : cast(value, Enumeration);
}

/** A page that walks a map makes entries of its own. */
export function asEntry<K = Unchecked, V = Unchecked>(value: unknown): MapEntry<K, V> {
  const isForeign = typeof value === "object" && value !== null && !(value instanceof MapEntry);
  return isForeign && "key" in value && "value" in value
    ? new MapEntry(value.key as K, value.value as V)
    : cast(value, MapEntry);
}
