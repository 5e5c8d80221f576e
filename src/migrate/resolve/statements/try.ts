import { descendsFrom } from "../../model/hierarchy.js";
import { commonType } from "../../model/subtyping.js";
import type { Catch, Expression, Statement } from "../../model/tree.js";
import { BOOLEAN, NULL } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import { guarded } from "../expressions/bind-expression.js";
import { callOn } from "../expressions/call.js";
import type { Scope } from "../scope.js";
import { resolveType } from "../type-names.js";
import { bindBody } from "./bind-statement.js";
import { bindDeclarator } from "./locals.js";

export function bindTry(node: Syntax, scope: Scope): Statement {
  const body = withResources(node.find("resources")?.children ?? [], node.get("body"), scope.block());
  const catches = node.allOfType("catch_clause").map((clause) => bindCatch(clause, scope.block()));
  const last = node.ofType("finally_clause");
  if (catches.length === 0 && !last) return { kind: "block", body };
  return { kind: "try", body, catches, finally: last ? bindBody(last.at(-1), scope) : null };
}

/** Each resource becomes a variable and a `try` that closes it. */
function withResources([resource, ...others]: readonly Syntax[], body: Syntax, scope: Scope): Statement[] {
  if (!resource) return bindBody(body, scope);
  const { variable, value } = bindDeclarator(resource, resource.get("type"), scope);
  const { type } = variable;
  const { start, end } = resource;
  const read: Expression = { kind: "local", type, variable };
  const call = guarded(resource, undefined, () =>
    callOn({ type, value: read }, { name: "close", given: [], span: resource }, scope),
  );
  const nothing: Expression = { kind: "literal", type: NULL, value: null };
  const isOpen: Expression = { kind: "binary", type: BOOLEAN, operator: "!=", left: read, right: nothing, start, end };
  const close: Statement = { kind: "expression", expression: call };
  const cleanUp: Statement =
    value?.kind === "new" ? close : { kind: "if", condition: isOpen, whenTrue: [close], whenFalse: null };
  return [
    { kind: "variables", declarators: [{ variable, value }] },
    { kind: "try", body: withResources(others, body, scope), catches: [], finally: [cleanUp] },
  ];
}

function bindCatch(clause: Syntax, scope: Scope): Catch {
  const parameter = clause.at(0);
  const types = (parameter.ofType("catch_type")?.children ?? []).map((type) => resolveType(type, scope));
  const common = types.reduce(commonType, NULL);
  const type =
    common.kind === "class" && descendsFrom(common.symbol, "java.lang.Throwable")
      ? common
      : scope.classes.type("java.lang.Exception");
  const variable = scope.declare({ kind: "variable", name: parameter.get("name").text, type });
  return { variable, types, body: bindBody(clause.get("body"), scope) };
}
