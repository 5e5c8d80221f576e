import type { Catch, StatementOf } from "../../model/tree.js";
import { isClass, type JavaType } from "../../model/types.js";
import { someNode } from "../../model/walk.js";
import { braces, call, lines, primary } from "../code.js";
import type { Context } from "../context.js";
import { emitClassValue, typeTest } from "../expressions/casts.js";
import { emitBlock, emitStatements } from "./emit-statement.js";
import { keywordOf } from "./variables.js";

export function emitTry(node: StatementOf<"try">, context: Context): string {
  const body = `try ${emitBlock(node.body, context)}`;
  const [only] = node.catches.length === 1 ? node.catches : [];
  const clauses = (): string => (only ? soleClause(only, context) : clauseChain(node.catches, context));
  const handler = node.catches.length > 0 ? ` catch (${context.names.generated("thrown")}) ${braces(clauses())}` : "";
  return body + handler + (node.finally ? ` finally ${emitBlock(node.finally, context)}` : "");
}

function soleClause({ variable, types, body }: Catch, context: Context): string {
  const { names } = context;
  const classes = catchesAll(types)
    ? []
    : types.flatMap((type) => (type.kind === "class" ? emitClassValue(type.symbol, context) : []));
  const exception = call(names.runtime("caught"), primary(names.generated("thrown")), ...classes).text;
  const isUsed = someNode(body, (node) => node.kind === "local" && node.variable === variable);
  const start = isUsed
    ? `${keywordOf(variable, context)} ${names.ofVariable(variable)} = ${exception};`
    : `${exception};`;
  return lines([start, emitStatements(body, context)]);
}

/** JavaScript has one `catch`, in which Java's clauses become tests. */
function clauseChain(catches: readonly Catch[], context: Context): string {
  const { names } = context;
  const ownNames = new Set(catches.map(({ variable }) => names.ofVariable(variable)));
  const isShared = ownNames.size === 1 && catches.every(({ variable }) => keywordOf(variable, context) === "const");
  const [name = ""] = isShared ? ownNames : [names.generated("failure")];
  const branches = catches.map(({ variable, types, body }) => {
    const own = isShared ? "" : `${keywordOf(variable, context)} ${names.ofVariable(variable)} = ${name};`;
    const tests = (catchesAll(types) ? [] : types).map(
      (type) => typeTest(primary(name), type, context)?.text ?? "false",
    );
    return (
      (tests.length === 0 ? "" : `if (${tests.join(" || ")}) `) + braces(lines([own, emitStatements(body, context)]))
    );
  });
  const rethrow = catches.some(({ types }) => catchesAll(types)) ? [] : [braces(`throw ${name};`)];
  return lines([
    `const ${name} = ${names.runtime("caught")}(${names.generated("thrown")});`,
    [...branches, ...rethrow].join(" else "),
  ]);
}

function catchesAll(types: readonly JavaType[]): boolean {
  return types.some((type) => isClass(type, "java.lang.Throwable"));
}
