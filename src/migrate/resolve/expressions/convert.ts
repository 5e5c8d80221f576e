import { Untranslatable } from "../../model/obstacle.js";
import type { Expression } from "../../model/tree.js";
import {
  erasureOf,
  holdsBoxes,
  isBoxed,
  isFunction,
  type JavaType,
  needsBox,
  type PrimitiveType,
  primitiveOf,
} from "../../model/types.js";

/** Makes Java's implicit conversion explicit, where it changes the value that JavaScript holds. */
export function convert(operand: Expression, type: JavaType): Expression {
  return changesValue(operand.type, type) && operand.kind !== "untranslated"
    ? { kind: "conversion", type, operand }
    : operand;
}

function changesValue(from: JavaType, to: JavaType): boolean {
  if (from === to || from.kind === "null") return false;
  if (to.kind === "primitive") return true;
  if (from.kind === "primitive" && primitiveOf(to) && primitiveOf(to) !== from) return true;
  if (needsBox(from)) return isBoxed(from) !== holdsBoxes(to);
  return isFunction(to) && from.kind === "class" && !isFunction(from);
}

/** The primitive type of an operand. */
export function operandType({ type }: Expression): PrimitiveType {
  const primitive = primitiveOf(type);
  if (!primitive) throw new Untranslatable("unsupported-java", `arithmetic on ${erasureOf(type)}`);
  return primitive;
}
