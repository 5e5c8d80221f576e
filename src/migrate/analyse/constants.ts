import type { FieldSymbol } from "../model/symbols.js";
import type { Expression } from "../model/tree.js";
import { isString } from "../model/types.js";
import { childrenOf } from "../model/walk.js";

const OPERATIONS = new Set(["literal", "unary", "binary", "concatenation", "conditional", "conversion"]);

/** Java gives such a field its value at compile time, before any initialiser runs. */
export function isConstantField(field: FieldSymbol, seen: readonly FieldSymbol[] = []): boolean {
  if (field.constant) return true;
  const { final, type, initializer } = field;
  if (!final || !initializer || seen.includes(field) || !(type.kind === "primitive" || isString(type))) return false;
  return isConstant(initializer, [...seen, field]);
}

export function isConstant(expression: Expression, seen: readonly FieldSymbol[] = []): boolean {
  if (expression.kind === "field") return expression.field.static && isConstantField(expression.field, seen);
  return (
    OPERATIONS.has(expression.kind) && childrenOf(expression).every((part) => isConstant(part as Expression, seen))
  );
}

/** The value of a literal, or of a constant that is one. */
export function literalValueOf(expression: Expression): unknown {
  if (expression.kind === "literal") return expression.value;
  if (expression.kind !== "field" || !isConstantField(expression.field)) return undefined;
  const { constant, initializer } = expression.field;
  return initializer ? literalValueOf(initializer) : constant?.value;
}
