import type { MethodSymbol, Variable } from "../model/symbols.js";
import { erasureOf, isClass, sameType } from "../model/types.js";
import { accessorStem, isDispatchable } from "./accessors.js";

/** A second `setAmount` must not pass for the setter of some other property. */
const ACCESSOR_VERBS: Readonly<Record<string, string>> = { get: "read", is: "test", set: "write" };

export function capitalized(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

/** Of several overloads, the one that Kingpost would look for by name keeps it. */
export function byClaim(methods: readonly MethodSymbol[]): MethodSymbol[] {
  return methods.toSorted((one, other) => claimToName(other) - claimToName(one));
}

function claimToName(method: MethodSymbol): number {
  // Struts and the servlet API have some hooks twice, and the plain one only passes on to that for HTTP.
  if (method.parameters.some(({ type }) => isClass(type, "javax.servlet.ServletRequest"))) return -1;
  if (method.visibility !== "public") return 0;
  if (isDispatchable(method)) return 4;
  const stem = accessorStem(method);
  if (stem === undefined) return 1;
  const getter = method.owner.methods.find(({ name }) => name === `get${stem}` || name === `is${stem}`);
  const value = method.parameters.at(-1);
  return getter && value && sameType(getter.returns, value.type) ? 3 : 2;
}

/** Names for an overload that cannot keep its own, best first. */
export function overloadNames(method: MethodSymbol): string[] {
  const isVisible = method.visibility === "public" && accessorStem(method) !== undefined;
  const stem = isVisible ? method.name.replace(/^(get|is|set)/, (verb) => ACCESSOR_VERBS[verb] ?? verb) : method.name;
  const siblings = method.owner.methods.filter((other) => other !== method && other.name === method.name);
  if (siblings.length === 0 && !isVisible && method.visibility === "private") return [`_${stem}`];
  const suffixes = distinguishingSuffixes(method, siblings);
  return [...suffixes.map((suffix) => stem + suffix), ...(isVisible ? [stem] : []), `${stem}_`];
}

/** `WithCategory` for an overload with more parameters, else the types that set it apart, as in `Long`. */
export function distinguishingSuffixes(method: MethodSymbol, siblings: readonly MethodSymbol[]): string[] {
  const { parameters } = method;
  const [first] = siblings;
  if (!first) return [];
  const added = parameters.filter(({ name }) => !first.parameters.some((other) => other.name === name));
  const changed = parameters.filter(({ type }, index) => {
    const other = first.parameters[index];
    return !other || erasureOf(other.type) !== erasureOf(type);
  });
  const byNames = added.length > 0 && added.length <= 2 && parameters.length > first.parameters.length;
  const byTypes = [changed, parameters].filter(({ length }) => length <= 3).map((some) => some.map(typeWord).join(""));
  return [...(byNames ? [`With${added.map(({ name }) => capitalized(name)).join("And")}`] : []), ...byTypes];
}

function typeWord({ type }: Variable): string {
  return capitalized(erasureOf(type).replace(/^.*\./, "").replaceAll("[]", "Array"));
}
