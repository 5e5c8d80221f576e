import { ancestorsOf, findMethods, ownType, signatureIn } from "../model/hierarchy.js";
import { MultiMap } from "../model/multi-map.js";
import {
  type ClassSymbol,
  type FieldSymbol,
  isPageClass,
  type MemberSymbol,
  type MethodSymbol,
  OUTER_FIELD,
} from "../model/symbols.js";
import { isObject } from "../model/types.js";
import { accessorStem, type Property, trivialProperties } from "./accessors.js";
import type { Construction } from "./construction.js";
import type { Families, Family } from "./families.js";
import { NameRegister, overrideNameOf } from "./name-register.js";
import { byClaim, overloadNames } from "./overload-names.js";
import type { Program } from "./program.js";

/** Overloads that Kingpost calls by one name. A method of that name picks among them by the number of arguments. */
export interface Dispatcher {
  readonly name: string;
  readonly methods: readonly MethodSymbol[];
  /** The overloads that the library's superclass has under this name, and that remain its own. */
  readonly inherited: readonly MethodSymbol[];
}

/** Gives each member its TypeScript name. Java has overloads, and fields and methods of one name; JavaScript has not. */
export class MemberNames {
  readonly #program: Program;
  readonly #families: Families;
  readonly #instance: NameRegister;
  readonly #static: NameRegister;
  readonly #names = new Map<Family | FieldSymbol, string>();
  readonly #properties = new Map<MemberSymbol, Property>();
  readonly #dispatchers = new MultiMap<ClassSymbol, Dispatcher>();
  readonly #added = new Map<ClassSymbol, Map<string, string>>();
  readonly #dispatched = new Set<Family>();

  constructor(program: Program, families: Families, construction: Construction, calledByName: ReadonlySet<string>) {
    this.#program = program;
    this.#families = families;
    this.#instance = new NameRegister(program, false);
    this.#static = new NameRegister(program, true);
    const { classes } = program;
    for (const symbol of classes) this.#findDispatchers(symbol);
    for (const symbol of classes) this.#completeDispatchers(symbol);
    for (const symbol of classes) this.#nameOverrides(symbol);
    for (const symbol of classes) this.#nameMethods(symbol, (method) => method.visibility !== "private");
    for (const symbol of classes) this.#findProperties(symbol, construction, calledByName);
    for (const symbol of classes) this.#nameMethods(symbol, () => true);
    for (const symbol of classes) this.#nameFields(symbol);
  }

  of(member: MemberSymbol): string {
    if (member.owner.library) return member.name;
    return this.#names.get(member.kind === "field" ? member : this.#families.of(member)) ?? member.name;
  }

  /** The property that a field and its accessors have become. */
  propertyOf(member: MemberSymbol): Property | undefined {
    return this.#properties.get(member);
  }

  dispatchersOf(symbol: ClassSymbol): readonly Dispatcher[] {
    return this.#dispatchers.get(symbol);
  }

  isDispatched(method: MethodSymbol): boolean {
    return this.#dispatched.has(this.#families.of(method));
  }

  /** The name of a member that the translation adds. Asking again with the same wish gives the same name. */
  added(wish: string, owner: ClassSymbol, isStatic: boolean): string {
    const known = this.#added.get(owner) ?? new Map<string, string>();
    const name = known.get(wish) ?? (isStatic ? this.#static : this.#instance).takeFirstFree([wish], [owner]);
    this.#added.set(owner, known.set(wish, name));
    return name;
  }

  #findDispatchers(symbol: ClassSymbol): void {
    if (symbol.kind === "interface" || isPageClass(symbol)) return;
    for (const [name, own] of MultiMap.grouping(symbol.methods, (method) => this.#nameCalledBy(method))) {
      if (name === undefined) continue;
      const visible = findMethods(symbol, name).filter(
        (method) => method.declaration && this.#nameCalledBy(method) === name,
      );
      const ranked = byClaim([...own, ...visible]);
      const methods = Array.from(MultiMap.grouping(ranked, ({ parameters }) => parameters.length)).flatMap(
        ([, [best]]) => best ?? [],
      );
      // A hook is made to be overridden in any of its forms.
      const isHook = methods.some((method) => this.#isHook(method));
      const inherited = isHook ? [] : otherOverloads(symbol, name, methods);
      if (methods.length + inherited.length < 2) continue;
      this.#dispatchers.add(symbol, { name: this.#instance.take(name, [symbol]), methods, inherited });
      for (const method of methods) this.#dispatched.add(this.#families.of(method));
    }
  }

  /** A method loses its name when a relative overloads it, but its own class must still answer to that name. */
  #completeDispatchers(symbol: ClassSymbol): void {
    if (symbol.kind === "interface" || isPageClass(symbol)) return;
    for (const method of symbol.methods.filter((one) => this.isDispatched(one))) {
      const name = this.#nameCalledBy(method);
      if (name === undefined || this.dispatchersOf(symbol).some((known) => known.name === name)) continue;
      const inherited = otherOverloads(symbol, name, [method]).filter(
        ({ parameters }) => !this.#isHook(method) || parameters.length < method.parameters.length,
      );
      this.#dispatchers.add(symbol, { name: this.#instance.take(name, [symbol]), methods: [method], inherited });
    }
  }

  #isHook(method: MethodSymbol): boolean {
    return this.#families.of(method).overrides.some(({ waits }) => waits === "hook");
  }

