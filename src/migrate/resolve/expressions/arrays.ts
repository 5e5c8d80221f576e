import type { Expression } from "../../model/tree.js";
import { arrayOf, INT, type JavaType } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { resolveType, withDimensions } from "../type-names.js";
import { bind, bindAs } from "./bind-expression.js";
import { unsupported } from "./literal.js";

export function bindArrayCreation(node: Syntax, scope: Scope): Expression {
  const lengths = node.allOfType("dimensions_expr").map((length) => bindAs(length.at(-1), scope, INT));
  const type = arrayOf(withDimensions(resolveType(node.get("type"), scope), node), lengths.length);
  const initializer = node.find("value");
  return initializer ? bindArrayInitializer(initializer, scope, type) : { kind: "newArray", type, lengths };
}

export function bindArrayInitializer(node: Syntax, scope: Scope, type?: JavaType): Expression {
  if (type?.kind !== "array") throw unsupported(node);
  return { kind: "arrayLiteral", type, elements: node.children.map((element) => bindAs(element, scope, type.element)) };
}

export function bindElement(node: Syntax, scope: Scope): Expression {
  const array = bind(node.get("array"), scope);
  if (array.type.kind !== "array") throw unsupported(node);
  return { kind: "element", type: array.type.element, array, index: bindAs(node.get("index"), scope, INT) };
}
