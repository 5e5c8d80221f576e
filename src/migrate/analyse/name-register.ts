import { ancestorsOf } from "../model/hierarchy.js";
import { type ClassSymbol, isPageClass, type MemberSymbol, type MethodSymbol } from "../model/symbols.js";
import type { Program } from "./program.js";
import { isReservedName } from "./reserved-names.js";

/** JavaScript gives these a meaning on every object: an object with `then` cannot be returned from an async method. */
const ON_OBJECTS = ["constructor", "then", "valueOf", "toJSON", "__proto__"];
const ON_CLASSES = ["name", "prototype", "caller", "arguments", "constructor", "then"];

/** What the TypeScript classes behind these have besides their Java members. */
const INHERITED_FROM_JAVASCRIPT: Readonly<Record<string, readonly string[]>> = {
  "java.lang.Throwable": ["name", "message", "stack", "cause"],
  "java.lang.Enum": ["named"],
  "java.util.List": Object.getOwnPropertyNames(Array.prototype),
};

/** The name under which the library calls an application's override. */
export function overrideNameOf({ name, template }: MethodSymbol): string {
  return /^\$this\.(\w+)\(/.exec(template ?? "")?.[1] ?? name;
}

/** The names in use on each class. JavaScript has one space for fields and methods, inherited or not. */
export class NameRegister {
  readonly #program: Program;
  readonly #isStatic: boolean;
  readonly #taken = new Map<ClassSymbol, Set<string>>();

  constructor(program: Program, isStatic: boolean) {
    this.#program = program;
    this.#isStatic = isStatic;
  }

  isFree(name: string, owners: readonly ClassSymbol[]): boolean {
    if (owners.some((owner) => isPageClass(owner) && clashesInPage(name, owner))) return false;
    return this.#heirsOf(owners).every((heir) => !this.#namesOn(heir).has(name));
  }

  take(name: string, owners: readonly ClassSymbol[]): string {
    for (const heir of this.#heirsOf(owners)) this.#namesOn(heir).add(name);
    return name;
  }

  /** The first of the candidates that is free, or else the last with a number. */
  takeFirstFree(candidates: readonly string[], owners: readonly ClassSymbol[]): string {
    let name = candidates.find((candidate) => this.isFree(candidate, owners));
    for (let number = 2; name === undefined; number++) {
      const numbered = `${candidates.at(-1)}${number}`;
      if (this.isFree(numbered, owners)) name = numbered;
    }
    return this.take(name, owners);
  }

  #heirsOf(owners: readonly ClassSymbol[]): readonly ClassSymbol[] {
    // The static members of an interface do not reach the classes that implement it.
    return owners.flatMap((owner) =>
      this.#isStatic && owner.kind === "interface" ? owner : this.#program.descendantsOf(owner),
    );
  }

  #namesOn(symbol: ClassSymbol): Set<string> {
    const names = this.#taken.get(symbol) ?? new Set(this.#namesFromLibrary(symbol));
    this.#taken.set(symbol, names);
    return names;
  }

  #namesFromLibrary(symbol: ClassSymbol): string[] {
    const inherited = ancestorsOf(symbol).flatMap(({ library, fullName, fields, methods }) => {
      if (!library) return [];
      // A static method may hide the library's, and configuration may well name it.
      const members = [...fields, ...(this.#isStatic ? [] : methods)].filter(
        (member) => member.static === this.#isStatic && !isOnlyInJava(member),
      );
      const names = members.map((member) => (member.kind === "field" ? member.name : overrideNameOf(member)));
      return this.#isStatic ? names : [...names, ...(INHERITED_FROM_JAVASCRIPT[fullName] ?? [])];
    });
    return [...inherited, ...(this.#isStatic ? ON_CLASSES : ON_OBJECTS)];
  }
}

/** A page's members become plain variables, which its scriptlets' own would hide. */
function clashesInPage(name: string, page: ClassSymbol): boolean {
  return isReservedName(name) || page.declaration?.unit.localNames.has(name) === true;
}

/** `Object.clone` and `finalize`, which nothing calls by name, so that an action may have a `clone` of its own. */
function isOnlyInJava({ owner, visibility }: MemberSymbol): boolean {
  return owner.fullName === "java.lang.Object" && visibility === "protected";
}
