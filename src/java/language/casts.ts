import { asThrowable, Throwable } from "../../values/exceptions.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import type { char, double, float, int, long } from "../../values/java-types.js";
import { Markup } from "../../values/markup.js";
import { ClassCastException } from "../lang/exceptions.js";
import { JavaChar } from "./boxes.js";
import { type ClassOf, className } from "./classes.js";

const objectsBehind = new WeakMap<object, unknown>();

/** Java's checked cast, which lets null through. */
export function cast<T>(value: unknown, type: ClassOf<T>): T {
  if (value === null || value === undefined) return null as T;
  const object = asObject(value);
  if (object instanceof (type as unknown as typeof Object)) return object as T;
  // An error from a request attribute has passed through no catch.
  if (object instanceof Error && !(object instanceof Throwable)) return cast(asThrowable(object), type);
  return refuse(object, className(type));
}

export function asString(value: unknown): string | null {
  // Text that a page captured is a String in Java.
  if (typeof value === "string" || value instanceof Markup) return value.toString();
  return nullOrRefuse(value, "java.lang.String");
}

export function asInteger(value: unknown): int | null {
  return typeof value === "number" ? value : nullOrRefuse(value, "java.lang.Integer");
}

export function asLong(value: unknown): long | null {
  return typeof value === "bigint" ? value : nullOrRefuse(value, "java.lang.Long");
}

/** Takes a plain number too, since hand-written code and declared properties do not box. */
export function asDouble(value: unknown): double | null {
  if (value instanceof JavaDouble && !(value instanceof JavaFloat)) return value.value;
  return typeof value === "number" ? value : nullOrRefuse(value, "java.lang.Double");
}

export function asFloat(value: unknown): float | null {
  if (value instanceof JavaFloat) return value.value;
  return typeof value === "number" ? value : nullOrRefuse(value, "java.lang.Float");
}

export function asBoolean(value: unknown): boolean | null {
  return typeof value === "boolean" ? value : nullOrRefuse(value, "java.lang.Boolean");
}

export function asCharacter(value: unknown): char | null {
  if (value instanceof JavaChar) return value.value;
  return typeof value === "string" && value.length === 1 ? value : nullOrRefuse(value, "java.lang.Character");
}

export function asArray<T>(value: unknown): T[] | null {
  return isJavaArray(value) ? (value as T[]) : nullOrRefuse(value, "an array");
}

/** Java's lists are subclasses of `Array`. */
function isJavaArray(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.constructor === Array;
}

/** An array does not know its type, so its elements are asked. */
export function isArrayOf(value: unknown, isElement: (element: unknown) => boolean): boolean {
  return isJavaArray(value) && value.every((element) => element === null || isElement(element));
}

/** An object that implements a functional interface of the library, as the plain function that the library takes. */
export function asFunction<F>(value: unknown, method: string): F {
  if (value === null || typeof value === "function") return value as F;
  const implementation: unknown = Reflect.get(Object(value), method);
  if (typeof implementation !== "function") return refuse(value, `a class with ${method}()`);
  const bound: object = implementation.bind(value);
  objectsBehind.set(bound, value);
  return bound as F;
}

/** Undoes `asFunction`. */
export function asObject(value: unknown): unknown {
  return typeof value === "function" ? (objectsBehind.get(value) ?? value) : value;
}

function nullOrRefuse(value: unknown, wanted: string): null {
  return value === null || value === undefined ? null : refuse(value, wanted);
}

const WRAPPER_NAMES: Readonly<Record<string, string>> = {
  string: "java.lang.String",
  number: "java.lang.Integer",
  bigint: "java.lang.Long",
  boolean: "java.lang.Boolean",
};

function refuse(value: unknown, wanted: string): never {
  const actual = WRAPPER_NAMES[typeof value] ?? className(Object(value).constructor ?? Object);
  throw new ClassCastException(`class ${actual} cannot be cast to class ${wanted}`);
}
