import { missingAncestorOf, viewAs } from "../../model/hierarchy.js";
import { syntheticVariable } from "../../model/symbols.js";
import type { Expression, Statement } from "../../model/tree.js";
import { asElement, BOOLEAN, type JavaType, UNCHECKED } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import { bind, bindValue, guarded } from "../expressions/bind-expression.js";
import { convert } from "../expressions/convert.js";
import { missingClass } from "../expressions/names.js";
import type { Scope } from "../scope.js";
import { resolveType, withDimensions } from "../type-names.js";
import { bindBody } from "./bind-statement.js";
import { bindVariables } from "./locals.js";

export function bindFor(node: Syntax, scope: Scope): Statement {
  const start = node.all("init").flatMap((part): Statement[] => {
    if (part.type === "local_variable_declaration") return [bindVariables(part, scope)];
    return part.type === "," ? [] : [{ kind: "expression", expression: bindValue(part, scope) }];
  });
  const condition = node.find("condition");
  return {
    kind: "for",
    start,
    condition: condition ? bindValue(condition, scope, BOOLEAN) : null,
    updates: node.all("update").map((update) => bindValue(update, scope)),
    body: bindBody(node.get("body"), scope),
  };
}

export function bindForEach(node: Syntax, scope: Scope): Statement {
  const iterable = guarded(node.get("value"), undefined, () => bindIterable(node.get("value"), scope));
  const type = withDimensions(resolveType(node.get("type"), scope), node);
  const variable = scope.declare({ kind: "variable", name: node.get("name").text, type });
  const body = bindBody(node.get("body"), scope);
  if (iterable.kind === "untranslated") return { kind: "forEach", variable, iterable, body };

  const element = syntheticVariable("element", elementTypeOf(iterable.type, scope));
  const value = convert({ kind: "local", type: element.type, variable: element }, type);
  if (value.kind === "local") return { kind: "forEach", variable, iterable, body };
  const conversion: Statement = { kind: "variables", declarators: [{ variable, value }] };
  return { kind: "forEach", variable: element, iterable, body: [conversion, ...body] };
}

function bindIterable(node: Syntax, scope: Scope): Expression {
  const iterable = bind(node, scope);
  const { type } = iterable;
  const isKnown = type.kind !== "class" || viewAs(type, scope.classes.get("java.lang.Iterable"));
  const missing = isKnown ? undefined : missingAncestorOf(type.symbol);
  if (missing) throw missingClass(missing);
  return iterable;
}

function elementTypeOf(type: JavaType, scope: Scope): JavaType {
  if (type.kind === "array") return type.element;
  return asElement(viewAs(type, scope.classes.get("java.lang.Iterable"))?.arguments[0] ?? UNCHECKED);
}
