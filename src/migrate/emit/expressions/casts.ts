import { isSubtype } from "../../model/subtyping.js";
import type { ClassSymbol } from "../../model/symbols.js";
import type { ExpressionOf } from "../../model/tree.js";
import { type ClassType, isFunction, isObject, isString, type JavaType, primitiveOf } from "../../model/types.js";
import { arrow, asserted, binary, type Code, call, primary } from "../code.js";
import type { Context } from "../context.js";
import { expandTemplate } from "../template.js";
import { emitType } from "../types.js";
import { emitAsFunction } from "./conversion.js";
import { emit } from "./emit-expression.js";
import { emitUntranslated } from "./untranslated.js";

export function emitCast({ operand, type }: ExpressionOf<"cast">, context: Context): Code {
  const { names, analysis, unit } = context;
  const value = emit(operand, context);
  if (type.kind === "array") {
    return call(names.runtime("asArray") + (unit.isPage ? "" : `<${emitType(type.element, context)}>`), value);
  }
  if (type.kind !== "class") return unchecked(value, type, context);
  const { symbol } = type;
  const template = symbol.library?.cast ?? builtInCast(type);
  if (template) return expandTemplate(template, { values: [value] }, names);
  if (symbol.kind === "function") return emitAsFunction(value, type, context);
  const changesOnlyArguments = operand.type.kind === "class" && isSubtype(operand.type, type);
  if (changesOnlyArguments || !analysis.reflection.exists(symbol)) return unchecked(value, type, context);
  const typeArgument = symbol.library?.type && !unit.isPage ? `<${emitType(type, context)}>` : "";
  return call(names.runtime("cast") + typeArgument, value, primary(names.ofClass(symbol, "value")));
}

function builtInCast(type: ClassType): string | undefined {
  if (!isString(type) && !primitiveOf(type)) return undefined;
  return `@as${type.symbol.name.replace(/Short|Byte/, "Integer")}($1)`;
}

/** Java does not check a cast to a type variable either. */
function unchecked(value: Code, type: JavaType, context: Context): Code {
  if (context.unit.isPage || (type.kind === "class" && type.symbol.kind === "missing")) return value;
  return asserted(value, `unknown as ${emitType(type, context)}`);
}

export function emitInstanceof(node: ExpressionOf<"instanceof">, context: Context): Code {
  const value = emit(node.operand, context);
  const isOfFunction = isFunction(node.operand.type) && !isFunction(node.tested);
  const test = typeTest(isOfFunction ? call(context.names.runtime("asObject"), value) : value, node.tested, context);
  return test ?? emitUntranslated({ code: "unsupported-java", subject: "instanceof on this type" }, node, context);
}

/** Undefined for a type that leaves no trace at run time. */
export function typeTest(value: Code, type: JavaType, context: Context): Code | undefined {
  const { names, analysis } = context;
  if (isObject(type)) return binary(value, "!=", primary("null"));
  if (type.kind === "array") {
    const name = names.generated("element");
    const test = typeTest(primary(name), type.element, context);
    return test && call(names.runtime("isArrayOf"), value, arrow(`(${name})`, test.text));
  }
  if (type.kind === "primitive")
    return binary(primary(`typeof ${value.text}`), "===", primary(`"${typeofName(type)}"`));
  if (type.kind !== "class") return undefined;
  const { symbol } = type;
  if (symbol.library?.instanceof) return expandTemplate(symbol.library.instanceof, { values: [value] }, names);
  const isTestable = symbol.kind === "missing" || analysis.reflection.exists(symbol);
  return isTestable ? binary(value, "instanceof", emitClassValue(symbol, context)) : undefined;
}

export function emitClassValue(symbol: ClassSymbol, context: Context): Code {
  return symbol.kind === "missing"
    ? emitMissingClass(symbol.fullName, context)
    : primary(context.names.ofClass(symbol, "value"));
}

function typeofName({ name }: { name: string }): string {
  return { boolean: "boolean", char: "string", long: "bigint" }[name] ?? "number";
}

export function emitMissingClass(fullName: string, { names }: Pick<Context, "names">): Code {
  return call(names.runtime("untranslatedClass"), primary(JSON.stringify(fullName)));
}

export function emitClassLiteral(node: ExpressionOf<"classLiteral">, context: Context): Code {
  const { of } = node;
  if (of.kind === "class" && context.analysis.reflection.exists(of.symbol))
    return primary(context.names.ofClass(of.symbol, "value"));
  return emitUntranslated({ code: "unsupported-java", subject: "the class literal of this type" }, node, context);
}
