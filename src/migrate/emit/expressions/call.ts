import { isFunctionCall } from "../../analyse/blocking.js";
import { overrideNameOf } from "../../analyse/name-register.js";
import type { MethodSymbol } from "../../model/symbols.js";
import type { Call } from "../../model/tree.js";
import { type Code, call, list, member, primary } from "../code.js";
import type { Context } from "../context.js";
import { expandTemplate } from "../template.js";
import { assigned } from "./assignment.js";
import { emit, emitAll } from "./emit-expression.js";
import { emitMember } from "./field.js";
import { awaited } from "./untranslated.js";

/** What `super.name()` means where the superclass is `Object`, which has no methods in JavaScript. */
const OF_OBJECT: Readonly<Record<string, string>> = {
  clone: "@shallowCopy($this)",
  equals: "$this === $1",
  hashCode: "@identityHashCode($this)",
  toString: "@identityText($this)",
  finalize: "undefined",
};

export function emitCall(node: Call, context: Context): Code {
  const emitPlain = (): Code => (node.method.owner.library ? libraryCall(node, context) : ownCall(node, context));
  return context.analysis.blocking.waitsFor(node) ? awaited(node, context, emitPlain) : emitPlain();
}

function ownCall({ method, target, viaSuper, qualifier, arguments: given }: Call, context: Context): Code {
  const { names } = context.analysis;
  const property = names.propertyOf(method);
  if (property) {
    const field = emitMember(property.field, target, context);
    return given[0] ? assigned(field, emit(given[0], context)) : field;
  }
  if (viaSuper && qualifier?.kind === "interface") {
    const inherited = `${context.names.ofClass(method.owner, "value")}.prototype.${names.of(method)}`;
    return call(`${inherited}.call`, primary("this"), ...emitAll(given, context));
  }
  const callee = viaSuper && !method.static ? `super.${names.of(method)}` : emitMember(method, target, context).text;
  return call(callee, ...emitAll(given, context));
}

function libraryCall(node: Call, context: Context): Code {
  const { method, target, viaSuper, arguments: given } = node;
  const template = templateFor(node, context);
  if (template === undefined) {
    if (target && isFunctionCall(method)) return member(emit(target, context), `(${list(emitAll(given, context))})`);
    const callee = viaSuper && target ? `super.${overrideNameOf(method)}` : emitMember(method, target, context).text;
    return call(callee, ...emitAll(given, context));
  }
  const receiver = viaSuper && !isOfObject(method) ? primary("super") : target ? emit(target, context) : undefined;
  const values = emitAll(given, context);
  return expandTemplate(template, { receiver, values, restFrom: restParameterOf(method) }, context.names);
}

function templateFor(node: Call, { analysis }: Context): string | undefined {
  const { method, viaSuper } = node;
  if (isOfObject(method) && (viaSuper || method.name === "clone")) return OF_OBJECT[method.name] ?? method.template;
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
