import { accessorStem, isDispatchable } from "../analyse/accessors.js";
import type { Analysis } from "../analyse/analyse.js";
import { isConstantField } from "../analyse/constants.js";
import { descendsFrom, isSubclass, overriddenBy } from "../model/hierarchy.js";
import { inSourceOrder, type MemberSymbol, type MethodSymbol } from "../model/symbols.js";
import type { Expression } from "../model/tree.js";
import { isObject, shortNameOf } from "../model/types.js";
import { type ClassContext, type Context, enclosingContexts } from "./context.js";

/** What is public in TypeScript can be bound or dispatched to by a request, so only what could be in Java is. */
export function visibilityOf(member: MemberSymbol, analysis: Analysis): "public" | "protected" | "private" {
  const { visibility } = member;
  if (member.owner.library) return visibility === "protected" ? "protected" : "public";
  if (member.kind === "field" && analysis.names.propertyOf(member)) return "public";
  if (visibility === "private") return "private";
  if (member.static) return visibility === "protected" ? "protected" : "public";
  if (member.kind === "field") return "protected";
  if (overriddenBy(member).some((other) => visibilityOf(other, analysis) === "public")) return "public";
  if (visibility === "package") return accessorStem(member) || isDispatchable(member) ? "protected" : "public";
  return passesForHandler(member) ? "protected" : visibility;
}

/** Kingpost lets a handler leave out parameters, where Struts dispatched only to a method with all four. */
function passesForHandler({ owner, parameters }: MethodSymbol): boolean {
  const [first] = parameters;
  const takesMapping = first !== undefined && (isObject(first.type) || shortNameOf(first.type) === "ActionMapping");
  return takesMapping && parameters.length < 4 && descendsFrom(owner, "org.apache.struts.action.Action");
}

export function modifierOf(member: MemberSymbol, analysis: Analysis): string {
  const visibility = visibilityOf(member, analysis);
  return visibility === "public" ? "" : `${visibility} `;
}

/** `.name`, or else `["name"]`, by which TypeScript grants the access that Java's packages and nested classes have. */
export function accessTo(member: MemberSymbol, target: Expression | null, context: Context): string {
  const name = context.analysis.names.of(member);
  return isAccessible(member, target, context) && !isReadAhead(member, context) ? `.${name}` : `["${name}"]`;
}

/** TypeScript also objects to an initialiser that names a field further down, whichever object or class has it. */
function isReadAhead(member: MemberSymbol, { member: user, owner }: Context): boolean {
  if (member.kind !== "field" || member.owner !== owner || user.kind === "method" || user.kind === "constructor")
    return false;
  const isHoisted = member.static && (!member.initializer || isConstantField(member));
  return !isHoisted && inSourceOrder(user, member) < 0;
}

function isAccessible(member: MemberSymbol, target: Expression | null, context: ClassContext): boolean {
  const visibility = visibilityOf(member, context.analysis);
  if (visibility === "public") return true;
  const receiver = target?.kind !== "this" && target?.type.kind === "class" ? target.type.symbol : undefined;
  return enclosingContexts(context).some(({ owner }) => {
    if (visibility === "private") return owner === member.owner;
    return isSubclass(owner, member.owner) && (!receiver || isSubclass(receiver, owner));
  });
}
