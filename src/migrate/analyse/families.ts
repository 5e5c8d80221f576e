import { ancestorsOf, overriddenBy } from "../model/hierarchy.js";
import type { ClassSymbol, MethodSymbol } from "../model/symbols.js";
import type { Program } from "./program.js";

/** Methods of the application that override one another. They share their name, and are async together. */
export interface Family {
  readonly members: MethodSymbol[];
  /** The library's methods that they override. */
  readonly overrides: MethodSymbol[];
}

export class Families {
  readonly #families = new Map<MethodSymbol, Family>();

  constructor(program: Program) {
    for (const symbol of program.classes) {
      for (const method of [...symbol.methods, ...inheritedForInterfaces(symbol)]) {
        for (const overridden of overriddenBy(method, symbol)) this.#join(this.of(method), overridden);
      }
    }
  }

  of(method: MethodSymbol): Family {
    const family = this.#families.get(method) ?? { members: [method], overrides: [] };
    this.#families.set(method, family);
    return family;
  }

  #join(family: Family, overridden: MethodSymbol): void {
    if (overridden.owner.library) {
      if (!family.overrides.includes(overridden)) family.overrides.push(overridden);
      return;
    }
    const older = this.of(overridden);
    if (older === family) return;
    older.members.push(...family.members);
    older.overrides.push(...family.overrides.filter((method) => !older.overrides.includes(method)));
    for (const member of family.members) this.#families.set(member, older);
  }
}

/** A class can satisfy its interfaces with methods from a superclass that has never heard of them. */
function inheritedForInterfaces(symbol: ClassSymbol): MethodSymbol[] {
  const wanted = new Set(
    symbol.interfaces
      .flatMap((type) => ancestorsOf(type.symbol))
      .flatMap(({ methods }) => methods.map(({ name }) => name)),
  );
  if (wanted.size === 0) return [];
  const inherited = ancestorsOf(symbol).filter((ancestor) => ancestor !== symbol && ancestor.declaration);
  return inherited.flatMap(({ methods }) => methods.filter(({ name }) => wanted.has(name)));
}
