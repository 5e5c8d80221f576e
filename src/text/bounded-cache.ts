import { interned } from "../values/interned.js";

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
    return this.#values.get(key) ?? (key.length > LONGEST_KEY ? this.#compute(key) : this.#remember(key));
  }

  #remember(given: string): Value {
    // A slice would keep the whole of its source alive, and that may be a request's body.
    const key = interned(given);
    const value = this.#compute(key);
    // To drop only the oldest would be slower: a map finds its first key by passing all that were deleted.
    if (this.#values.size >= this.#capacity) this.#values.clear();
    this.#values.set(key, value);
    return value;
  }
}
