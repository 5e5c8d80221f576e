const NONE: readonly never[] = [];

export class MultiMap<K, V> {
  readonly #lists = new Map<K, V[]>();

  static grouping<K, V>(values: Iterable<V>, keyOf: (value: V) => K): MultiMap<K, V> {
    const groups = new MultiMap<K, V>();
    for (const value of values) groups.add(keyOf(value), value);
    return groups;
  }

  add(key: K, value: V): void {
    const list = this.#lists.get(key);
    if (list) list.push(value);
    else this.#lists.set(key, [value]);
  }

  get(key: K): readonly V[] {
    return this.#lists.get(key) ?? NONE;
  }

  [Symbol.iterator](): Iterator<[K, readonly V[]]> {
    return this.#lists.entries();
  }
}
