import type { ConstructorCall, Creation } from "../../model/tree.js";
import { isObject } from "../../model/types.js";
import { emitAnonymousClass } from "../classes/emit-class.js";
import { overloadTagOf } from "../classes/overload-tags.js";
import { type Code, call, list, Precedence, primary, within } from "../code.js";
import type { Context } from "../context.js";
import { expandTemplate } from "../template.js";
import { emitTypeArguments } from "../types.js";
import { restParameterOf } from "./call.js";
import { emit, emitAll } from "./emit-expression.js";
import { emitClassOf } from "./field.js";
import { awaited, cannotWaitIn } from "./untranslated.js";

export function emitCreation(node: Creation, context: Context): Code {
  if (context.analysis.blocking.wouldDropPromise(node)) return cannotWaitIn(node, context);
  if (!context.analysis.blocking.waitsFor(node)) return construction(node, context);
  return awaited(node, context, () => call(context.names.runtime("constructed"), construction(node, context)));
}

function construction(node: Creation, context: Context): Code {
  const { method, type, body } = node;
  if (body) return emitAnonymousClass(body, node, context);
  if (method.template) {
    const values = emitAll(node.arguments, context);
    return expandTemplate(method.template, { values, restFrom: restParameterOf(method) }, context.names);
  }
  if (isObject(type)) return primary("new Object()");
  const typeArguments = context.unit.isPage ? "" : emitTypeArguments(type, context);
  const name = within(emitClassOf(method, context), Precedence.primary);
  return primary(`new ${name}${typeArguments}(${constructorArguments(node, context)})`);
}

/** For `new` or `super`. */
export function constructorArguments({ method, outer, arguments: given }: ConstructorCall, context: Context): string {
  const values = emitAll(given, context);
  // A subclass cannot use the whole of a template, but it can pass on what that passes to the constructor.
  const passedOn = /^new @+\w+(?:<.*?>)?\((.*)\)$/.exec(method?.template ?? "")?.[1];
  if (method && passedOn !== undefined) {
    const { text } = expandTemplate(`(${passedOn})`, { values, restFrom: restParameterOf(method) }, context.names);
    return text.slice(1, -1);
  }
  const tag = method && overloadTagOf(method, context.analysis);
  const tagged = method && tag ? [primary(`${context.names.ofClass(method.owner, "value")}.${tag}`)] : [];
  return list([...tagged, ...(outer ? [emit(outer, context)] : []), ...values]);
}
