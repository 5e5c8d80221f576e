/** The source is known to compile, so type arguments play no part in what can be assigned to what. */
import { ancestorsOf, isSubclass, missingAncestorOf, viewAs } from "./hierarchy.js";
import {
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  INT,
  isObject,
  type JavaType,
  LONG,
  type PrimitiveType,
  SHORT,
  UNCHECKED,
} from "./types.js";

const BY_WIDTH = [BYTE, SHORT, INT, LONG, FLOAT, DOUBLE];
const ARRAY_INTERFACES = new Set(["java.io.Serializable", "java.lang.Cloneable"]);

export function isNumeric(type: JavaType | undefined): type is PrimitiveType {
  return type?.kind === "primitive" && (type === CHAR || BY_WIDTH.includes(type));
}

export function widens(from: PrimitiveType, to: PrimitiveType): boolean {
  if (from === to) return true;
  const width = BY_WIDTH.indexOf(from === CHAR ? SHORT : from);
  return width >= 0 && width < BY_WIDTH.indexOf(to);
}

/** The type in which Java computes with these operands. */
export function promoted(...operands: PrimitiveType[]): PrimitiveType {
  return [DOUBLE, FLOAT, LONG].find((type) => operands.includes(type)) ?? INT;
}

export function isSubtype(from: JavaType, to: JavaType): boolean {
  if (from.kind === "primitive" || to.kind === "primitive") {
    return from.kind === "primitive" && to.kind === "primitive" && widens(from, to);
  }
  if (from === to || from.kind === "null" || to.kind === "unchecked" || isObject(to)) return true;
  if (to.kind === "variable") return to.bounds.every((bound) => isSubtype(from, bound));
  if (from.kind === "variable") return from.bounds.some((bound) => isSubtype(bound, to));
  if (from.kind === "class") return to.kind === "class" && isSubclass(from.symbol, to.symbol);
  if (from.kind !== "array") return false;
  if (to.kind !== "array") return to.kind === "class" && ARRAY_INTERFACES.has(to.symbol.fullName);
  return from.element.kind === "primitive" ? from.element === to.element : isSubtype(from.element, to.element);
}

/** Too little is known of one of the types to rule it out. */
export function mayBeSubtype(from: JavaType, to: JavaType): boolean {
  if (from.kind === "unchecked") return true;
  if (from.kind !== "class" || to.kind !== "class") return false;
  return missingAncestorOf(from.symbol) !== undefined || to.symbol.kind === "missing";
}

/** The nearest type that holds both of two reference types. */
export function commonType(one: JavaType, other: JavaType): JavaType {
  if (one.kind === "null" || one === other) return other;
  if (other.kind === "null") return one;
  if (one.kind !== "variable" && isSubtype(other, one)) return one;
  if (other.kind !== "variable" && isSubtype(one, other)) return other;
  if (one.kind !== "class") return UNCHECKED;
  const shared = ancestorsOf(one.symbol).find((ancestor) => !ancestor.library?.erased && viewAs(other, ancestor));
  return shared && shared.typeParameters.length === 0 ? (viewAs(one, shared) ?? UNCHECKED) : UNCHECKED;
}
