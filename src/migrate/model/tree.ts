/** Java after resolution: every name is a symbol, every expression has its type, and conversions are explicit. */
import type { LiteralValue } from "../parse/literals.js";
import type { Obstacle } from "./obstacle.js";
import type { ClassSymbol, FieldSymbol, MethodSymbol, Variable } from "./symbols.js";
import type { ClassType, JavaType } from "./types.js";

/** Offsets in the source of the unit. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

interface ExpressionParts {
  /** `spelling` keeps hexadecimal and the like. */
  literal: { value: LiteralValue; spelling?: string };
  local: { variable: Variable };
  /** `of` is the enclosing class that is meant. */
  this: { of: ClassSymbol };
  field: { target: Expression | null; field: FieldSymbol } & Span;
  element: { array: Expression; index: Expression };
  length: { array: Expression };
  arrayCopy: { array: Expression };
  /** An array that is passed as variable arguments. */
  spread: { array: Expression };
  call: {
    target: Expression | null;
    method: MethodSymbol;
    arguments: Expression[];
    /** The class that a static method is called on, or the interface of `Shape.super.area()`. */
    qualifier?: ClassSymbol;
    viaSuper?: boolean;
    typeArguments: readonly JavaType[];
    /** A type argument could not be told from the arguments alone. */
    needsTarget?: boolean;
  } & Span;
  new: {
    type: ClassType;
    method: MethodSymbol;
    arguments: Expression[];
    outer: Expression | null;
    body?: ClassSymbol;
    needsTarget?: boolean;
  } & Span;
  newArray: { lengths: Expression[] };
  arrayLiteral: { elements: Expression[] };
  unary: { operator: string; operand: Expression };
  binary: { operator: string; left: Expression; right: Expression } & Span;
  concatenation: { parts: Expression[] };
  conditional: { condition: Expression; whenTrue: Expression; whenFalse: Expression };
  /** In `a += b` the value is `a + b`, and holds the very node that is the target. */
  assignment: { target: Expression; value: Expression; compound?: boolean };
  increment: { target: Expression; operator: "++" | "--"; prefix: boolean };
  /** Names values that must be computed only once. The last step is the result. */
  let: { bindings: { variable: Variable; value: Expression }[]; steps: Expression[] };
  /** Widening, narrowing, boxing or unboxing. */
  conversion: { operand: Expression };
  cast: { operand: Expression };
  instanceof: { operand: Expression; tested: JavaType } & Span;
  classLiteral: { of: JavaType } & Span;
  /** Also a method reference, or an anonymous class that is no more than a lambda. */
  lambda: { type: ClassType; method: MethodSymbol; parameters: Variable[]; returns: JavaType; body: Statement[] };
  untranslated: { obstacle: Obstacle } & Span;
}

export interface Declarator {
  readonly variable: Variable;
  readonly value: Expression | null;
}

export interface SwitchCase {
  /** Null for `default`. */
  readonly label: Expression | null;
  readonly body: Statement[];
}

export interface Catch {
  readonly variable: Variable;
  readonly types: readonly JavaType[];
  readonly body: Statement[];
}

interface StatementParts {
  comment: { text: string; endsLine: boolean };
  blankLine: object;
  block: { body: Statement[] };
  expression: { expression: Expression };
  variables: { declarators: Declarator[] };
  localClass: { symbol: ClassSymbol };
  if: { condition: Expression; whenTrue: Statement[]; whenFalse: Statement[] | null };
  while: { condition: Expression; body: Statement[] };
  do: { condition: Expression; body: Statement[] };
  for: { start: Statement[]; condition: Expression | null; updates: Expression[]; body: Statement[] };
  forEach: { variable: Variable; iterable: Expression; body: Statement[] };
  switch: { selector: Expression; cases: SwitchCase[] };
  labelled: { label: string; body: Statement };
  jump: { keyword: "break" | "continue"; label: string | null };
  return: { value: Expression | null };
  throw: { value: Expression };
  try: { body: Statement[]; catches: Catch[]; finally: Statement[] | null };
  synchronized: { monitor: Expression; body: Statement[] };
  /** In a page: what stands between two runs of Java. The values are its `<%= %>` expressions. */
  pagePart: { index: number; values: Expression[] };
  /** In a page: the body of a tag, which is a block without braces of its own. */
  tagBody: { body: Statement[] };
}

export type ExpressionOf<Kind extends keyof ExpressionParts> = {
  [K in Kind]: Readonly<{ kind: K; type: JavaType } & ExpressionParts[K]>;
}[Kind];

export type StatementOf<Kind extends keyof StatementParts> = {
  [K in Kind]: Readonly<{ kind: K } & StatementParts[K]>;
}[Kind];

export type Expression = ExpressionOf<keyof ExpressionParts>;
export type Statement = StatementOf<keyof StatementParts>;
export type Node = Expression | Statement;

export type Call = ExpressionOf<"call">;
export type Creation = ExpressionOf<"new">;
export type Lambda = ExpressionOf<"lambda">;

export interface ConstructorCall {
  /** Null where the call could not be translated; the only argument then says why. */
  readonly method: MethodSymbol | null;
  readonly arguments: Expression[];
  readonly outer: Expression | null;
}
