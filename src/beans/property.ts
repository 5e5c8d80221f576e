import type { Subscript } from "./property-path.js";
import type { PropertyType } from "./property-type.js";

/** The ways to read and write one property. Any of them may return a promise. */
export interface Property {
  /** The value as a whole. */
  readonly plain?: Accessors;
  /** `getLine(index)` and `setLine(index, line)`. */
  readonly indexed?: Accessors;
  /** `getValue(key)` and `setValue(key, value)`. */
  readonly mapped?: Accessors;
}

export interface Accessors {
  readonly getter?: Getter;
  readonly setter?: Setter;
}

export interface Getter {
  readonly type: PropertyType;
  /** What `get` does, as an expression about `bean`. */
  readonly code?: string;
  get(bean: object, subscript?: Subscript): unknown;
}

export interface Setter {
  readonly type: PropertyType;
  readonly isMethod?: boolean;
  set(bean: object, value: unknown, subscript?: Subscript): unknown;
}
