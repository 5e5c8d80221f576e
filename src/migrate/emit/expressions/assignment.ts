import { INT_RANGE } from "../../analyse/value-facts.js";
import type { Expression, ExpressionOf } from "../../model/tree.js";
import { INT, LONG } from "../../model/types.js";
import { hasEffects } from "../../model/walk.js";
import { braces, type Code, call, lines, Precedence, prefixed, primary, within } from "../code.js";
import type { Context } from "../context.js";
import { emitElementTarget } from "./arrays.js";
import { emitAppended } from "./concatenation.js";
import { emit } from "./emit-expression.js";

export function assigned(target: Code, value: Code, operator = "="): Code {
  return { text: `${target.text} ${operator} ${value.text}`, precedence: Precedence.assignment };
}

export function emitAssignment({ target, value, compound }: ExpressionOf<"assignment">, context: Context): Code {
  if (target.kind === "element" && hasEffects(target.array)) {
    const [array, index] = [emit(target.array, context), emit(target.index, context)];
    return call(context.names.runtime("setAt"), array, index, emit(value, context));
  }
  const place = emitTarget(target, context);
  if (compound && value.kind === "concatenation") return assigned(place, emitAppended(value.parts, context), "+=");
  const result = emit(value, context);
  const isPlain = compound && value.kind === "binary" && result.precedence < Precedence.prefix;
  const start = isPlain ? `${emit(target, context).text} ${value.operator} ` : undefined;
  if (!isPlain || !start || !result.text.startsWith(start)) return assigned(place, result);
  return assigned(place, primary(result.text.slice(start.length)), `${value.operator}=`);
}

function emitTarget(target: Expression, context: Context): Code {
  return target.kind === "element" ? emitElementTarget(target, context) : emit(target, context);
}

export function emitIncrement({ target, operator, prefix }: ExpressionOf<"increment">, context: Context): Code {
  const place = emitTarget(target, context);
  return prefix
    ? prefixed(operator, place)
    : { text: within(place, Precedence.primary) + operator, precedence: Precedence.postfix };
}

/** An expression that stands as a statement, so that nothing needs its value. */
export function emitForEffect(node: Expression, context: Context): string {
  if (node.kind === "let") return letStatements(node, context);
  if (node.kind !== "increment" || !mayOverflow(node.target, context)) return `${emit(node, context).text};`;
  const place = emit(node.target, context);
  const [wrap, one] = node.type === LONG ? ["int64", "1n"] : ["int32", "1"];
  const next = call(context.names.runtime(wrap), primary(`${place.text} ${node.operator.charAt(0)} ${one}`));
  return `${assigned(place, next).text};`;
}

function mayOverflow(target: Expression, { analysis }: Context): boolean {
  if ((target.type !== INT && target.type !== LONG) || target.kind === "element" || hasEffects(target)) return false;
  return analysis.facts.magnitudeOf(target) >= INT_RANGE - 1;
}

function letStatements({ bindings, steps }: ExpressionOf<"let">, context: Context): string {
  const effects = steps.filter((step) => step.kind !== "local");
  // The old value of `x++` is the last binding, and a statement has no use for it.
  const used = effects.length < steps.length ? bindings.slice(0, -1) : bindings;
  const body = lines([...declarations(used, context), ...effects.map((step) => emitForEffect(step, context))]);
  return used.length > 0 ? braces(body) : body;
}

export function emitLet({ bindings, steps }: ExpressionOf<"let">, context: Context): Code {
  const needs = { self: false, async: false };
  const inside = { ...context, needs };
  const declared = declarations(bindings, inside);
  const statements = steps.map(
    (step, index) => `${index === steps.length - 1 ? "return " : ""}${emit(step, inside).text};`,
  );
  const code = primary(`(${needs.async ? "async " : ""}() => ${braces(lines([...declared, ...statements]))})()`);
  context.needs.self ||= needs.self;
  context.needs.async ||= needs.async;
  return needs.async ? prefixed("await ", code) : code;
}

function declarations(bindings: ExpressionOf<"let">["bindings"], context: Context): string[] {
  return bindings.map(
    ({ variable, value }) => `const ${context.names.ofVariable(variable)} = ${emit(value, context).text};`,
  );
}
