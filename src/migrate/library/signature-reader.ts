import type { ClassSymbol } from "../model/symbols.js";
import { arrayOf, classType, type JavaType, primitiveNamed, type TypeVariable, UNCHECKED } from "../model/types.js";

export type FindClass = (name: string) => ClassSymbol | undefined;

/** Reads the names and types on one line of the library description. */
export class SignatureReader {
  readonly #tokens: string[];
  readonly #findClass: FindClass;
  readonly #variables: TypeVariable[];

  constructor(text: string, findClass: FindClass, variables: readonly TypeVariable[]) {
    this.#tokens = Array.from(text.match(/\.\.\.|\[\]|\w+(?:\.\w+)*|\S/g) ?? []);
    this.#findClass = findClass;
    this.#variables = [...variables];
  }

  take(token: string): boolean {
    if (this.#tokens[0] !== token) return false;
    this.#tokens.shift();
    return true;
  }

  expect(token: string): void {
    if (!this.take(token)) throw new Error(`"${token}" should stand before "${this.#tokens.join(" ")}"`);
  }

  end(): void {
    if (this.#tokens.length > 0) throw new Error(`"${this.#tokens.join(" ")}" is left over`);
  }

  name(): string {
    const name = this.#tokens.shift();
    if (name === undefined || !/^\w/.test(name)) throw new Error("a name is missing");
    return name;
  }

  list<T>(readItem: () => T, separator = ","): T[] {
    const items = [readItem()];
    while (this.take(separator)) items.push(readItem());
    return items;
  }

  typeParameters(): TypeVariable[] {
    if (!this.take("<")) return [];
    const parameters = this.list(() => {
      const variable: TypeVariable = { kind: "variable", name: this.name(), bounds: [] };
      this.#variables.unshift(variable);
      if (this.take("extends")) variable.bounds = this.list(() => this.type(), "&");
      return variable;
    });
    this.expect(">");
    return parameters;
  }

  type(): JavaType {
    if (this.take("?")) return this.take("extends") || this.take("super") ? this.type() : UNCHECKED;
    const name = this.name();
    let type = primitiveNamed(name) ?? this.#variables.find((variable) => variable.name === name) ?? this.#class(name);
    while (this.take("[]")) type = arrayOf(type);
    return type;
  }

  #class(name: string): JavaType {
    const symbol = this.#findClass(name);
    if (!symbol) throw new Error(`${name} is unknown or ambiguous`);
    if (!this.take("<")) return classType(symbol);
    const typeArguments = this.list(() => this.type());
    this.expect(">");
    return classType(symbol, typeArguments);
  }
}
