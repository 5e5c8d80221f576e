import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import { JavaChar } from "../language/boxes.js";
import type { Unchecked } from "../language/untranslated.js";
import { Character } from "./character.js";
import { requireNonNull } from "./objects.js";
import { Double, Float, Integer, Long } from "./wrappers.js";

/** A `java.lang.Class` is the constructor itself. For a wrapper it is the object that holds the static members. */
export type JavaClass = Unchecked;

const PRIMITIVES: Readonly<Record<string, JavaClass>> = {
  string: String,
  number: Integer,
  bigint: Long,
  boolean: Boolean,
};

export function classOf(value: unknown): JavaClass {
  if (value instanceof JavaChar) return Character;
  if (value instanceof JavaDouble) return value instanceof JavaFloat ? Float : Double;
  return PRIMITIVES[typeof value] ?? requireNonNull(value).constructor ?? Object;
}

export function isInstance(type: JavaClass, value: unknown): boolean {
  if (value === null || value === undefined) return false;
  return classOf(value) === type || (typeof type === "function" && Object(value) instanceof type);
}

export function isAssignableFrom(type: JavaClass, other: JavaClass): boolean {
  return (
    type === other ||
    type === Object ||
    (typeof type === "function" && Object.create(other.prototype ?? null) instanceof type)
  );
}

export function superclassOf(type: JavaClass): JavaClass | null {
  if (type === Object) return null;
  const parent: unknown = Object.getPrototypeOf(type);
  return typeof parent === "function" && parent.prototype ? parent : Object;
}
