import { isMap, type ListValue, sizeOf } from "../values/collections.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { isDynaBean, PROPERTY } from "./dyna-bean.js";
import { NestedNullError, NoSuchPropertyError, PropertyPathError } from "./errors.js";
import type { Accessors, Property } from "./property.js";
import { formatPath, type PropertyPath, type Subscript } from "./property-path.js";
import { readableNames, tableOf, writableNames } from "./property-table.js";
import type { PropertyType } from "./property-type.js";
import { entryProperty, type Guide, type Held, type Slot, valueIn } from "./walk.js";

/** Walks a path that the application's author wrote. It changes nothing on the way, and reports every mistake. */
export class TrustedGuide implements Guide {
  constructor(
    private readonly path: PropertyPath,
    readonly use: keyof Accessors,
  ) {}

  propertyOf(holder: Held, name: string): Property {
    const { value } = holder;
    if (value === null || value === undefined) throw nestedNull(this.path, -1);
    const property = isMap(value) ? entryProperty(holder, name) : findProperty(value, name);
    if (property) return property;
    throw noSuchProperty(value, name, name === this.path.at(-1)?.name ? this.use : "getter");
  }

  enter(slot: Slot, position: number): MaybeAsync<unknown> {
    if (!slot.accessors.getter) throw noSuchProperty(slot.holder, this.path[position]?.name ?? "", "getter");
    return andThen(valueIn(slot), (value) => {
      if (value === null || value === undefined) throw nestedNull(this.path, position);
      return value;
    });
  }

  beforeElement(list: ListValue, _type: PropertyType, index: number): void {
    if (index < sizeOf(list) || growsItself(list, index)) return;
    throw new PropertyPathError(`Index ${index} of "${formatPath(this.path)}" is outside a list of ${sizeOf(list)}.`);
  }

  mismatch(subscript: Subscript): never {
    const needed = typeof subscript === "number" ? `a list for [${subscript}]` : `a map for (${subscript})`;
    throw new PropertyPathError(`"${formatPath(this.path)}" needs ${needed}.`);
  }
}

/** A dyna property, or else a property of the class. */
export function findProperty(value: unknown, name: string): Property | null {
  if (typeof value === "function") return null;
  const bean: object = Object(value);
  return (isDynaBean(bean) ? bean[PROPERTY](name) : null) ?? tableOf(bean).find(bean, name);
}

/** Struts applications often hold rows in a list whose `get` adds those that are missing. */
export function growsItself(list: ListValue, index: number): boolean {
  if (!("get" in list) || typeof list.get !== "function") return false;
  try {
    list.get(index);
  } catch (error) {
    if (!isOutOfBounds(error)) throw error;
  }
  return index < sizeOf(list);
}

/** By name, since Java's exception classes are loaded only for translated code. */
export function isOutOfBounds(error: unknown): boolean {
  return error instanceof Error && error.name.endsWith("IndexOutOfBoundsException");
}

export function nestedNull(path: PropertyPath, position: number): NestedNullError {
  const culprit = position < 0 ? "the bean" : `"${formatPath(path.slice(0, position + 1))}"`;
  return new NestedNullError(`Cannot follow "${formatPath(path)}", because ${culprit} is null.`);
}

export function noSuchProperty(value: unknown, name: string, use: keyof Accessors): NoSuchPropertyError {
  const bean: object = Object(value);
  const owner = isDynaBean(bean) ? bean.getDynaClass().getName() : Object.getPrototypeOf(bean)?.constructor?.name;
  if (use === "getter") return new NoSuchPropertyError(owner || "The value", name, "readable", readableNames(bean));
  return new NoSuchPropertyError(owner || "The value", name, "writable", writableNames(bean));
}
