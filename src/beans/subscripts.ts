/** `get(name, index)`, `set(name, key, value)` and their like, on the value of a dyna property. */
import {
  elementAt,
  hasKey,
  isList,
  isMap,
  type ListValue,
  type MapValue,
  putValue,
  setElement,
  sizeOf,
  valueAt,
} from "../values/collections.js";
import { convert } from "./convert.js";
import { PropertyPathError } from "./errors.js";
import type { Subscript } from "./property-path.js";
import { ANY, isObjectLiteral, type PropertyType } from "./property-type.js";

export function getPart(name: string, whole: unknown, subscript: Subscript): unknown {
  if (typeof subscript === "string") return valueAt(asMap(name, whole), subscript);
  return elementAt(listHolding(name, whole, subscript), subscript);
}

export function setPart(name: string, whole: unknown, type: PropertyType, subscript: Subscript, value: unknown): void {
  if (typeof subscript === "string") putValue(asMap(name, whole), subscript, value);
  else setElement(listHolding(name, whole, subscript), subscript, convert(value, elementTypeOf(type)));
}

export function containsKey(name: string, whole: unknown, key: string): boolean {
  return hasKey(asMap(name, whole), key);
}

export function removeKey(name: string, whole: unknown, key: string): void {
  const map = asMap(name, whole);
  if (map instanceof Map) map.delete(key);
  else if (isObjectLiteral(map)) delete map[key];
  else if ("remove" in map && typeof map.remove === "function") map.remove(key);
}

export function elementTypeOf(type: PropertyType): PropertyType {
  return type.kind === "list" ? type.element : ANY;
}

export function asList(name: string, whole: unknown): ListValue {
  if (isList(whole)) return whole;
  throw new PropertyPathError(`The property "${name}" holds no list.`);
}

function asMap(name: string, whole: unknown): MapValue {
  if (isMap(whole)) return whole;
  throw new PropertyPathError(`The property "${name}" holds no map.`);
}

function listHolding(name: string, whole: unknown, index: number): ListValue {
  const list = asList(name, whole);
  if (index >= 0 && index < sizeOf(list)) return list;
  throw new PropertyPathError(`Index ${index} is outside "${name}", a list of ${sizeOf(list)}.`);
}
