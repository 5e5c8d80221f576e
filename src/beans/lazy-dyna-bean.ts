import { type ListValue, setElement, sizeOf } from "../values/collections.js";
import { convert } from "./convert.js";
import {
  type Assignment,
  type DynaBean,
  DynaClass,
  DynaProperty,
  dynaAccessors,
  PROPERTY,
  PROPERTY_NAMES,
} from "./dyna-bean.js";
import { newContainer, newLazyCollection, zeroOf } from "./new-values.js";
import type { Property } from "./property.js";
import type { Subscript } from "./property-path.js";
import { ANY, INFERRED, type PropertyType, typeOfValue } from "./property-type.js";
import { asList, containsKey, elementTypeOf, getPart, removeKey, setPart } from "./subscripts.js";

export const DECLARE = Symbol("declare");

/** A bean that takes any property, and makes lists and maps when a subscript calls for one. */
export class LazyDynaBean implements DynaBean {
  protected readonly dynaValues = new Map<string, unknown>();
  #declared = new DynaClass("LazyDynaBean", []);
  #restricted = false;

  /** Gives some properties a type. A restricted bean takes no others. */
  [DECLARE](declared: DynaClass, restricted: boolean): void {
    this.#declared = declared;
    this.#restricted = restricted;
  }

  get(name: string, subscript?: Subscript): unknown {
    if (subscript === undefined) return this.dynaValues.get(name) ?? null;
    return getPart(name, this.#containerFor(name, subscript), subscript);
  }

  set(name: string, value: unknown): void;
  set(name: string, subscript: Subscript, value: unknown): void;
  set(name: string, ...assignment: Assignment): void {
    const type = this.#typeOf(name);
    if (assignment.length === 1) this.dynaValues.set(name, convert(assignment[0], type));
    else setPart(name, this.#containerFor(name, assignment[0]), type, ...assignment);
  }

  contains(name: string, key: string): boolean {
    return this.get(name) !== null && containsKey(name, this.get(name), key);
  }

  remove(name: string, key: string): void {
    if (this.get(name) !== null) removeKey(name, this.get(name), key);
  }

  getMap(): Map<string, unknown> {
    return this.dynaValues;
  }

  getDynaClass(): DynaClass {
    const describe = (name: string): DynaProperty =>
      this.#declared.getDynaProperty(name) ?? new DynaProperty(name, typeOfValue(this.get(name)));
    return new DynaClass(this.#declared.getName(), this[PROPERTY_NAMES]().map(describe));
  }

  [PROPERTY](name: string): Property | null {
    if (this.#restricted && this.#declared.getDynaProperty(name) === null) return null;
    const type = this.#typeOf(name);
    return {
      plain: dynaAccessors(name, type),
      indexed: dynaAccessors(name, elementTypeOf(type)),
      mapped: dynaAccessors(name, ANY),
    };
  }

  [PROPERTY_NAMES](): string[] {
    return Array.from(this.dynaValues.keys());
  }

  #typeOf(name: string): PropertyType {
    if (this.#restricted) return this.#declared.requireProperty(name).type;
    return this.#declared.getDynaProperty(name)?.type ?? INFERRED;
  }

  #containerFor(name: string, subscript: Subscript): unknown {
    const type = this.#typeOf(name);
    const needed = typeof subscript === "number" ? "list" : "map";
    if (this.get(name) === null && (type.kind === needed || type.kind === "inferred")) {
      this.dynaValues.set(name, newLazyCollection(needed));
    }
    const container = this.get(name);
    if (typeof subscript === "number") grow(asList(name, container), elementTypeOf(type), subscript);
    return container;
  }
}

function grow(list: ListValue, element: PropertyType, index: number): void {
  for (let next = sizeOf(list); next <= index; next++) setElement(list, next, newContainer(element) ?? zeroOf(element));
}
