import type { ClassSymbol, FieldSymbol, MethodSymbol } from "./symbols.js";
import { type ClassType, classType, erasureOf, type JavaType, substitute, substitutionOf } from "./types.js";

const ancestries = new WeakMap<ClassSymbol, ReadonlyMap<ClassSymbol, ClassType>>();

export function ownType(symbol: ClassSymbol): ClassType {
  return classType(symbol, symbol.typeParameters);
}

export function directSupertypes({ superclass, interfaces }: ClassSymbol): readonly ClassType[] {
  return superclass ? [superclass, ...interfaces] : interfaces;
}

/**
 * The class, its superclasses and then its interfaces, each as the class sees it. `Object` comes last.
 * Not to be asked before all supertypes are resolved.
 */
export function ancestryOf(symbol: ClassSymbol): ReadonlyMap<ClassSymbol, ClassType> {
  const known = ancestries.get(symbol);
  if (known) return known;
  const ancestry = new Map([[symbol, ownType(symbol)]]);
  ancestries.set(symbol, ancestry);
  const inherited = directSupertypes(symbol).flatMap((parent) => {
    const values = substitutionOf(parent);
    return Array.from(ancestryOf(parent.symbol).values(), (type) => substitute(type, values) as ClassType);
  });
  for (const type of inherited.sort((one, other) => rank(one.symbol) - rank(other.symbol))) {
    if (!ancestry.has(type.symbol)) ancestry.set(type.symbol, type);
  }
  return ancestry;
}

function rank({ kind, fullName }: ClassSymbol): number {
  if (fullName === "java.lang.Object") return 2;
  return kind === "interface" || kind === "function" ? 1 : 0;
}

export function ancestorsOf(symbol: ClassSymbol): ClassSymbol[] {
  return Array.from(ancestryOf(symbol).keys());
}

export function isSubclass(symbol: ClassSymbol, ancestor: ClassSymbol): boolean {
  return ancestryOf(symbol).has(ancestor);
}

export function descendsFrom(symbol: ClassSymbol, fullName: string): boolean {
  return ancestorsOf(symbol).some((ancestor) => ancestor.fullName === fullName);
}

/** `ArrayList<String>` seen as a `Collection` is `Collection<String>`. */
export function viewAs(type: JavaType, ancestor: ClassSymbol): ClassType | undefined {
  if (type.kind === "variable") return type.bounds.map((bound) => viewAs(bound, ancestor)).find(Boolean);
  if (type.kind !== "class") return undefined;
  const view = ancestryOf(type.symbol).get(ancestor);
  return view && (substitute(view, substitutionOf(type)) as ClassType);
}

/** A missing class among the ancestors, which may be where an unknown member comes from. */
export function missingAncestorOf(symbol: ClassSymbol): ClassSymbol | undefined {
  return ancestorsOf(symbol).find(({ kind }) => kind === "missing");
}

export function findField(symbol: ClassSymbol, name: string): FieldSymbol | undefined {
  for (const ancestor of ancestryOf(symbol).keys()) {
    const field = ancestor.fields.find((candidate) => candidate.name === name);
    if (field && (ancestor === symbol || field.visibility !== "private")) return field;
  }
  return undefined;
}

/** The overloads of a name, without those that are overridden. */
export function findMethods(symbol: ClassSymbol, name: string): MethodSymbol[] {
  const found = new Map<string, MethodSymbol>();
  for (const ancestor of ancestryOf(symbol).keys()) {
    for (const method of ancestor.methods) {
      if (method.name !== name || (ancestor !== symbol && method.visibility === "private")) continue;
      const signature = signatureIn(symbol, method);
      if (!found.has(signature)) found.set(signature, method);
    }
  }
  return Array.from(found.values());
}

/** Two methods of which one overrides the other have the same signature in a class that has both. */
export function signatureIn(symbol: ClassSymbol, method: MethodSymbol): string {
  const values = substitutionOf(ancestryOf(symbol).get(method.owner) ?? ownType(method.owner));
  return `${method.name}(${method.parameters.map(({ type }) => erasureOf(substitute(type, values)))})`;
}

/** The methods of the ancestors of `symbol` that `method` overrides or implements there, nearest first. */
export function overriddenBy(method: MethodSymbol, symbol = method.owner): MethodSymbol[] {
  if (method.static || method.visibility === "private") return [];
  const signature = signatureIn(symbol, method);
  const matches = (other: MethodSymbol): boolean =>
    other.name === method.name &&
    other.owner !== method.owner &&
    !other.static &&
    other.visibility !== "private" &&
    (signatureIn(symbol, other) === signature || signatureIn(other.owner, other) === signature);
  return ancestorsOf(symbol).flatMap(({ methods }) => methods.filter(matches));
}

const OBJECT_METHODS = new Set(["equals", "hashCode", "toString"]);

/** The one method that a lambda implements. */
export function functionalMethodOf(symbol: ClassSymbol): MethodSymbol | undefined {
  if (symbol.kind !== "function" && symbol.kind !== "interface") return undefined;
  const isCalled = (method: MethodSymbol): boolean => method.abstract && !OBJECT_METHODS.has(method.name);
  const candidates = ancestorsOf(symbol).flatMap(({ methods }) => methods.filter(isCalled));
  const remaining = candidates.filter((method) => findMethods(symbol, method.name).includes(method));
  return remaining.length === 1 ? remaining[0] : undefined;
}
