import { functionalMethodOf } from "../model/hierarchy.js";
import type { ClassSymbol } from "../model/symbols.js";
import {
  asElement,
  BOOLEAN,
  CHAR,
  type ClassType,
  FLOAT,
  isBoxed,
  isObject,
  isString,
  type JavaType,
  LONG,
  type PrimitiveType,
  primitiveOf,
  type TypeVariable,
  UNCHECKED,
  VOID,
} from "../model/types.js";
import { primary } from "./code.js";
import { type ClassContext, type Context, enclosingContexts } from "./context.js";
import { expandTemplate } from "./template.js";

/** Strings and numbers have these in Java. In TypeScript they do not, so they cannot bound a type parameter. */
const OF_PRIMITIVES = /^java\.(lang\.(Object|Comparable|Cloneable)|io\.Serializable)$/;

export function emitType(type: JavaType, context: ClassContext | Context): string {
  switch (type.kind) {
    case "primitive":
      return primitiveType(type, context);
    case "array": {
      const element = emitType(type.element, context);
      return /^[\w$.]+(<.*>)?(\[\])*$/.test(element) ? `${element}[]` : `(${element})[]`;
    }
    case "variable":
      return isInScope(type, context) ? type.name : "any";
    case "class":
      return classType(type, context);
    default:
      return "any";
  }
}

function primitiveType(type: PrimitiveType, { names }: ClassContext): string {
  return type === BOOLEAN || type === VOID ? type.name : names.imported("kingpost", type.name, "type");
}

function classType(type: ClassType, context: ClassContext): string {
  const { symbol } = type;
  const { names, analysis } = context;
  const wrapped = primitiveOf(type);
  if (isBoxed(type))
    return names.runtime(wrapped === CHAR ? "JavaChar" : wrapped === FLOAT ? "JavaFloat" : "JavaDouble", "type");
  if (wrapped) return `${primitiveType(wrapped, context)} | null`;
  if (isString(type)) return "string";
  if (isObject(type)) return "unknown";
  if (symbol.kind === "missing") return names.runtime("Unchecked", "type");
  const template = symbol.library?.type;
  const text = template
    ? expandTemplate(template, { values: typeArguments(type, context).map(primary), use: "type" }, names).text
    : names.ofClass(symbol, "type") + emitTypeArguments(type, context);
  const called = symbol.kind === "function" ? functionalMethodOf(symbol) : undefined;
  return called && analysis.blocking.isAsync(called) ? `${names.runtime("MayBlock", "type")}<${text}>` : text;
}

function typeArguments({ symbol, arguments: given }: ClassType, context: ClassContext): string[] {
  return symbol.typeParameters.map((_, index) => emitTypeArgument(given[index] ?? UNCHECKED, context));
}

export function emitTypeArgument(type: JavaType, context: ClassContext): string {
  return emitType(asElement(type), context).replace(/ \| null$/, "");
}

/** A raw type is unchecked in Java, and so takes `any`. */
export function emitTypeArguments(type: ClassType, context: ClassContext): string {
  return type.symbol.typeParameters.length === 0 ? "" : `<${typeArguments(type, context).join(", ")}>`;
}

export function emitTypeParameters(parameters: readonly TypeVariable[], context: ClassContext): string {
  const declared = parameters.map(({ name, bounds }) => {
    const kept = bounds.filter((bound) => bound.kind !== "class" || canBound(bound.symbol));
    return kept.length === 0 ? name : `${name} extends ${kept.map((bound) => emitType(bound, context)).join(" & ")}`;
  });
  return declared.length === 0 ? "" : `<${declared.join(", ")}>`;
}

function canBound({ kind, fullName }: ClassSymbol): boolean {
  return kind !== "missing" && !OF_PRIMITIVES.test(fullName);
}

/** An inner class stands beside its outer class in TypeScript, out of sight of that one's type parameters. */
function isInScope(variable: TypeVariable, context: ClassContext | Context): boolean {
  return enclosingContexts(context).some((level) => {
    const member = "member" in level ? level.member : undefined;
    return (
      level.owner.typeParameters.includes(variable) ||
      (member?.kind === "method" && member.typeParameters.includes(variable))
    );
  });
}

export function defaultValueOf(type: JavaType): string {
  if (type.kind !== "primitive") return "null";
  if (type === BOOLEAN) return "false";
  if (type === CHAR) return '"\\0"';
  return type === LONG ? "0n" : "0";
}
