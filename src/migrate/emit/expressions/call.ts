import { isFunctionCall } from "../../analyse/blocking.js";
import { overrideNameOf } from "../../analyse/name-register.js";
import type { MethodSymbol } from "../../model/symbols.js";
import type { Call } from "../../model/tree.js";
import { isString } from "../../model/types.js";
import { hasEffects } from "../../model/walk.js";
import { binary, type Code, call, list, member, primary } from "../code.js";
import type { Context } from "../context.js";
import { expandTemplate } from "../template.js";
import { emitTypeArgument } from "../types.js";
import { accessTo } from "../visibility.js";
import { assigned } from "./assignment.js";
import { emit, emitAll } from "./emit-expression.js";
import { emitMember } from "./field.js";
import { awaited, cannotWaitIn } from "./untranslated.js";

/** What `super.name()` means where the superclass is `Object`, which has no methods in JavaScript. */
const OF_OBJECT: Readonly<Record<string, string>> = {
  equals: "$this === $1",
  hashCode: "@identityHashCode($this)",
  toString: "@identityText($this)",
};

export function emitCall(node: Call, context: Context): Code {
  if (context.analysis.blocking.wouldDropPromise(node)) return cannotWaitIn(node, context);
  const emitPlain = (): Code => (node.method.owner.library ? libraryCall(node, context) : ownCall(node, context));
  return context.analysis.blocking.waitsFor(node) ? awaited(node, context, emitPlain) : emitPlain();
}

function ownCall(node: Call, context: Context): Code {
  const { method, target, viaSuper, qualifier, arguments: given } = node;
  const { names } = context.analysis;
  const property = names.propertyOf(method);
  if (property) {
    const field = emitMember(property.field, target, context);
    return given[0] ? assigned(field, emit(given[0], context)) : field;
  }
  const isOwnSuper = qualifier?.kind !== "interface" && target?.kind === "this" && target.of === context.owner;
  if (viaSuper && target && !isOwnSuper) {
    const inherited = `${context.names.ofClass(method.owner, "value")}.prototype${accessTo(method, null, context)}`;
    return call(`${inherited}.call`, emit(target, context), ...emitAll(given, context));
  }
  const callee = viaSuper && !method.static ? `super.${names.of(method)}` : emitMember(method, target, context).text;
  return call(callee + typeArgumentsOf(node, context), ...emitAll(given, context));
}

/** Java's are written out, since TypeScript infers its own by other rules. */
function typeArgumentsOf({ typeArguments }: Call, context: Context): string {
  if (typeArguments.length === 0 || context.unit.isPage) return "";
  return `<${typeArguments.map((type) => emitTypeArgument(type, context)).join(", ")}>`;
}

function libraryCall(node: Call, context: Context): Code {
  const { method, target, viaSuper, arguments: given } = node;
  if (reachesOwnInit(node, context)) return call("this.init");
  const template = templateFor(node, context);
  const [first] = given;
  if (target && first && comparesText(node, context)) return binary(emit(first, context), "===", emit(target, context));
  if (template === undefined) {
    if (target && isFunctionCall(method)) return member(emit(target, context), `(${list(emitAll(given, context))})`);
    const callee = viaSuper && target ? `super.${overrideNameOf(method)}` : emitMember(method, target, context).text;
    return call(callee, ...emitAll(given, context));
  }
  const receiver = viaSuper && !isOfObject(method) ? primary("super") : target ? emit(target, context) : undefined;
  const values = emitAll(given, context);
  return expandTemplate(template, { receiver, values, restFrom: restParameterOf(method) }, context.names);
}

/** `GenericServlet.init(config)` calls `init()`. Kingpost's does not, since the two are one method there. */
function reachesOwnInit({ method, viaSuper }: Call, { analysis, owner }: Context): boolean {
  if (!viaSuper || method.name !== "init" || method.owner.fullName !== "javax.servlet.Servlet") return false;
  return analysis.names.dispatchersOf(owner).some(({ name }) => name === "init");
}

/** `"yes".equals(answer)` cannot fail, and so is `answer === "yes"`. */
function comparesText({ method, target, arguments: [other] }: Call, { analysis }: Context): boolean {
  if (method.name !== "equals" || !target || !other || !isString(target.type) || !isString(other.type)) return false;
  return analysis.facts.isNeverNull(target) && !hasEffects(target) && other.kind !== "literal";
}

function templateFor(node: Call, { analysis }: Context): string | undefined {
  const { method, viaSuper } = node;
  if (isOfObject(method) && viaSuper) return OF_OBJECT[method.name] ?? method.template;
  if (analysis.blocking.passesAsyncFunction(node)) return method.asyncTemplate;
  // A function that is handed the object would call the override again.
  return viaSuper && /\$this(?!\.)/.test(method.template ?? "") ? undefined : method.template;
}

function isOfObject({ owner }: MethodSymbol): boolean {
  return owner.fullName === "java.lang.Object";
}

export function restParameterOf({ varargs, parameters }: MethodSymbol): number | undefined {
  return varargs ? parameters.length : undefined;
}
