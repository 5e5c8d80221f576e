import { JavaDouble, JavaFloat } from "../values/floating-point.js";
import type { AnyClass } from "./declarations.js";
import { isScalar, type ListType, type PropertyType } from "./property-type.js";
import { SCALARS } from "./scalars.js";

/** What a variable of the type holds before anything is put in it. */
export function zeroOf(type: PropertyType): unknown {
  if (!isScalar(type) || type.nullable) return null;
  if (type.kind === "string") return "";
  if (type.kind === "char") return "\0";
  if (type.boxed) return type.kind === "float" ? new JavaFloat(0) : new JavaDouble(0);
  return SCALARS[type.kind].zero ?? null;
}

/** A new, empty list, map or bean. Null for other types, and for a class that needs arguments. */
export function newContainer(type: PropertyType): object | null {
  if (type.kind === "list") return newCollection(type, []);
  if (type.kind === "map") return type.type ? instantiate(type.type) : {};
  return type.kind === "bean" && type.type.length === 0 ? instantiate(type.type) : null;
}

export function newCollection({ type }: ListType, elements: unknown[]): object {
  if (type === undefined) return elements;
  const collection = instantiate(type);
  for (const element of elements) {
    if (collection instanceof Set) collection.add(element);
    else if (Array.isArray(collection)) collection.push(element);
  }
  return collection;
}

export function instantiate<T extends object>(type: AnyClass<T>): T {
  // `abstract` does not exist at run time.
  return new (type as new () => T)();
}
