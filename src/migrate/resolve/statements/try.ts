import { descendsFrom } from "../../model/hierarchy.js";
import { commonType } from "../../model/subtyping.js";
import type { Catch, Statement } from "../../model/tree.js";
import { NULL } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { resolveType } from "../type-names.js";
import { bindBody } from "./bind-statement.js";
import { withResources } from "./resources.js";

export function bindTry(node: Syntax, scope: Scope): Statement {
  const body = withResources(node.find("resources")?.children ?? [], node.get("body"), scope.block());
  const catches = node.allOfType("catch_clause").map((clause) => bindCatch(clause, scope.block()));
  const last = node.ofType("finally_clause");
  if (catches.length === 0 && !last) return { kind: "block", body };
  return { kind: "try", body, catches, finally: last ? bindBody(last.at(-1), scope) : null };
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
