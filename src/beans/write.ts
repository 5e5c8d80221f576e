import { isMap } from "../values/collections.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { type ConversionOptions, convert, isNumber } from "./convert.js";
import { type PropertyPath, parsePath } from "./property-path.js";
import { ANY, type PropertyType, typeOfValue } from "./property-type.js";
import { findProperty, noSuchProperty, TrustedGuide } from "./trusted-guide.js";
import { valueIn, walk } from "./walk.js";

/** Sets one property, converting the value to its type. */
export function writeProperty(
  bean: unknown,
  name: string,
  value: unknown,
  options?: ConversionOptions,
): MaybeAsync<void> {
  return write(bean, [{ name, subscript: null }], value, options);
}

export function writePath(bean: unknown, path: string, value: unknown, options?: ConversionOptions): MaybeAsync<void> {
  return write(bean, parsePath(path), value, options);
}

export function isWritable(bean: unknown, name: string): boolean {
  return writableType(bean, name) !== null;
}

export function writableType(bean: unknown, name: string): PropertyType | null {
  if (isMap(bean)) return ANY;
  const { getter, setter } = findProperty(bean, name)?.plain ?? {};
  if (setter?.type.kind !== "inferred") return setter?.type ?? null;
  return setter.isMethod ? ANY : typeOfValue(getter?.get(Object(bean)));
}

function write(bean: unknown, path: PropertyPath, value: unknown, options?: ConversionOptions): MaybeAsync<void> {
  return andThen(walk(bean, path, new TrustedGuide(path, "setter")), (slot) => {
    const setter = slot?.accessors.setter;
    if (!slot || !setter) throw noSuchProperty(slot?.holder, path.at(-1)?.name ?? "", "setter");
    const assign = (type: PropertyType): MaybeAsync<void> =>
      andThen(setter.set(slot.holder, convert(value, type, options), slot.subscript), () => undefined);
    if (setter.type.kind !== "inferred" || slot.subscript !== undefined || isMap(slot.holder))
      return assign(setter.type);
    if (!isText(value) && !isNumber(value)) return assign(ANY);
    // A guess at the type is good for reading text and unboxing numbers, and no reason to change any other value.
    return andThen(valueIn(slot), (present) => assign(isText(value) || isNumber(present) ? typeOfValue(present) : ANY));
  });
}

function isText(value: unknown): boolean {
  return typeof value === "string" || (Array.isArray(value) && value.every((each) => typeof each === "string"));
}
