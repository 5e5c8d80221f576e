/** The one place that knows what counts as a list or a map, for pages and binding alike. */
export type ListValue = unknown[];
export type MapValue = Map<unknown, unknown> | Record<string, unknown>;

export function isList(value: unknown): value is ListValue {
  return Array.isArray(value);
}

/** A `Map`, or an object literal. An instance of any other class is a bean. */
export function isMap(value: unknown): value is MapValue {
  if (value instanceof Map) return true;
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
  if (map instanceof Map) return map.get(key) ?? null;
  return Object.hasOwn(map, String(key)) ? (map[String(key)] ?? null) : null;
}

export function putValue(map: MapValue, key: unknown, value: unknown): void {
  if (map instanceof Map) map.set(key, value);
  // Plain assignment would follow a key such as `__proto__`.
  else Object.defineProperty(map, String(key), { value, writable: true, enumerable: true, configurable: true });
}

export function entriesOf(map: MapValue): Iterable<readonly [unknown, unknown]> {
  return map instanceof Map ? map : Object.entries(map);
}
