import { storageOf } from "../../analyse/usage.js";
import type { Expression, ExpressionOf } from "../../model/tree.js";
import type { JavaType } from "../../model/types.js";
import { arrow, type Code, call, member, Precedence, primary, within } from "../code.js";
import type { Context } from "../context.js";
import { defaultValueOf, emitType } from "../types.js";
import { emit } from "./emit-expression.js";

export function emitElement(node: ExpressionOf<"element">, context: Context): Code {
  if (isWithinBounds(node, context)) return emitElementTarget(node, context);
  return call(context.names.runtime("at"), emit(node.array, context), emit(node.index, context));
}

/** The form that can be assigned to. It names the array twice, which must therefore have no effects. */
export function emitElementTarget(node: ExpressionOf<"element">, context: Context): Code {
  const array = emit(node.array, context);
  const index = emit(node.index, context);
  const checked = isWithinBounds(node, context) ? index : call(context.names.runtime("checkIndex"), array, index);
  return member(array, `[${checked.text}]`);
}

function isWithinBounds({ array, index }: ExpressionOf<"element">, { safeIndexes }: Context): boolean {
  const storage = index.kind === "local" ? safeIndexes.get(index.variable) : undefined;
  return storage !== undefined && storage === plainArray(array);
}

/** The variable or own field that an expression names. */
export function plainArray(array: Expression): ReturnType<typeof storageOf> {
  const isOwn = array.kind !== "field" || array.target === null || array.target.kind === "this";
  return isOwn ? storageOf(array) : undefined;
}

export function emitNewArray(type: JavaType, [length, ...inner]: readonly Expression[], context: Context): Code {
  if (!length || type.kind !== "array") return primary(defaultValueOf(type));
  if (length.kind === "literal" && length.value === 0) return primary("[]");
  const typeArgument = context.unit.isPage ? "" : `<${emitType(type.element, context)}>`;
  const size = emit(length, context);
  const element = emitNewArray(type.element, inner, context);
  return call(
    context.names.runtime("newArray") + typeArgument,
    size,
    inner.length > 0 ? arrow("()", element.text) : element,
  );
}

/** A null array stands for no arguments, since a rest parameter cannot be null. */
export function emitSpread(array: Expression, context: Context): Code {
  const code = emit(array, context);
  const isThere = context.analysis.facts.isNeverNull(array) || isOwnRestParameter(array, context);
  return primary(isThere ? `...${code.text}` : `...(${within(code, Precedence.prefix)} ?? [])`);
}

function isOwnRestParameter(array: Expression, { member, analysis }: Context): boolean {
  if (array.kind !== "local" || !("varargs" in member) || !member.varargs) return false;
  return array.variable === member.parameters.at(-1) && analysis.usage.writesOf(array.variable).length === 0;
}
