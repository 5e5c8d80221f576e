import type { Variable } from "../../model/symbols.js";
import type { Statement, StatementOf, SwitchCase } from "../../model/tree.js";
import { someNode } from "../../model/walk.js";
import { braces, call, lines } from "../code.js";
import type { Context } from "../context.js";
import { emit } from "../expressions/emit-expression.js";
import { emitBlock, emitStatements } from "./emit-statement.js";
import { emitVariables } from "./variables.js";

export function emitSwitch({ selector, cases }: StatementOf<"switch">, context: Context): string {
  const shared = variablesSharedBy(cases);
  const value = emit(selector, context);
  const checked = context.analysis.facts.isNeverNull(selector) ? value : call(context.names.runtime("notNull"), value);
  const body = cases.map(({ label, body: statements }) => {
    const head = label ? `case ${emit(label, context).text}:` : "default:";
    const own = statements.flatMap((statement) => withoutDeclaring(shared, statement));
    if (own.some(({ kind }) => kind === "variables" || kind === "localClass"))
      return `${head} ${emitBlock(own, context)}`;
    return lines([head, emitStatements(own, context)]).replaceAll("\n", "\n  ");
  });
  const statement = `switch (${checked.text}) ${braces(lines(body))}`;
  const declarators = shared.map((variable) => ({ variable, value: null }));
  return shared.length === 0 ? statement : braces(lines([emitVariables(declarators, context), statement]));
}

/** In Java a later case can use a variable whose declaration it has jumped over. */
function variablesSharedBy(cases: readonly SwitchCase[]): Variable[] {
  return cases.flatMap(({ body }, index) => {
    const later = cases.slice(index + 1).flatMap((one) => one.body);
    const declared = body.flatMap((statement) => (statement.kind === "variables" ? statement.declarators : []));
    return declared
      .map(({ variable }) => variable)
      .filter((variable) => someNode(later, (node) => node.kind === "local" && node.variable === variable));
  });
}

function withoutDeclaring(shared: readonly Variable[], statement: Statement): Statement[] {
  if (statement.kind !== "variables") return [statement];
  return statement.declarators.flatMap(({ variable, value }): Statement[] => {
    if (!shared.includes(variable)) return [{ kind: "variables", declarators: [{ variable, value }] }];
    const { type } = variable;
    if (!value) return [];
    return [
      {
        kind: "expression",
        expression: { kind: "assignment", type, target: { kind: "local", type, variable }, value },
      },
    ];
  });
}
