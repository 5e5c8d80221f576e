import type { ClassOf } from "../../java/language/classes.js";
import type { StoredType } from "./stored-type.js";
import { BUILT_IN_TYPES } from "./types/built-ins.js";
import { FLOW_TYPES } from "./types/flow.js";
import { FORM_TYPES } from "./types/forms.js";
import { JAVA_COLLECTION_TYPES } from "./types/java-collections.js";
import { JAVA_VALUE_TYPES } from "./types/java-values.js";
import { SERVICE_TYPES } from "./types/services.js";
import { TEXT_TYPES } from "./types/text.js";

const TYPES: readonly StoredType[] = [
  ...BUILT_IN_TYPES,
  ...TEXT_TYPES,
  ...FORM_TYPES,
  ...FLOW_TYPES,
  ...SERVICE_TYPES,
  ...JAVA_VALUE_TYPES,
  ...JAVA_COLLECTION_TYPES,
];

export interface Ancestry {
  /** The class and its superclasses, up to the first that has a stored type. */
  readonly subclasses: readonly ClassOf[];
  readonly base: StoredType | undefined;
}

/** The types of JavaScript and of Kingpost that a session can hold. */
export class Registry {
  readonly #byName = new Map(TYPES.map((type) => [type.name, type]));
  readonly #byPrototype = new Map(TYPES.flatMap((each) => (each.type ? [[each.type.prototype, each]] : [])));
  readonly #matchers = TYPES.filter((type) => type.matches);

  named(name: string): StoredType | undefined {
    return this.#byName.get(name);
  }

  /** The type of an object that is not of a subclass. */
  typeOf(value: object): StoredType | undefined {
    return this.#matchers.find((type) => type.matches?.(value)) ?? this.#byPrototype.get(Object.getPrototypeOf(value));
  }

  ancestryOf(prototype: object): Ancestry {
    const subclasses: ClassOf[] = [];
    let level: object | null = prototype;
    for (; level !== null && !this.#byPrototype.has(level); level = Object.getPrototypeOf(level)) {
      subclasses.push(level.constructor);
    }
    return { subclasses, base: level === null ? undefined : this.#byPrototype.get(level) };
  }
}
