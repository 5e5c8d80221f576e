import { IllegalArgumentException } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";
import { notNull } from "./boxes.js";
import { type ClassOf, className } from "./classes.js";

const declarations = new WeakMap<object, { readonly names: readonly string[]; readonly constants: Enum[] }>();

/** Gives the names of the constants that an enum is about to create, in order. */
export function declareEnum(type: ClassOf<Enum>, ...names: string[]): void {
  declarations.set(type, { names, constants: [] });
}

export abstract class Enum {
  #name: string;
  readonly #ordinal: int;

  constructor() {
    const type = this.getDeclaringClass();
    const { names, constants } = declarations.get(type) ?? { names: [], constants: [] };
    declarations.set(type, { names, constants });
    this.#name = names[constants.length] ?? "";
    this.#ordinal = constants.push(this) - 1;
  }

  static values<T extends Enum>(this: ClassOf<T>): T[] {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the enum that is asked about.
    return enumConstants(this);
  }

  static valueOf<T extends Enum>(this: ClassOf<T>, name: string | null): T {
    // biome-ignore lint/complexity/noThisInStatic: `this` is the enum that is asked about.
    return enumConstant(this, notNull(name));
  }

  /** For a constant that `declareEnum` has not named. */
  named(name: string): this {
    this.#name = name;
    return this;
  }

  name(): string {
    return this.#name;
  }

  ordinal(): int {
    return this.#ordinal;
  }

  compareTo(other: Enum): int {
    return this.#ordinal - other.ordinal();
  }

  /** A constant with a body of its own belongs to a subclass of its enum. */
  getDeclaringClass(): ClassOf<this> {
    let type = this.constructor;
    while (Object.getPrototypeOf(type) !== Enum) type = Object.getPrototypeOf(type);
    return type;
  }

  toString(): string {
    return this.#name;
  }
}

function enumConstants<T extends Enum>(type: ClassOf<T>): T[] {
  return [...(declarations.get(type)?.constants ?? [])] as T[];
}

function enumConstant<T extends Enum>(type: ClassOf<T>, name: string): T {
  const constant = enumConstants(type).find((candidate) => candidate.name() === name);
  if (!constant) throw new IllegalArgumentException(`No enum constant ${className(type).replaceAll("$", ".")}.${name}`);
  return constant;
}
