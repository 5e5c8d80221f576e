import { className } from "../values/class-names.js";

/** What `${error['class'].name}` reads: a class's names, and no way to the class itself. */
export class ClassDescription {
  readonly #type: { readonly name: string };

  constructor(value: unknown) {
    this.#type = Object.getPrototypeOf(value)?.constructor ?? Object;
  }

  getName(): string {
    return className(this.#type);
  }

  getSimpleName(): string {
    return this.#type.name;
  }

  toString(): string {
    return `class ${this.getName()}`;
  }
}
