import { functionalMethodOf } from "../../model/hierarchy.js";
import { widens } from "../../model/subtyping.js";
import type { Expression } from "../../model/tree.js";
import {
  BYTE,
  CHAR,
  DOUBLE,
  FLOAT,
  holdsBoxes,
  INT,
  isBoxed,
  isFunction,
  type JavaType,
  LONG,
  type PrimitiveType,
  primitiveOf,
  SHORT,
} from "../../model/types.js";
import { type Code, call, primary } from "../code.js";
import type { Context } from "../context.js";
import { emitType } from "../types.js";
import { emit } from "./emit-expression.js";
import { emitLiteral } from "./literal.js";

const BOXES = new Map([
  [DOUBLE, "boxDouble"],
  [FLOAT, "boxFloat"],
  [CHAR, "boxChar"],
]);

const NARROWINGS = new Map([
  [BYTE, "toByte"],
  [SHORT, "toShort"],
  [CHAR, "toChar"],
]);

export function emitConversion(operand: Expression, to: JavaType, context: Context): Code {
  const { names, analysis } = context;
  const from = operand.type;
  if (isFunction(to) && !isFunction(from) && from.kind !== "null")
    return emitAsFunction(emit(operand, context), to, context);
  const source = primitiveOf(from);
  const target = primitiveOf(to) ?? source;
  const isUnboxed = to.kind === "primitive" && from.kind !== "primitive";
  if (isUnboxed) {
    const code = emit(operand, context);
    const isPlain = !isBoxed(from) && analysis.facts.isNeverNull(operand);
    return converted(isPlain ? code : call(names.runtime("unbox"), code), source ?? to, to, context);
  }
  if (!source || !target) return emit(operand, context);
  const code = foldedLiteral(operand, target, context) ?? converted(emit(operand, context), source, target, context);
  const box = BOXES.get(target);
  if (!box || to.kind === "primitive" || isBoxed(from) === holdsBoxes(to)) return code;
  return call(names.runtime(isBoxed(from) ? "unboxOrNull" : box), code);
}

export function emitAsFunction(value: Code, type: JavaType, context: Context): Code {
  const method = type.kind === "class" ? functionalMethodOf(type.symbol) : undefined;
  const typeArgument = context.unit.isPage ? "" : `<${emitType(type, context)}>`;
  return call(context.names.runtime("asFunction") + typeArgument, value, primary(`"${method?.name}"`));
}

function foldedLiteral(operand: Expression, type: PrimitiveType, context: Context): Code | undefined {
  if (operand.kind !== "literal" || operand.type !== INT) return undefined;
  const number = Number(operand.value);
  if (type === LONG) return emitLiteral({ ...operand, type, value: BigInt(number) }, context);
  if (type === CHAR) return emitLiteral({ ...operand, type, value: String.fromCharCode(number) }, context);
  const fits = !NARROWINGS.has(type) || Math.abs(number) < (type === BYTE ? 2 ** 7 : 2 ** 15);
  return fits ? emitLiteral({ ...operand, type }, context) : undefined;
}

/** From one primitive type to another, by way of `int` where there is no direct step. */
function converted(code: Code, from: PrimitiveType, to: PrimitiveType, context: Context): Code {
  if (from === to) return code;
  const step = (name: string, reached: PrimitiveType): Code =>
    converted(call(context.names.runtime(name), code), reached, to, context);
  if (from === CHAR) return step("charCode", INT);
  if (from === LONG)
    return widens(LONG, to) ? converted(call("Number", code), DOUBLE, to, context) : step("longToInt", INT);
  if (to === DOUBLE) return code;
  if (to === FLOAT) return call("Math.fround", code);
  if (from === DOUBLE || from === FLOAT) return to === LONG ? step("doubleToLong", LONG) : step("doubleToInt", INT);
  if (to === LONG) return call("BigInt", code);
  const narrowing = widens(from, to) ? undefined : NARROWINGS.get(to);
  return narrowing ? step(narrowing, to) : code;
}
