import { parseInteger } from "./parse-number.js";
import { type Check, compiledVar, isBlank, type Rule, type Setting, type Vars } from "./rule.js";
import { type Comparison, type Condition, type Operand, parseCondition } from "./valid-when/parse.js";

export const rules = { validwhen } satisfies Record<string, Rule>;

type Evaluator<T> = (value: string | null, setting: Setting) => T;

const ORDERS: Readonly<Record<Comparison, (order: number) => boolean>> = {
  "==": (order) => order === 0,
  "!=": (order) => order !== 0,
  "<": (order) => order < 0,
  "<=": (order) => order <= 0,
  ">": (order) => order > 0,
  ">=": (order) => order >= 0,
};

function validwhen(vars: Vars): Check {
  const reads: string[] = [];
  const test = compileCondition(compiledVar(vars, "test", parseCondition), reads);
  return { reads, test };
}

function compileCondition(condition: Condition, reads: string[]): Evaluator<boolean> {
  if (condition.kind === "compare") {
    const left = compileOperand(condition.left, reads);
    const right = compileOperand(condition.right, reads);
    return (value, setting) => compare(left(value, setting), condition.operator, right(value, setting));
  }
  const left = compileCondition(condition.left, reads);
  const right = compileCondition(condition.right, reads);
  if (condition.kind === "and") return (value, setting) => left(value, setting) && right(value, setting);
  return (value, setting) => left(value, setting) || right(value, setting);
}

function compileOperand(operand: Operand, reads: string[]): Evaluator<string | null> {
  if (operand.kind === "this") return (value) => value;
  if (operand.kind === "literal") return () => operand.value;
  const index = reads.push(operand.path) - 1;
  return (_value, { others }) => others[index] ?? null;
}

/** Two ints compare as numbers, and anything else as text. Null equals blank text, and has no order. */
function compare(left: string | null, operator: Comparison, right: string | null): boolean {
  if (left === null || right === null) return operator === (isBlank(left) && isBlank(right) ? "==" : "!=");
  const leftNumber = parseInteger(left);
  const rightNumber = parseInteger(right);
  if (leftNumber !== null && rightNumber !== null) return ORDERS[operator](leftNumber - rightNumber);
  return ORDERS[operator](Number(left > right) - Number(left < right));
}
