import { currentEnvironment } from "../app/environment.js";
import { constructed } from "../values/construction.js";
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
    if (Array.isArray(collection)) collection.push(element);
    else (collection as Pick<Set<unknown>, "add">).add(element);
  }
  return collection;
}

/** Gives a promise if the value is a translated bean whose constructor is still at work. */
export function whenConstructed(value: unknown): unknown {
  return typeof value === "object" && value !== null ? constructed(value) : value;
}

function instantiate<T extends object>(type: AnyClass<T>): T {
  // `abstract` does not exist at run time.
  return new (type as new () => T)();
}

/**
 * The collections that lazy beans make for themselves. Translated code calls Java's methods on them, so they are
 * of Java's classes, once the form factory has loaded those.
 */
export const LAZY_CLASSES = { list: "java.util.ArrayList", map: "java.util.HashMap" } as const;

export function newLazyCollection(kind: keyof typeof LAZY_CLASSES): object {
  const type = currentEnvironment()?.classes.loaded(LAZY_CLASSES[kind]) ?? (kind === "list" ? Array : Map);
  return instantiate(type as AnyClass);
}
