import { DynaClass, DynaProperty } from "../beans/dyna-bean.js";
import type { PropertyType } from "../beans/property-type.js";

/** Gives a form the `FormClass` of its `<form-bean>`: when it is new, and when it has come from a session store. */
export const ATTACH = Symbol("attach");

/** One `<form-property>`. */
export class FormProperty extends DynaProperty {
  constructor(
    name: string,
    type: PropertyType,
    /** Each form gets a value of its own. */
    readonly initial: () => unknown,
    /** `true`, or the request methods for which `reset` restores the initial value. */
    private readonly resetWords: readonly string[],
  ) {
    super(name, type);
  }

  resetsOn(method: string): boolean {
    return this.resetWords.includes("true") || this.resetWords.includes(method.toLowerCase());
  }
}

/** The properties that a `<form-bean>` lists. */
export class FormClass extends DynaClass {
  constructor(
    name: string,
    readonly properties: readonly FormProperty[],
    /** Whether a lazy form refuses other properties. */
    readonly restricted = false,
  ) {
    super(name, properties);
  }
}
