import { entriesOf, isList, type MapValue, sizeOf } from "../values/collections.js";
import { hashOfText } from "../values/hash-code.js";
import { toText } from "../values/to-text.js";
import { formEncode } from "./url-encoding.js";

const USUAL_BUCKETS = 16;
const LOAD_FACTOR = 0.75;

/**
 * The parameters of a URL. Struts keeps them in a `HashMap`, so they are listed by bucket, and
 * the number of buckets depends on how the map was made.
 */
export class Query {
  readonly #values = new Map<string, readonly string[]>();
  #buckets = USUAL_BUCKETS;

  static copyOf(map: MapValue): Query {
    const query = new Query();
    query.#reserve(sizeOf(map));
    for (const [name, value] of entriesOf(map)) query.set(toText(name), value);
    return query;
  }

  /** A list repeats the parameter. */
  set(name: string, value: unknown): void {
    this.#put(name, parameterValuesOf(value));
  }

  add(name: string, value: string): void {
    this.#put(name, [...(this.#values.get(name) ?? []), value]);
  }

  setAll(other: Query): void {
    this.#reserve(other.#values.size);
    for (const [name, values] of other.#inBucketOrder()) this.#put(name, values);
  }

  /** The encoded `name=value` pairs. */
  pairs(charset: string): string[] {
    return this.#inBucketOrder().flatMap(([name, values]) => encodePairs(name, values, charset));
  }

  /** A map that is first filled from another is made just large enough. */
  #reserve(count: number): void {
    if (count === 0 || this.#values.size > 0) return;
    this.#buckets = 2 ** Math.ceil(Math.log2(Math.floor(count / LOAD_FACTOR + 1)));
  }

  #put(name: string, values: readonly string[]): void {
    this.#values.set(name, values);
    if (this.#values.size > this.#buckets * LOAD_FACTOR) this.#buckets *= 2;
  }

  #inBucketOrder(): [string, readonly string[]][] {
    return [...this.#values].sort(([left], [right]) => this.#bucketOf(left) - this.#bucketOf(right));
  }

  #bucketOf(name: string): number {
    const hash = hashOfText(name);
    return (hash ^ (hash >>> 16)) & (this.#buckets - 1);
  }
}

export function parameterValuesOf(value: unknown): string[] {
  return Array.from(isList(value) ? value : [value], (each) => toText(each ?? ""));
}

function encodePairs(name: string, values: readonly string[], charset: string): string[] {
  return values.map((value) => `${formEncode(name, charset)}=${formEncode(value, charset)}`);
}
