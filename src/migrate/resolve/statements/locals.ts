import type { Declarator, Statement } from "../../model/tree.js";
import { classType } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import { bindValue } from "../expressions/bind-expression.js";
import type { Scope } from "../scope.js";
import { resolveType, withDimensions } from "../type-names.js";

export function bindVariables(node: Syntax, scope: Scope): Statement {
  const typeNode = node.get("type");
  return { kind: "variables", declarators: node.all("declarator").map((one) => bindDeclarator(one, typeNode, scope)) };
}

export function bindDeclarator(node: Syntax, typeNode: Syntax, scope: Scope): Declarator {
  const initial = typeNode.text === "var" && node.find("value");
  if (initial) {
    const value = bindValue(initial, scope);
    return { variable: scope.declare({ kind: "variable", name: node.get("name").text, type: value.type }), value };
  }
  const type = withDimensions(resolveType(typeNode, scope), node);
  const variable = scope.declare({ kind: "variable", name: node.get("name").text, type });
  const value = node.find("value");
  return { variable, value: value ? bindValue(value, scope, type) : null };
}

export function bindLocalClass(node: Syntax, scope: Scope): Statement {
  const { declarations, unit } = scope.file;
  const declaration = { unit, start: node.start, comments: "", trailingComment: "" };
  const symbol = declarations.outline({ node, declaration }, scope, "local");
  scope.types.set(symbol.name, classType(symbol));
  unit.localNames.add(symbol.name);
  declarations.complete([symbol]);
  return { kind: "localClass", symbol };
}
