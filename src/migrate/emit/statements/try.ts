import type { Catch, StatementOf } from "../../model/tree.js";
import { isClass } from "../../model/types.js";
import { binary, braces, type Code, lines, prefixed, primary } from "../code.js";
import type { Context } from "../context.js";
import { typeTest } from "../expressions/casts.js";
import { emitBlock, emitStatements } from "./emit-statement.js";
import { keywordFor } from "./variables.js";

export function emitTry(node: StatementOf<"try">, context: Context): string {
  const body = `try ${emitBlock(node.body, context)}`;
  const handler = node.catches.length > 0 ? ` ${emitCatches(node.catches, context)}` : "";
  return body + handler + (node.finally ? ` finally ${emitBlock(node.finally, context)}` : "");
}

/** JavaScript has one `catch`, in which Java's clauses become tests. */
function emitCatches(catches: readonly Catch[], context: Context): string {
  const { names, analysis } = context;
  const thrown = names.generated("thrown");
  const ownNames = new Set(catches.map(({ variable }) => names.ofVariable(variable)));
  const [name = ""] = ownNames.size === 1 ? ownNames : [names.generated("failure")];
  const isReassigned =
    ownNames.size === 1 && catches.some(({ variable }) => analysis.usage.writesOf(variable).length > 0);
  const declaration = `${isReassigned ? "let" : "const"} ${name} = ${names.runtime("caught")}(${thrown});`;
  const clauses = catches.map((clause) => ({
    test: testFor(clause, name, context),
    body: bodyOf(clause, name, context),
  }));

  const [only] = clauses.length === 1 ? clauses : [];
  const guard = only?.test ? `if (${prefixed("!", only.test).text}) throw ${name};` : "";
  const branches = clauses.map(({ test, body }) => (test ? `if (${test.text}) ${braces(body)}` : braces(body)));
  const chain = [...branches, ...(clauses.at(-1)?.test ? [braces(`throw ${name};`)] : [])].join(" else ");
  return `catch (${thrown}) ${braces(lines([declaration, ...(only ? [guard, only.body] : [chain])]))}`;
}

/** Undefined for a clause that catches everything. */
function testFor({ types }: Catch, name: string, context: Context): Code | undefined {
  if (types.some((type) => isClass(type, "java.lang.Throwable"))) return undefined;
  const tests = types.map((type) => typeTest(primary(name), type, context) ?? primary("false"));
  return tests.reduce((left, right) => binary(left, "||", right));
}

function bodyOf({ variable, body }: Catch, sharedName: string, context: Context): string {
  const name = context.names.ofVariable(variable);
  const keyword = keywordFor([{ variable, value: { kind: "local", type: variable.type, variable } }], context);
  return lines([name === sharedName ? "" : `${keyword} ${name} = ${sharedName};`, emitStatements(body, context)]);
}
