import type { JavaDouble } from "../values/floating-point.js";

export type BinaryOperator = "+" | "-" | "*" | "/" | "%" | "==" | "!=" | "<" | ">" | "<=" | ">=" | "+=" | "&&" | "||";
export type UnaryOperator = "-" | "!" | "empty";
export type Literal = string | number | bigint | boolean | JavaDouble | null;

/** `start` is an offset in the text that was parsed. */
export type Expression = { readonly start: number } & (
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "name"; readonly name: string }
  | { readonly kind: "member"; readonly base: Expression; readonly key: Expression }
  | { readonly kind: "method"; readonly base: Expression; readonly key: Expression; readonly parameters: Expression[] }
  | { readonly kind: "function"; readonly name: string; readonly parameters: Expression[] }
  | { readonly kind: "list"; readonly elements: Expression[] }
  | { readonly kind: "unary"; readonly operator: UnaryOperator; readonly operand: Expression }
  | {
      readonly kind: "binary";
      readonly operator: BinaryOperator;
      readonly left: Expression;
      readonly right: Expression;
    }
  | { readonly kind: "choice"; readonly test: Expression; readonly yes: Expression; readonly no: Expression }
);

export type ExpressionOf<Kind extends Expression["kind"]> = Extract<Expression, { kind: Kind }>;

/** Text with expressions in it. */
export type Template = readonly (string | Expression)[];
