const LONGEST_KEY = 4096;

/** Remembers what was computed from text that a visitor may choose, and starts afresh when it is full. */
export class BoundedCache<Value extends object | string> {
  readonly #values = new Map<string, Value>();
  readonly #compute: (key: string) => Value;
  readonly #capacity: number;

  constructor(compute: (key: string) => Value, capacity = 256) {
    this.#compute = compute;
    this.#capacity = capacity;
  }

  get(key: string): Value {
    return this.#values.get(key) ?? this.#remember(key, this.#compute(key));
  }

  #remember(key: string, value: Value): Value {
    if (key.length > LONGEST_KEY) return value;
    // Dropping one entry at a time is slow: a Map scans its deleted slots to find the oldest.
    if (this.#values.size >= this.#capacity) this.#values.clear();
    this.#values.set(key, value);
    return value;
  }
}
