import { literalValueOf } from "../../analyse/constants.js";
import { INT_RANGE } from "../../analyse/value-facts.js";
import type { Expression, ExpressionOf } from "../../model/tree.js";
import { INT } from "../../model/types.js";
import { binary, type Code, call, Precedence } from "../code.js";
import type { Context } from "../context.js";
import { emit } from "./emit-expression.js";

/** Leaves room to add up several terms before a JavaScript number loses digits. */
const EXACT_RANGE = 2 ** 48;

/** A result before it is wrapped around, with a bound on its size. */
interface Exact {
  readonly code: Code;
  readonly magnitude: number;
}

export function emitIntOperation(node: ExpressionOf<"binary">, context: Context): Code {
  const { operator, left, right } = node;
  const { names } = context;
  if (isArithmetic(node)) {
    const { code, magnitude } = exact(node, context);
    // In JavaScript, zero times a negative number is a negative zero.
    const mayBeNegativeZero = operator === "*" && ![left, right].some((side) => Number(literalValueOf(side)) > 0);
    return (magnitude < INT_RANGE && !mayBeNegativeZero) || code.precedence === Precedence.primary
      ? code
      : call(names.runtime("int32"), code);
  }
  const [one, other] = [emit(left, context), emit(right, context)];
  if (operator === "/") return call(names.runtime("intDivide"), one, other);
  if (operator === "%") return call(names.runtime("intRemainder"), one, other);
  const code = binary(one, operator, other);
  const mayBeUnsigned = operator === ">>>" && !(Number(literalValueOf(right)) % 32 > 0);
  return mayBeUnsigned ? call(names.runtime("int32"), code) : code;
}

function isArithmetic(node: Expression): boolean {
  return node.kind === "binary" && node.type === INT && /^[-+*]$/.test(node.operator);
}

function exact(node: Expression, context: Context): Exact {
  if (node.kind !== "binary" || !isArithmetic(node)) {
    return { code: emit(node, context), magnitude: Math.min(context.analysis.facts.magnitudeOf(node), INT_RANGE - 1) };
  }
  const [one, other] = [exact(node.left, context), exact(node.right, context)];
  const magnitude = node.operator === "*" ? one.magnitude * other.magnitude : one.magnitude + other.magnitude;
  if (node.operator !== "*" || magnitude <= EXACT_RANGE)
    return { code: binary(one.code, node.operator, other.code), magnitude };
  return { code: call("Math.imul", one.code, other.code), magnitude: INT_RANGE - 1 };
}
