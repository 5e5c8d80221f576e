import type { Variable } from "../../model/symbols.js";
import type { Declarator } from "../../model/tree.js";
import { isString, sameType } from "../../model/types.js";
import type { Context } from "../context.js";
import { emit } from "../expressions/emit-expression.js";
import { emitType } from "../types.js";

export function emitVariables(declarators: readonly Declarator[], context: Context): string {
  return declarators.map((one) => `${keywordFor([one], context)} ${emitDeclarator(one, context)};`).join("\n");
}

export function keywordFor(declarators: readonly Declarator[], context: Context): string {
  return declarators.every(({ variable, value }) => value && keywordOf(variable, context) === "const")
    ? "const"
    : "let";
}

/** For a variable that is given a value where it is declared. */
export function keywordOf(variable: Variable, { analysis }: Context): string {
  return analysis.usage.writesOf(variable).length === 0 ? "const" : "let";
}

export function emitDeclarator(declarator: Declarator, context: Context): string {
  const { variable, value } = declarator;
  const name = context.names.ofVariable(variable);
  const annotation = context.unit.isPage || isEvident(declarator) ? "" : `: ${emitType(variable.type, context)}`;
  return name + annotation + (value ? ` = ${emit(value, context).text}` : "");
}

/** Whether the value shows its type to the reader and to TypeScript alike. */
function isEvident({ variable: { type }, value }: Declarator): boolean {
  if (!value || !sameType(type, value.type) || type.kind !== "class" || type.symbol.typeParameters.length > 0)
    return false;
  if (isString(type)) return value.kind === "cast" || value.kind === "call";
  return value.kind === "cast" || (value.kind === "new" && !value.body);
}
