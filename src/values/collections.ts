/** The one place that knows what counts as a list or a map, for pages and binding alike. */
export type ListValue = unknown[];
export type MapValue = Map<unknown, unknown> | TranslatedMap<unknown, unknown> | Record<string, unknown>;

/** What pages and binding need of a map from `kingpost/java`. Its lists need no such class: they are arrays. */
export abstract class TranslatedMap<K, V> {
  abstract size(): number;
  abstract containsKey(key: unknown): boolean;
  abstract get(key: unknown): V | null;
  abstract put(key: K, value: V): V | null;
  abstract remove(key: unknown): V | null;
  abstract [Symbol.iterator](): Iterator<[K, V]>;
}

export function isList(value: unknown): value is ListValue {
  return Array.isArray(value);
}

/** A list that is only a view of others offers its elements under this key, since each index would pass a proxy. */
export const ELEMENTS = Symbol("elements");

/** For going through a list once, without changing it. */
export function elementsIn(list: ListValue): readonly unknown[] {
  return (list as { [ELEMENTS]?: readonly unknown[] })[ELEMENTS] ?? list;
}

/** A `Map`, a translated map or an object literal. An instance of any other class is a bean. */
export function isMap(value: unknown): value is MapValue {
  if (value instanceof Map || value instanceof TranslatedMap) return true;
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || prototype === null;
}

/** A list, a set or an iterator; never a map or a string. */
export function isCollection(value: unknown): value is Iterable<unknown> {
  return typeof value === "object" && value !== null && Symbol.iterator in value && !isMap(value);
}

export function sizeOf(values: Iterable<unknown> | MapValue): number {
  if (isList(values)) return values.length;
  if (values instanceof Map || values instanceof Set) return values.size;
  if (values instanceof TranslatedMap) return values.size();
  return isMap(values) ? Object.keys(values).length : Array.from(values).length;
}

export function elementAt(list: ListValue, index: number): unknown {
  return list[index] ?? null;
}

/** An index equal to the size appends. */
export function setElement(list: ListValue, index: number, element: unknown): void {
  list[index] = element;
}

export function valueAt(map: MapValue, key: unknown): unknown {
  if (map instanceof Map || map instanceof TranslatedMap) return map.get(key) ?? null;
  return Object.hasOwn(map, String(key)) ? (map[String(key)] ?? null) : null;
}

export function hasKey(map: MapValue, key: unknown): boolean {
  if (map instanceof Map) return map.has(key);
  return map instanceof TranslatedMap ? map.containsKey(key) : Object.hasOwn(map, String(key));
}

export function putValue(map: MapValue, key: unknown, value: unknown): void {
  if (map instanceof Map) map.set(key, value);
  else if (map instanceof TranslatedMap) map.put(key, value);
  // Plain assignment would follow a key such as `__proto__`.
  else Object.defineProperty(map, String(key), { value, writable: true, enumerable: true, configurable: true });
}

export function removeKey(map: MapValue, key: unknown): void {
  if (map instanceof Map) map.delete(key);
  else if (map instanceof TranslatedMap) map.remove(key);
  else Reflect.deleteProperty(map, String(key));
}

export function entriesOf(map: MapValue): Iterable<readonly [unknown, unknown]> {
  return map instanceof Map || map instanceof TranslatedMap ? map : Object.entries(map);
}
