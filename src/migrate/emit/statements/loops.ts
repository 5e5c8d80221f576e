import { literalValueOf } from "../../analyse/constants.js";
import { storageOf } from "../../analyse/usage.js";
import type { Statement, StatementOf } from "../../model/tree.js";
import { someNode } from "../../model/walk.js";
import { asserted, list } from "../code.js";
import type { Context } from "../context.js";
import { plainArray } from "../expressions/arrays.js";
import { emit, emitAll } from "../expressions/emit-expression.js";
import { emitType } from "../types.js";
import { emitBlock } from "./emit-statement.js";
import { emitDeclarator, keywordFor, keywordOf } from "./variables.js";

export function emitFor(node: StatementOf<"for">, context: Context): string {
  const start = node.start.map((part) => emitStart(part, context)).join(", ");
  const condition = node.condition ? ` ${emit(node.condition, context).text}` : "";
  const updates = node.updates.length > 0 ? ` ${list(emitAll(node.updates, context))}` : "";
  return `for (${start};${condition};${updates}) ${emitBlock(node.body, withSafeIndex(node, context))}`;
}

function emitStart(part: Statement, context: Context): string {
  if (part.kind === "expression") return emit(part.expression, context).text;
  if (part.kind !== "variables") return "";
  const { declarators } = part;
  return `${keywordFor(declarators, context)} ${declarators.map((one) => emitDeclarator(one, context)).join(", ")}`;
}

/** Inside `for (int i = 0; i < rows.length; i++)`, `rows[i]` needs no check. */
function withSafeIndex({ condition, updates: [update], body }: StatementOf<"for">, context: Context): Context {
  if (condition?.kind !== "binary" || condition.operator !== "<") return context;
  const { left, right } = condition;
  const array = right.kind === "length" ? plainArray(right.array) : undefined;
  if (!array || left.kind !== "local" || update?.kind !== "increment" || update.operator !== "++") return context;
  const { usage } = context.analysis;
  const first = usage.initialValueOf(left.variable);
  const countsUp = first && Number(literalValueOf(first)) >= 0 && usage.writesOf(left.variable).length === 1;
  const isReplaced = someNode(body, (inner) => inner.kind === "assignment" && storageOf(inner.target) === array);
  if (!countsUp || storageOf(update.target) !== left.variable || isReplaced) return context;
  return { ...context, safeIndexes: new Map(context.safeIndexes).set(left.variable, array) };
}

export function emitForEach({ variable, iterable, body }: StatementOf<"forEach">, context: Context): string {
  // TypeScript would take the rows of a table for arrays of different types.
  const isTable = iterable.kind === "arrayLiteral" && variable.type.kind === "array";
  const values = isTable
    ? asserted(emit(iterable, context), emitType(iterable.type, context))
    : emit(iterable, context);
  const head = `${keywordOf(variable, context)} ${context.names.ofVariable(variable)} of ${values.text}`;
  return `for (${head}) ${emitBlock(body, context)}`;
}
