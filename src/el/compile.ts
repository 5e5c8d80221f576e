import { didYouMean } from "../diagnostics/nearest-name.js";
import { andThen } from "../values/maybe-async.js";
import { add, divide, multiply, negate, remainder, subtract } from "./arithmetic.js";
import { COERCIONS, toBoolean, toElText } from "./coerce.js";
import { compare, equal, isEmpty } from "./comparison.js";
import { ElSyntaxError } from "./errors.js";
import { joinTexts } from "./join-texts.js";
import { callMethod, memberReader, readMember } from "./members.js";
import { authored, plain } from "./page-text.js";
import type { BinaryOperator, Expression, ExpressionOf, Template, UnaryOperator } from "./syntax.js";
import type { ElFunction } from "./value-types.js";

/** Gives a value, or a promise of one where a getter or a function is async. Text may be a `PageText`. */
export type Evaluator<Context> = (context: Context) => unknown;

/** What the names in an expression mean. Asked once, when the expression is compiled. */
export interface Vocabulary<Context> {
  /** The evaluator gives null for what is missing. */
  variable(name: string): Evaluator<Context>;
  /** For a name such as `param`, whose entries can be read without making a map of them all. */
  entries?(name: string): ((context: Context, key: string) => unknown) | undefined;
  /** By qualified name: `fn:trim`. */
  readonly functions?: ReadonlyMap<string, ElFunction>;
}

const UNARY: Record<UnaryOperator, (operand: unknown) => unknown> = {
  "-": negate,
  "!": (operand) => !toBoolean(operand),
  empty: isEmpty,
};

const BINARY: Record<Exclude<BinaryOperator, "&&" | "||">, (left: unknown, right: unknown) => unknown> = {
  "+": add,
  "-": subtract,
  "*": multiply,
  "/": divide,
  "%": remainder,
  "==": equal,
  "!=": (left, right) => !equal(left, right),
  "<": (left, right) => compare(left, right) < 0,
  ">": (left, right) => compare(left, right) > 0,
  "<=": (left, right) => compare(left, right) <= 0,
  ">=": (left, right) => compare(left, right) >= 0,
  "+=": (left, right) => joinTexts([left, right]),
};

/** One expression alone keeps its type; anything else is text. */
export function compileTemplate<C>(template: Template, vocabulary: Vocabulary<C>): Evaluator<C> {
  const parts = template.map((part) =>
    typeof part === "string" ? constant(authored(part)) : compileExpression(part, vocabulary),
  );
  return parts.length === 1 && parts[0] ? parts[0] : withAll(parts, joinTexts);
}

export function compileExpression<C>(node: Expression, vocabulary: Vocabulary<C>): Evaluator<C> {
  const compile = (child: Expression) => compileExpression(child, vocabulary);
  switch (node.kind) {
    case "literal":
      return constant(typeof node.value === "string" ? authored(node.value) : node.value);
    case "name":
      return vocabulary.variable(node.name);
    case "member":
      return compileMember(node, vocabulary);
    case "method":
      return methodCall(compile(node.base), [node.key, ...node.parameters].map(compile));
    case "function":
      return functionCall(findFunction(node, vocabulary), node.parameters.map(compile));
    case "list":
      return withAll(node.elements.map(compile), (elements) => elements.map(plain));
    case "unary":
      return withOne(compile(node.operand), UNARY[node.operator]);
    case "binary":
      return binary(node.operator, compile(node.left), compile(node.right));
    case "choice":
      return choice(compile(node.test), compile(node.yes), compile(node.no));
  }
}

function compileMember<C>({ base, key }: ExpressionOf<"member">, vocabulary: Vocabulary<C>): Evaluator<C> {
  const readEntry = base.kind === "name" ? vocabulary.entries?.(base.name) : undefined;
  if (readEntry) {
    return withOne(compileExpression(key, vocabulary), (name, context) =>
      name === null ? null : readEntry(context, toElText(name)),
    );
  }
  const evaluateBase = compileExpression(base, vocabulary);
  if (key.kind === "literal" && typeof key.value === "string") return withOne(evaluateBase, memberReader(key.value));
  return withTwo(evaluateBase, compileExpression(key, vocabulary), readMember);
}

function methodCall<C>(base: Evaluator<C>, nameAndParameters: Evaluator<C>[]): Evaluator<C> {
  const evaluateRest = withAll(nameAndParameters, (values) => values);
  return withOne(base, (target, context) => {
    if (target === null) return null;
    return andThen(evaluateRest(context), (values) => {
      const [name, ...parameters] = values as unknown[];
      return orNull(callMethod(target, toElText(name), parameters));
    });
  });
}

function findFunction<C>(node: ExpressionOf<"function">, { functions = new Map() }: Vocabulary<C>): ElFunction {
  const { name, parameters, start } = node;
  const found = functions.get(name);
  if (!found) {
    const hint = didYouMean(name, functions.keys()) || " Is its taglib directive missing?";
    throw new ElSyntaxError(`There is no function "${name}".${hint}`, start);
  }
  if (found.parameters.length !== parameters.length) {
    throw new ElSyntaxError(`${name} takes ${found.parameters.length} argument(s), not ${parameters.length}.`, start);
  }
  return found;
}

function functionCall<C>(target: ElFunction, parameters: Evaluator<C>[]): Evaluator<C> {
  const coercions = target.parameters.map((type) => COERCIONS[type]);
  return withAll(parameters, (values) => orNull(target.call(...coercions.map((coerce, at) => coerce(values[at])))));
}

function binary<C>(operator: BinaryOperator, left: Evaluator<C>, right: Evaluator<C>): Evaluator<C> {
  if (operator === "&&") return choice(left, withOne(right, toBoolean), constant(false));
  if (operator === "||") return choice(left, constant(true), withOne(right, toBoolean));
  return withTwo(left, right, BINARY[operator]);
}

function choice<C>(test: Evaluator<C>, yes: Evaluator<C>, no: Evaluator<C>): Evaluator<C> {
  return withOne(test, (value, context) => (toBoolean(value) ? yes(context) : no(context)));
}

function constant(value: unknown): () => unknown {
  return () => value;
}

function orNull(result: unknown): unknown {
  return andThen(result, (value) => value ?? null);
}

// These three stay synchronous until they meet a promise.

function withOne<C>(operand: Evaluator<C>, apply: (value: unknown, context: C) => unknown): Evaluator<C> {
  return (context) => {
    const value = operand(context);
    return value instanceof Promise ? value.then((settled) => apply(settled, context)) : apply(value, context);
  };
}

function withTwo<C>(left: Evaluator<C>, right: Evaluator<C>, apply: (a: unknown, b: unknown) => unknown): Evaluator<C> {
  return withOne(left, (first, context) => {
    const second = right(context);
    return second instanceof Promise ? second.then((settled) => apply(first, settled)) : apply(first, second);
  });
}

function withAll<C>(operands: readonly Evaluator<C>[], apply: (values: unknown[]) => unknown): Evaluator<C> {
  const resume = (context: C, values: unknown[]): unknown => {
    for (const operand of values.length === 0 ? operands : operands.slice(values.length)) {
      const value = operand(context);
      if (value instanceof Promise) return value.then((settled) => resume(context, [...values, settled]));
      values.push(value);
    }
    return apply(values);
  };
  return (context) => resume(context, []);
}
