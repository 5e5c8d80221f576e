import { type ClassSymbol, isPageClass, type MemberSymbol, OUTER_FIELD } from "../../model/symbols.js";
import type { Expression, ExpressionOf } from "../../model/tree.js";
import { type Code, call, member, prefixed, primary } from "../code.js";
import { type Context, enclosingContexts, selfName } from "../context.js";
import { expandTemplate } from "../template.js";
import { accessTo } from "../visibility.js";
import { emit } from "./emit-expression.js";
import { emitLiteral } from "./literal.js";

export function emitThis(of: ClassSymbol, context: Context): Code {
  if (isPageClass(of)) return primary("page");
  const level = enclosingContexts(context).find(({ owner }) => owner === of);
  if (!level || level === context) return primary("this");
  level.needs.self = true;
  return primary(selfName(level));
}

export function emitField({ field, target, type }: ExpressionOf<"field">, context: Context): Code {
  const { template, constant, name, owner } = field;
  if (template)
    return expandTemplate(
      template,
      { receiver: target ? emit(target, context) : undefined, values: [] },
      context.names,
    );
  if (constant) return emitLiteral({ kind: "literal", type, value: constant.value }, context);
  if (name === OUTER_FIELD && owner === context.owner && context.outerParameter) return primary(context.outerParameter);
  return emitMember(field, target, context);
}

/** The field or method on its object or class. */
export function emitMember(symbol: MemberSymbol, target: Expression | null, context: Context): Code {
  if (isPageClass(symbol.owner)) return primary(context.analysis.names.of(symbol));
  return member(target ? emit(target, context) : emitClassOf(symbol, context), accessTo(symbol, target, context));
}

/** A member's class, once its static initialisers have done their waiting. */
export function emitClassOf(symbol: MemberSymbol, context: Context): Code {
  const { names, analysis, cannotWait } = context;
  const type = primary(names.ofClass(symbol.owner, "value"));
  if (cannotWait || !analysis.blocking.waitsForClassOf(symbol, context.member, context.owner)) return type;
  context.needs.async = true;
  return prefixed("await ", call(names.runtime("constructed"), type));
}
