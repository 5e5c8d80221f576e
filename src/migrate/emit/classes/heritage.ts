import type { Analysis } from "../../analyse/analyse.js";
import { ancestorsOf, findMethods } from "../../model/hierarchy.js";
import { binaryNameOf, type ClassSymbol, isPageClass } from "../../model/symbols.js";
import { type ClassType, isObject } from "../../model/types.js";
import { braces, lines } from "../code.js";
import type { ClassContext } from "../context.js";
import { emitMissingClass } from "../expressions/casts.js";
import { isInCode, moduleOwnerOf } from "../placement.js";
import { expandTemplate } from "../template.js";
import { emitType, emitTypeArguments, emitTypeParameters } from "../types.js";
import { setApart } from "./commented.js";

/** What the class extends in TypeScript. An anonymous class can extend its interface, having no other superclass. */
export function superclassOf(symbol: ClassSymbol, { reflection }: Analysis): ClassType | undefined {
  const { superclass, interfaces, placement } = symbol;
  if (superclass && !isObject(superclass)) return superclass;
  return placement === "anonymous" ? interfaces.find((type) => reflection.isRecorded(type.symbol)) : undefined;
}

/** ` extends … implements …` */
export function emitHeritage(context: ClassContext): string {
  const { owner, analysis, names } = context;
  if (owner.kind === "interface") {
    if (analysis.reflection.isRecorded(owner)) return ` extends ${names.runtime("JavaInterface")}`;
    return analysis.reflection.exists(owner) ? "" : typeList(" extends", typedInterfaces(context), context);
  }
  const superclass = superclassOf(owner, analysis);
  const implemented = typedInterfaces(context).filter((type) => type !== superclass && !bringsMembers(type, context));
  return (
    (superclass ? ` extends ${emitSuperclass(superclass, context)}` : "") +
    typeList(" implements", implemented, context)
  );
}

function emitSuperclass(type: ClassType, context: ClassContext): string {
  const { symbol } = type;
  const { owner, names, unit, gaps, analysis } = context;
  if (symbol.fullName === "java.lang.Enum") return names.runtime("Enum");
  if (symbol.library?.extends) return expandTemplate(symbol.library.extends, { values: [] }, names).text;
  const canBeExtended = analysis.reflection.exists(symbol) && (symbol.abstract || symbol.constructors.length > 0);
  if (canBeExtended) return names.ofClass(symbol, "value") + emitTypeArguments(type, context);
  const obstacle = { code: "missing-class", subject: symbol.fullName } as const;
  gaps.push({ obstacle, at: unit.positionAt(owner.declaration?.start ?? 0), owner, member: undefined });
  return emitMissingClass(symbol.fullName, context).text;
}

/** Tells TypeScript of the members that the class has from its interfaces without declaring them. */
export function emitMergedInterface(name: string, context: ClassContext): string {
  const { owner, analysis } = context;
  const merged = typedInterfaces(context).filter((type) => owner.kind === "interface" || bringsMembers(type, context));
  if (merged.length === 0 || !analysis.reflection.exists(owner)) return "";
  return `interface ${name}${emitTypeParameters(owner.typeParameters, context)}${typeList(" extends", merged, context)} {}`;
}

function bringsMembers({ symbol }: ClassType, { owner, analysis }: ClassContext): boolean {
  if (owner.placement === "anonymous") return false;
  // The library's have members that Java does not know of, such as the one for `for … of`.
  if (
    ancestorsOf(symbol).some(({ kind, library }) => kind === "interface" && library && !library.erased && !library.type)
  )
    return true;
  const inherited = ancestorsOf(symbol)
    .filter(({ kind }) => kind === "interface")
    .flatMap(({ methods }) => methods);
  const isLeftOpen = (name: string): boolean =>
    findMethods(owner, name).some((method) => !method.static && method.owner.kind === "interface");
  return (owner.abstract || analysis.reflection.isRecorded(symbol)) && inherited.some(({ name }) => isLeftOpen(name));
}

/** Those that say something about the shape of an object. */
function typedInterfaces({ owner }: ClassContext): ClassType[] {
  return owner.interfaces.filter(({ symbol }) => {
    const hasMethods = ancestorsOf(symbol).some(
      ({ kind, methods }) => kind === "interface" && methods.some((one) => !one.static),
    );
    return symbol.kind === "interface" && !symbol.library?.type && hasMethods;
  });
}

function typeList(keyword: string, types: readonly ClassType[], context: ClassContext): string {
  return types.length === 0 ? "" : `${keyword} ${types.map((type) => emitType(type, context)).join(", ")}`;
}

function isNamedByLoader(symbol: ClassSymbol): boolean {
  const { outer } = symbol;
  return !outer || isPageClass(outer) || (!outer.outer && !isInCode(symbol) && moduleOwnerOf(symbol) === outer);
}

/** Tells the run time what it cannot see for itself: a class's interfaces, an unusual name, an enum's constants. */
export function emitClassRecord(context: ClassContext): string {
  const body = lines([classDeclaration(context), enumDeclaration(context)]);
  return body && setApart(`static ${braces(body)}`);
}

function enumDeclaration({ owner, names }: ClassContext): string {
  const constants = owner.fields.filter(({ isEnumConstant }) => isEnumConstant).map(({ name }) => `"${name}"`);
  return constants.length === 0 ? "" : `${names.runtime("declareEnum")}(this, ${constants.join(", ")});`;
}

function classDeclaration(context: ClassContext): string {
  const { owner, analysis, names } = context;
  const { reflection } = analysis;
  const superclass = superclassOf(owner, analysis);
  const recorded = owner.interfaces.filter((type) => type !== superclass && reflection.isRecorded(type.symbol));
  const needsName = owner.name !== "" && (names.ofClass(owner, "value") !== owner.name || !isNamedByLoader(owner));
  if (!reflection.exists(owner) || (recorded.length === 0 && !needsName)) return "";
  const values = [
    "this",
    JSON.stringify(binaryNameOf(owner)),
    ...recorded.map(({ symbol }) => names.ofClass(symbol, "value")),
  ];
  return `${names.runtime("declareClass")}(${values.join(", ")});`;
}
