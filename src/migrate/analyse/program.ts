import { ancestorsOf } from "../model/hierarchy.js";
import { MultiMap } from "../model/multi-map.js";
import type { ClassSymbol } from "../model/symbols.js";
import { classDeclaredBy, codeMembersOf, codeOf, walk } from "../model/walk.js";

/** Every class of the application, the local and anonymous ones too. */
export class Program {
  /** A class comes after those that it extends. */
  readonly classes: ClassSymbol[] = [];
  readonly #descendants = new MultiMap<ClassSymbol, ClassSymbol>();

  constructor(topLevel: readonly ClassSymbol[]) {
    for (const symbol of topLevel) this.#add(symbol);
    const depths = new Map(this.classes.map((symbol) => [symbol, ancestorsOf(symbol).length]));
    this.classes.sort((one, other) => (depths.get(one) ?? 0) - (depths.get(other) ?? 0));
  }

  #add(symbol: ClassSymbol): void {
    this.classes.push(symbol);
    for (const ancestor of ancestorsOf(symbol)) this.#descendants.add(ancestor, symbol);
    for (const nested of symbol.nested.values()) this.#add(nested);
    walk(codeMembersOf(symbol).flatMap(codeOf), (node) => {
      const declared = classDeclaredBy(node);
      if (declared) this.#add(declared);
    });
  }

  /** The class itself is one of them, if it is the application's. */
  descendantsOf(symbol: ClassSymbol): readonly ClassSymbol[] {
    return this.#descendants.get(symbol);
  }
}
