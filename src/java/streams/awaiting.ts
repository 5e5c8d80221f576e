import type { int } from "../../values/java-types.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import type { Collection } from "../collections/collection.js";
import type { JavaMap } from "../collections/java-map.js";
import type { List } from "../collections/list.js";
import { Optional } from "./optional.js";
import { flatten } from "./steps.js";
import { Stream } from "./stream.js";

type Callback<T, R> = (value: T) => MaybeAsync<R>;
type Order<T> = (left: T, right: T) => MaybeAsync<int>;

/** The methods that take a callback, for callbacks that wait for a database. They run one after the other. */
export const Awaiting = {
  async forEach<T>(elements: Iterable<T>, action: Callback<T, unknown>): Promise<void> {
    for (const element of elements) await action(element);
  },

  async forEachEntry<K, V>(map: JavaMap<K, V>, action: (key: K, value: V) => unknown): Promise<void> {
    for (const [key, value] of map) await action(key, value);
  },

  async removeIf<T>(collection: Collection<T>, test: Callback<T, boolean>): Promise<boolean> {
    const verdicts = (await Awaiting.map(collection, test)).toArray().reverse();
    return collection.removeIf(() => verdicts.pop() ?? false);
  },

  async sort<T>(list: List<T>, order: Order<T>): Promise<void> {
    for (const [index, element] of (await mergeSort(list.toArray(), order)).entries()) list.set(index, element);
  },

  async computeIfAbsent<K, V>(map: JavaMap<K, V>, key: K, make: Callback<K, V>): Promise<V> {
    const value = map.get(key) ?? (await make(key));
    return map.computeIfAbsent(key, () => value);
  },

  async map<T, R>(elements: Iterable<T>, convert: Callback<T, R>): Promise<Stream<R>> {
    const converted: R[] = [];
    for (const element of elements) converted.push(await convert(element));
    return new Stream(converted);
  },

  async flatMap<T, R>(elements: Iterable<T>, expand: Callback<T, Iterable<R>>): Promise<Stream<R>> {
    return new Stream(flatten(await Awaiting.map(elements, expand)));
  },

  async filter<T>(elements: Iterable<T>, test: Callback<T, boolean>): Promise<Stream<T>> {
    return Awaiting.flatMap(elements, async (element) => ((await test(element)) ? [element] : []));
  },

  async sorted<T>(elements: Iterable<T>, order: Order<T>): Promise<Stream<T>> {
    return new Stream(await mergeSort([...elements], order));
  },

  async anyMatch<T>(elements: Iterable<T>, test: Callback<T, boolean>): Promise<boolean> {
    for (const element of elements) if (await test(element)) return true;
    return false;
  },

  async allMatch<T>(elements: Iterable<T>, test: Callback<T, boolean>): Promise<boolean> {
    return Awaiting.noneMatch(elements, async (element) => !(await test(element)));
  },

  async noneMatch<T>(elements: Iterable<T>, test: Callback<T, boolean>): Promise<boolean> {
    return !(await Awaiting.anyMatch(elements, test));
  },

  async mapOptional<T, R>(optional: Optional<T>, convert: Callback<T, R>): Promise<Optional<R>> {
    return Optional.ofNullable(optional.isPresent() ? await convert(optional.get()) : null);
  },

  async flatMapOptional<T, R>(optional: Optional<T>, convert: Callback<T, Optional<R>>): Promise<Optional<R>> {
    return optional.isPresent() ? convert(optional.get()) : Optional.empty();
  },

  async filterOptional<T>(optional: Optional<T>, test: Callback<T, boolean>): Promise<Optional<T>> {
    return optional.isPresent() && (await test(optional.get())) ? optional : Optional.empty();
  },

  async ifPresent<T>(optional: Optional<T>, action: Callback<T, unknown>): Promise<void> {
    if (optional.isPresent()) await action(optional.get());
  },

  async orElseGet<T>(optional: Optional<T>, fallback: () => MaybeAsync<T>): Promise<T> {
    return optional.isPresent() ? optional.get() : fallback();
  },
};

async function mergeSort<T>(elements: T[], order: Order<T>): Promise<T[]> {
  if (elements.length < 2) return elements;
  const middle = elements.length >> 1;
  const left = await mergeSort(elements.slice(0, middle), order);
  const right = await mergeSort(elements.slice(middle), order);
  const merged: T[] = [];
  while (left.length > 0 && right.length > 0) {
    const source = (await order(right[0] as T, left[0] as T)) < 0 ? right : left;
    merged.push(source.shift() as T);
  }
  return merged.concat(left, right);
}
