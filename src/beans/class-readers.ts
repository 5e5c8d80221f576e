import { compileFunction } from "node:vm";
import type { Getter } from "./property.js";

/** Reads one property from the instances of one class, and gives `OTHER_CLASS` for any other bean. */
export type ClassReader = (bean: object) => unknown;

export const OTHER_CLASS = Symbol("other class");

const compiled = new WeakMap<Getter, ClassReader>();

export function forClassOf(sample: unknown, read: (bean: object) => unknown): ClassReader {
  const prototype: unknown = Object.getPrototypeOf(sample);
  return (bean) => (Object.getPrototypeOf(bean) === prototype ? read(bean) : OTHER_CLASS);
}

/** The engine specialises code for the classes it meets, and shared code meets them all. So a property gets its own. */
export function compiledReader(sample: object, getter: Getter): ClassReader {
  const type = sample.constructor;
  if (getter.code === undefined || type?.prototype !== Object.getPrototypeOf(sample)) {
    return forClassOf(sample, getter.get);
  }
  let reader = compiled.get(getter);
  if (reader === undefined) {
    const source = `return (bean) => (bean.constructor === type ? ${getter.code} : other);`;
    reader = compileFunction(source, ["type", "other"])(type, OTHER_CLASS) as ClassReader;
    compiled.set(getter, reader);
  }
  return reader;
}
