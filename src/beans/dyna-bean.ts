import { didYouMean } from "../diagnostics/nearest-name.js";
import { IllegalArgumentException } from "../values/exceptions.js";
import type { Accessors, Property } from "./property.js";
import type { Subscript } from "./property-path.js";
import type { PropertyType } from "./property-type.js";

export const PROPERTY = Symbol("property");
export const PROPERTY_NAMES = Symbol("property names");

/** A bean whose properties are not members of its class. */
export interface DynaBean {
  get(name: string, subscript?: Subscript): unknown;
  set(name: string, value: unknown): void;
  set(name: string, subscript: Subscript, value: unknown): void;
  contains(name: string, key: string): boolean;
  remove(name: string, key: string): void;
  getDynaClass(): DynaClass;
  [PROPERTY](name: string): Property | null;
  [PROPERTY_NAMES](): string[];
}

/** The arguments of `set` that follow the name. */
export type Assignment = [value: unknown] | [subscript: Subscript, value: unknown];

export function isDynaBean(value: unknown): value is DynaBean {
  return typeof value === "object" && value !== null && PROPERTY in value;
}

export class DynaProperty implements Property {
  readonly plain: Accessors;

  constructor(
    private readonly name: string,
    readonly type: PropertyType,
  ) {
    this.plain = dynaAccessors(name, type);
  }

  getName(): string {
    return this.name;
  }

  isIndexed(): boolean {
    return this.type.kind === "list";
  }

  isMapped(): boolean {
    return this.type.kind === "map";
  }
}

/** Goes through `get` and `set`, which an application's subclass may override. */
export function dynaAccessors(name: string, type: PropertyType): Accessors {
  return {
    getter: {
      type,
      get: (bean: DynaBean, subscript) => (subscript === undefined ? bean.get(name) : bean.get(name, subscript)),
    },
    setter: {
      type,
      set: (bean: DynaBean, value, subscript) =>
        subscript === undefined ? bean.set(name, value) : bean.set(name, subscript, value),
    },
  };
}

export class DynaClass {
  readonly #name: string;
  readonly #properties: ReadonlyMap<string, DynaProperty>;

  constructor(name: string, properties: readonly DynaProperty[]) {
    this.#name = name;
    this.#properties = new Map(properties.map((property) => [property.getName(), property]));
  }

  getName(): string {
    return this.#name;
  }

  getDynaProperty(name: string): DynaProperty | null {
    return this.#properties.get(name) ?? null;
  }

  getDynaProperties(): DynaProperty[] {
    return Array.from(this.#properties.values());
  }

  propertyNames(): string[] {
    return Array.from(this.#properties.keys());
  }

  requireProperty(name: string): DynaProperty {
    const property = this.#properties.get(name);
    if (property) return property;
    throw new IllegalArgumentException(
      `${this.#name} has no property "${name}".${didYouMean(name, this.#properties.keys())}`,
    );
  }
}
