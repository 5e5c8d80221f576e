import { literalValueOf } from "../../analyse/constants.js";
import type { Expression, ExpressionOf } from "../../model/tree.js";
import { BOOLEAN, FLOAT, INT, LONG } from "../../model/types.js";
import { hasEffects, withoutConversions } from "../../model/walk.js";
import { binary, type Code, call, prefixed } from "../code.js";
import type { Context } from "../context.js";
import { emit } from "./emit-expression.js";
import { emitIntOperation } from "./int-arithmetic.js";

type Binary = ExpressionOf<"binary">;

const LONG_FUNCTIONS: Readonly<Record<string, string>> = {
  "/": "longDivide",
  "%": "longRemainder",
  "<<": "longShiftLeft",
  ">>": "longShiftRight",
  ">>>": "longShiftRightUnsigned",
};

export function emitUnary({ operator, operand, type }: ExpressionOf<"unary">, context: Context): Code {
  const code = prefixed(operator, emit(operand, context));
  // JavaScript has a negative zero, and Java's smallest int is its own negative.
  const wraps = operator === "-" && (type === INT || type === LONG);
  return wraps ? call(context.names.runtime(type === INT ? "int32" : "int64"), code) : code;
}

export function emitBinary(node: Binary, context: Context): Code {
  if (node.type === INT) return emitIntOperation(node, context);
  if (node.type === LONG) return longOperation(node, context);
  if (node.type === BOOLEAN)
    return /^[&|^]$/.test(node.operator) ? eagerLogic(node, context) : comparison(node, context);
  const code = binary(emit(node.left, context), node.operator, emit(node.right, context));
  return node.type === FLOAT ? call("Math.fround", code) : code;
}

function comparison({ operator, left, right }: Binary, context: Context): Code {
  const isStrict = (operator === "==" || operator === "!=") && left.type.kind !== "null" && right.type.kind !== "null";
  return binary(compared(left, context), isStrict ? `${operator}=` : operator, compared(right, context));
}

/** The negative zero that `%` can give compares like any zero. */
function compared(operand: Expression, context: Context): Code {
  const isRemainder = operand.kind === "binary" && operand.operator === "%" && operand.type === INT;
  if (!isRemainder || !isPositiveConstant(operand.right)) return emit(operand, context);
  return binary(emit(operand.left, context), "%", emit(operand.right, context));
}

function eagerLogic({ operator, left, right }: Binary, context: Context): Code {
  const [one, other] = [emit(left, context), emit(right, context)];
  if (operator === "^") return binary(one, "!==", other);
  if (!hasEffects(right)) return binary(one, operator + operator, other);
  return call(context.names.runtime(operator === "&" ? "both" : "either"), one, other);
}

function longOperation(node: Binary, context: Context): Code {
  const { operator, left, right } = node;
  if (isWrapping(node)) return call(context.names.runtime("int64"), exactLong(node, context));
  const isPlain = (operator === "/" || operator === "%") && isPositiveConstant(right);
  const name = isPlain ? undefined : LONG_FUNCTIONS[operator];
  const [one, other] = [emit(left, context), emit(right, context)];
  return name ? call(context.names.runtime(name), one, other) : binary(one, operator, other);
}

/** Wrapping around once at the end gives the same as after every step. */
function exactLong(node: Expression, context: Context): Code {
  if (node.kind !== "binary" || !isWrapping(node)) return emit(node, context);
  return binary(exactLong(node.left, context), node.operator, exactLong(node.right, context));
}

function isWrapping({ type, operator }: Binary): boolean {
  return type === LONG && (operator === "+" || operator === "-" || operator === "*");
}

function isPositiveConstant(expression: Expression): boolean {
  return Number(literalValueOf(withoutConversions(expression))) >= 1;
}
