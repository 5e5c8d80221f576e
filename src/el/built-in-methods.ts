import { elementAt, entriesOf, isCollection, isList, isMap, type MapValue, sizeOf } from "../values/collections.js";
import { JavaDouble } from "../values/floating-point.js";
import { toElText as text, toDouble, toInt, toLong } from "./coerce.js";
import { compare, sameObject } from "./comparison.js";
import { ELException } from "./errors.js";
import { entryOf } from "./members.js";

/** The Java methods that an expression can call on values which JavaScript has built in. None changes its target. */
type Methods<Target> = Readonly<Record<string, (target: Target, ...parameters: unknown[]) => unknown>>;

const STRING: Methods<string> = {
  charAt: (s, index) => s[checked(index, s.length - 1)],
  compareTo: (s, other) => compare(s, text(other)),
  concat: (s, other) => s + text(other),
  contains: (s, part) => s.includes(text(part)),
  endsWith: (s, part) => s.endsWith(text(part)),
  equals: sameObject,
  equalsIgnoreCase: (s, other) => s.toLowerCase() === text(other).toLowerCase(),
  indexOf: (s, part, from) => s.indexOf(text(part), toInt(from)),
  isBlank: (s) => s.trim() === "",
  isEmpty: (s) => s === "",
  lastIndexOf: (s, part, from = s.length) => s.lastIndexOf(text(part), toInt(from)),
  length: (s) => s.length,
  matches: (s, pattern) => new RegExp(`^(?:${text(pattern)})$`).test(s),
  replace: (s, part, by) => s.replaceAll(text(part), () => text(by)),
  replaceAll: (s, pattern, by) => s.replace(new RegExp(text(pattern), "g"), text(by)),
  replaceFirst: (s, pattern, by) => s.replace(new RegExp(text(pattern)), text(by)),
  split: (s, pattern) => withoutEmptyEnd(s.split(new RegExp(text(pattern)))),
  startsWith: (s, part, from) => s.startsWith(text(part), toInt(from)),
  substring: (s, from, to = s.length) => s.slice(checked(from, toInt(to)), checked(to, s.length)),
  toLowerCase: (s) => s.toLowerCase(),
  toUpperCase: (s) => s.toUpperCase(),
  trim: (s) => s.trim(),
};

const NUMBER: Methods<unknown> = {
  compareTo: compare,
  doubleValue: (n) => new JavaDouble(toDouble(n)),
  equals: sameObject,
  intValue: toInt,
  longValue: toLong,
};

const BOOLEAN: Methods<boolean> = { booleanValue: (b) => b, equals: sameObject };

const DATE: Methods<Date> = {
  after: (date, other) => compare(date, other) > 0,
  before: (date, other) => compare(date, other) < 0,
  compareTo: compare,
  equals: sameObject,
  getTime: (date) => date.getTime(),
};

const COLLECTION: Methods<Iterable<unknown>> = {
  contains: (values, wanted) => Array.from(values).some((value) => sameObject(value, wanted)),
  isEmpty: (values) => sizeOf(values) === 0,
  iterator: (values) => Array.from(values),
  size: sizeOf,
  toArray: (values) => Array.from(values),
};

const LIST: Methods<unknown[]> = {
  ...COLLECTION,
  get: (list, index) => elementAt(list, checked(index, list.length - 1)),
  indexOf: (list, wanted) => list.findIndex((value) => sameObject(value, wanted)),
  subList: (list, from, to) => Array.from(list).slice(checked(from, toInt(to)), checked(to, list.length)),
};

const MAP: Methods<MapValue> = {
  containsKey: (map, wanted) => Array.from(entriesOf(map)).some(([key]) => sameObject(key, wanted)),
  containsValue: (map, wanted) => Array.from(entriesOf(map)).some(([, value]) => sameObject(value, wanted)),
  entrySet: (map) => Array.from(entriesOf(map), ([key, value]) => ({ key, value })),
  get: (map, key) => entryOf(map, key),
  getOrDefault: (map, key, fallback) => entryOf(map, key) ?? fallback,
  isEmpty: (map) => sizeOf(map) === 0,
  keySet: (map) => Array.from(entriesOf(map), ([key]) => key),
  size: sizeOf,
  values: (map) => Array.from(entriesOf(map), ([, value]) => value),
};

export function builtInMethodsOf(value: unknown): Methods<never> {
  if (typeof value === "string") return STRING;
  if (typeof value === "boolean") return BOOLEAN;
  if (typeof value === "number" || typeof value === "bigint" || value instanceof JavaDouble) return NUMBER;
  if (value instanceof Date) return DATE;
  if (isList(value)) return LIST;
  if (isMap(value)) return MAP;
  return isCollection(value) ? COLLECTION : {};
}

function checked(value: unknown, last: number): number {
  const index = toInt(value);
  if (index < 0 || index > last) throw new ELException(`The index ${index} is out of range.`);
  return index;
}

function withoutEmptyEnd(parts: string[]): string[] {
  return parts.length === 1 ? parts : parts.slice(0, parts.findLastIndex((part) => part !== "") + 1);
}
