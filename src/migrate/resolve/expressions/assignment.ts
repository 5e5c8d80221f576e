import { syntheticVariable } from "../../model/symbols.js";
import type { Expression, ExpressionOf } from "../../model/tree.js";
import { DOUBLE, INT, LONG, primitiveOf } from "../../model/types.js";
import { hasEffects } from "../../model/walk.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { bind, bindAs } from "./bind-expression.js";
import { convert } from "./convert.js";
import { operate } from "./operators.js";

type Bindings = ExpressionOf<"let">["bindings"];

const ONE: Expression = { kind: "literal", type: INT, value: 1 };

export function bindAssignment(node: Syntax, scope: Scope): Expression {
  const target = bind(node.get("left"), scope);
  const operator = node.get("operator").text.slice(0, -1);
  if (operator === "") {
    return { kind: "assignment", type: target.type, target, value: bindAs(node.get("right"), scope, target.type) };
  }
  const bindings: Bindings = [];
  const change = compound(evaluatedOnce(target, bindings), operator, bind(node.get("right"), scope), node, scope);
  return withBindings(bindings, [change]);
}

export function bindIncrement(node: Syntax, scope: Scope): Expression {
  const prefix = node.at(0).type === "++" || node.at(0).type === "--";
  const operator = node.at(prefix ? 0 : 1).type === "++" ? "++" : "--";
  const operand = bind(node.at(prefix ? 1 : 0), scope);
  const { type } = operand;
  const isPlain =
    (type === INT || type === LONG || type === DOUBLE) && !("array" in operand && hasEffects(operand.array));
  if (isPlain) return { kind: "increment", type, target: operand, operator, prefix };

  const bindings: Bindings = [];
  const target = evaluatedOnce(operand, bindings);
  const change = compound(target, operator.charAt(0), ONE, node, scope);
  return withBindings(bindings, prefix ? [change] : [change, remembered("before", target, bindings)]);
}

/** `a += b` is `a = (T) (a + b)`. */
function compound(target: Expression, operator: string, operand: Expression, node: Syntax, scope: Scope): Expression {
  const { type } = target;
  const result = operate(operator, target, operand, node, scope);
  return {
    kind: "assignment",
    type,
    target,
    value: convert(convert(result, primitiveOf(type) ?? type), type),
    compound: true,
  };
}

function evaluatedOnce(target: Expression, bindings: Bindings): Expression {
  if (!hasEffects(target)) return target;
  if (target.kind === "field" && target.target)
    return { ...target, target: remembered("holder", target.target, bindings) };
  if (target.kind !== "element") return target;
  const array = hasEffects(target.array) ? remembered("array", target.array, bindings) : target.array;
  return { ...target, array, index: remembered("index", target.index, bindings) };
}

function remembered(name: string, value: Expression, bindings: Bindings): Expression {
  const variable = syntheticVariable(name, value.type);
  bindings.push({ variable, value });
  return { kind: "local", type: value.type, variable };
}

function withBindings(bindings: Bindings, steps: [Expression, ...Expression[]]): Expression {
  return bindings.length === 0 ? steps[0] : { kind: "let", type: steps[0].type, bindings, steps };
}
