import { commonType, isNumeric, promoted } from "../../model/subtyping.js";
import type { Expression, Span } from "../../model/tree.js";
import { BOOLEAN, CHAR, INT, isString, type JavaType, needsBox, primitiveOf } from "../../model/types.js";
import type { Syntax } from "../../parse/syntax.js";
import type { Scope } from "../scope.js";
import { bind, bindAs } from "./bind-expression.js";
import { convert, operandType } from "./convert.js";
import { bindLiteral } from "./literal.js";

const COMPARISONS = new Set(["==", "!=", "<", "<=", ">", ">="]);
const SHIFTS = new Set(["<<", ">>", ">>>"]);

export function bindUnary(node: Syntax, scope: Scope): Expression {
  const operator = node.get("operator").text;
  const operandNode = node.get("operand");
  if (operator === "-" && /^decimal_.*_literal$/.test(operandNode.type)) return bindLiteral(operandNode, scope, "-");
  const operand = bind(operandNode, scope);
  const type = operator === "!" ? BOOLEAN : promoted(operandType(operand));
  return operator === "+" ? convert(operand, type) : { kind: "unary", type, operator, operand: convert(operand, type) };
}

/** Goes along a chain such as `a + b + c` in a loop, since one that builds SQL can be very long. */
export function bindBinary(node: Syntax, scope: Scope): Expression {
  const chain: Syntax[] = [];
  let first = node;
  for (; first.type === "binary_expression"; first = first.get("left")) chain.push(first);
  return chain.reduceRight(
    (left, link) => operate(link.get("operator").text, left, bind(link.get("right"), scope), link, scope),
    bind(first, scope),
  );
}

export function operate(operator: string, left: Expression, right: Expression, span: Span, scope: Scope): Expression {
  if (operator === "+" && (isString(left.type) || isString(right.type))) {
    const parts = [...(left.kind === "concatenation" ? left.parts : [left]), right];
    return { kind: "concatenation", type: scope.classes.string, parts };
  }
  const operands = commonOperandType(operator, left, right, scope);
  return {
    kind: "binary",
    type: COMPARISONS.has(operator) ? BOOLEAN : (operands ?? BOOLEAN),
    operator,
    left: operands ? convert(left, operands) : left,
    right: operands ? convert(right, SHIFTS.has(operator) ? INT : operands) : right,
    start: span.start,
    end: span.end,
  };
}

/** Undefined where two references are compared as they are. */
function commonOperandType(operator: string, left: Expression, right: Expression, scope: Scope): JavaType | undefined {
  if (operator === "==" || operator === "!=") {
    const comparesValues = left.type.kind === "primitive" || right.type.kind === "primitive";
    const [one, other] = [primitiveOf(left.type), primitiveOf(right.type)];
    if (!one || !other) return undefined;
    if (!comparesValues) return needsBox(one) ? scope.classes.wrapped(one) : undefined;
  }
  const [one, other] = [operandType(left), operandType(right)];
  if (one === BOOLEAN) return BOOLEAN;
  if (COMPARISONS.has(operator) && one === CHAR && other === CHAR) return CHAR;
  return SHIFTS.has(operator) ? promoted(one) : promoted(one, other);
}

export function bindConditional(node: Syntax, scope: Scope, target?: JavaType): Expression {
  const condition = bindAs(node.get("condition"), scope, BOOLEAN);
  const whenTrue = bind(node.get("consequence"), scope, target);
  const whenFalse = bind(node.get("alternative"), scope, target);
  const type = conditionalType(whenTrue, whenFalse, scope);
  return {
    kind: "conditional",
    type,
    condition,
    whenTrue: convert(whenTrue, type),
    whenFalse: convert(whenFalse, type),
  };
}

function conditionalType(first: Expression, second: Expression, { classes }: Scope): JavaType {
  const [one, other] = [primitiveOf(first.type), primitiveOf(second.type)];
  if (one && one === other) {
    return first.type.kind === "primitive" || second.type.kind === "primitive" ? one : classes.wrapped(one);
  }
  if (!isNumeric(one) || !isNumeric(other))
    return commonType(classes.wrapped(first.type), classes.wrapped(second.type));
  const type = promoted(one, other);
  // An int literal takes the narrower type of the other branch.
  if (type === INT && one === INT && first.kind === "literal") return other;
  return type === INT && other === INT && second.kind === "literal" ? one : type;
}
