import { isSubtype } from "../../model/subtyping.js";
import type { Expression } from "../../model/tree.js";
import { BOOLEAN, type JavaType, primitiveOf } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { resolveType } from "../type-names.js";
import { bind } from "./bind-expression.js";
import { convert } from "./convert.js";
import { unsupported } from "./literal.js";
import { missingClass } from "./names.js";

export function bindCast(node: Syntax, scope: Scope): Expression {
  const type = resolveType(node.get("type"), scope);
  const operand = bind(node.get("value"), scope, type);
  if (type.kind === "primitive" && !primitiveOf(operand.type)) {
    return convert({ kind: "cast", type: scope.classes.wrapped(type), operand }, type);
  }
  const alwaysFits = type.kind === "primitive" || isSubtype(scope.classes.wrapped(operand.type), type);
  // Even a cast that changes nothing gives the type by which an overload is chosen.
  return { kind: alwaysFits && !narrowsArguments(operand.type, type) ? "conversion" : "cast", type, operand };
}

function narrowsArguments(from: JavaType, to: JavaType): boolean {
  return from.kind !== "null" && (to.kind === "variable" || (to.kind === "class" && to.arguments.length > 0));
}

export function bindInstanceof(node: Syntax, scope: Scope): Expression {
  if (node.children.length > 2) throw unsupported(node);
  const operand = convert(bind(node.get("left"), scope), scope.classes.object);
  const tested = available(resolveType(node.get("right"), scope));
  return { kind: "instanceof", type: BOOLEAN, operand, tested, start: node.start, end: node.end };
}

export function bindClassLiteral(node: Syntax, scope: Scope): Expression {
  const of = scope.classes.wrapped(available(resolveType(node.at(0), scope)));
  if (of.kind !== "class") throw unsupported(node.at(0));
  return {
    kind: "classLiteral",
    type: scope.classes.type("java.lang.Class", of),
    of,
    start: node.start,
    end: node.end,
  };
}

function available(type: JavaType): JavaType {
  if (type.kind === "class" && type.symbol.kind === "missing") throw missingClass(type.symbol);
  if (type.kind === "array") available(type.element);
  return type;
}
