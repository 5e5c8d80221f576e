import { syntheticVariable, type Variable } from "../../model/symbols.js";
import type { Expression, Span, Statement } from "../../model/tree.js";
import { BOOLEAN, NULL } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import { guarded } from "../expressions/bind-expression.js";
import { callOn } from "../expressions/call.js";
import type { Scope } from "../scope.js";
import { bindBody } from "./bind-statement.js";
import { bindDeclarator } from "./locals.js";

const NOTHING: Expression = { kind: "literal", type: NULL, value: null };

/** Each resource of a `try` becomes a variable, and a `try` of its own that closes it. */
export function withResources([resource, ...others]: readonly Syntax[], block: Syntax, scope: Scope): Statement[] {
  if (!resource) return bindBody(block, scope);
  const { variable, value } = bindDeclarator(resource, resource.get("type"), scope);
  const close = callOnVariable(variable, "close", [], resource, scope);
  const closing: Statement = { kind: "expression", expression: close };
  const cleanUp = value?.kind === "new" ? closing : when(compared(variable, "!=", resource), closing);
  const body = withResources(others, block, scope);
  // The library's resources hardly fail to close, so their many uses are spared the longer form.
  const isOwn = close.kind === "call" && close.method.declaration !== undefined;
  const guardedBody: Statement[] = isOwn
    ? suppressing(body, cleanUp, resource, scope)
    : [{ kind: "try", body, catches: [], finally: [cleanUp] }];
  return [{ kind: "variables", declarators: [{ variable, value }] }, ...guardedBody];
}

/** If both fail, the body's exception is thrown, and carries the other. */
function suppressing(body: Statement[], cleanUp: Statement, at: Syntax, scope: Scope): Statement[] {
  const type = scope.classes.type("java.lang.Throwable");
  const first = syntheticVariable("firstFailure", type);
  const failure = syntheticVariable("failure", type);
  const catching = (...handler: Statement[]) => [{ variable: failure, types: [type], body: handler }];
  const rethrow: Statement = { kind: "throw", value: read(failure) };
  const remember: Statement = {
    kind: "expression",
    expression: { kind: "assignment", type, target: read(first), value: read(failure) },
  };
  const attach: Statement = {
    kind: "expression",
    expression: callOnVariable(first, "addSuppressed", [failure], at, scope),
  };
  const handler = catching(when(compared(first, "==", at), rethrow), attach);
  return [
    { kind: "variables", declarators: [{ variable: first, value: NOTHING }] },
    {
      kind: "try",
      body,
      catches: catching(remember, rethrow),
      finally: [{ kind: "try", body: [cleanUp], catches: handler, finally: null }],
    },
  ];
}

function read(variable: Variable): Expression {
  return { kind: "local", type: variable.type, variable };
}

function compared(variable: Variable, operator: string, { start, end }: Span): Expression {
  return { kind: "binary", type: BOOLEAN, operator, left: read(variable), right: NOTHING, start, end };
}

function when(condition: Expression, statement: Statement): Statement {
  return { kind: "if", condition, whenTrue: [statement], whenFalse: null };
}

function callOnVariable(
  variable: Variable,
  name: string,
  passed: readonly Variable[],
  at: Syntax,
  scope: Scope,
): Expression {
  const given = passed.map((one) => ({ value: read(one) }));
  return guarded(at, undefined, () =>
    callOn({ type: variable.type, value: read(variable) }, { name, given, span: at }, scope),
  );
}