  /** The name by which Kingpost calls the method, if it ever does. */
  #nameCalledBy(method: MethodSymbol): string | undefined {
    const [overridden] = this.#families.of(method).overrides;
    if (overridden) return overrideNameOf(overridden);
    return method.visibility === "public" && accessorStem(method) !== undefined ? method.name : undefined;
  }

  #nameOverrides(symbol: ClassSymbol): void {
    const used = new Set<string>();
    for (const method of byClaim(symbol.methods)) {
      const family = this.#families.of(method);
      const name = family.overrides[0] && overrideNameOf(family.overrides[0]);
      if (!name || used.has(name) || this.#dispatched.has(family)) continue;
      used.add(name);
      this.#names.set(family, this.#instance.take(name, ownersOf(family)));
    }
  }

  #nameMethods(symbol: ClassSymbol, isDue: (method: MethodSymbol) => boolean): void {
    for (const method of byClaim(symbol.methods.filter(isDue))) {
      const family = this.#families.of(method);
      if (this.#names.has(family) || !method.declaration) continue;
      const register = this.#registerFor(method);
      const hidden = method.static ? this.#hiddenBy(method) : undefined;
      const own = this.#dispatched.has(family) || this.#isImplicitInEnum(method) ? [] : [method.name];
      const name = hidden ? this.of(hidden) : undefined;
      this.#names.set(family, name ?? register.takeFirstFree([...own, ...overloadNames(method)], ownersOf(family)));
    }
  }

  #isImplicitInEnum({ owner, name, static: isStatic }: MethodSymbol): boolean {
    return owner.kind === "enum" && isStatic && (name === "values" || name === "valueOf");
  }

  /** A static method may share the name of one that it hides, as long as TypeScript finds them alike. */
  #hiddenBy(method: MethodSymbol): MethodSymbol | undefined {
    const { owner } = method;
    const isAlike = (other: MethodSymbol): boolean =>
      other.static &&
      other.visibility === "public" &&
      other.name === method.name &&
      signatureIn(owner, other) === signatureIn(owner, method);
    const inherited = ancestorsOf(owner).filter((ancestor) => ancestor !== owner && ancestor.declaration);
    return inherited.flatMap(({ methods }) => methods).find(isAlike);
  }

  #findProperties(symbol: ClassSymbol, construction: Construction, calledByName: ReadonlySet<string>): void {
    const candidates = isPageClass(symbol) ? [] : trivialProperties(symbol);
    if (candidates.length === 0) return;
    const relatives = new Set(this.#program.descendantsOf(symbol).flatMap(ancestorsOf));
    const accessors = MultiMap.grouping(
      Array.from(relatives).flatMap(({ methods }) => methods),
      ({ name }) => name.replace(/^(get|is|set)/, "#"),
    );
    for (const property of candidates) {
      const { name, field, getter, setter } = property;
      const isAlone = accessors.get(getter.name.replace(/^(get|is)/, "#")).length === (setter ? 2 : 1);
      if (!isAlone || calledByName.has(getter.name) || (setter && calledByName.has(setter.name))) continue;
      if (this.#names.has(field) || !this.#instance.isFree(name, [symbol])) continue;
      if (!setter && !construction.canBeReadonly(field)) continue;
      this.#names.set(field, this.#instance.take(name, [symbol]));
      for (const member of [field, getter, setter]) if (member) this.#properties.set(member, property);
    }
  }

  #nameFields(symbol: ClassSymbol): void {
    for (const field of symbol.fields.filter((one) => !this.#names.has(one))) {
      const name = field.name === OUTER_FIELD ? "outer" : field.name;
      this.#names.set(field, this.#registerFor(field).takeFirstFree([name, `_${name}`], [symbol]));
    }
  }

  #registerFor({ owner, static: isStatic }: MemberSymbol): NameRegister {
    return isStatic && !isPageClass(owner) ? this.#static : this.#instance;
  }
}

function ownersOf({ members }: Family): ClassSymbol[] {
  return members.map(({ owner }) => owner);
}

/** TypeScript has one method of a name, so a tag's own `setValue(String)` would replace `setValue(String, Object)`. */
function otherOverloads(symbol: ClassSymbol, name: string, own: readonly MethodSymbol[]): MethodSymbol[] {
  const base = ancestorsOf(symbol).find(({ library }) => library);
  const isThere = ({ template, owner, static: isStatic }: MethodSymbol): boolean =>
    !isStatic && !isObject(ownType(owner)) && (template?.includes(`$this.${name}(`) ?? true);
  const hasOtherArity = (method: MethodSymbol): boolean =>
    own.every(({ parameters }) => parameters.length !== method.parameters.length);
  return (base ? findMethods(base, name) : []).filter((method) => isThere(method) && hasOtherArity(method));
}
