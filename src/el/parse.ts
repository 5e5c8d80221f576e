import { ElSyntaxError } from "./errors.js";
import type { BinaryOperator, Expression, Template, UnaryOperator } from "./syntax.js";
import { type Token, tokenAt } from "./tokens.js";

/** From the loosest to the tightest. */
const PRECEDENCE: readonly (readonly BinaryOperator[])[] = [
  ["||"],
  ["&&"],
  ["==", "!="],
  ["<", ">", "<=", ">="],
  ["+="],
  ["+", "-"],
  ["*", "/", "%"],
];
const UNARY: readonly UnaryOperator[] = ["-", "!", "empty"];

/** Reads the `${…}` that begins at an offset. */
export function parseExpression(text: string, start: number): { expression: Expression; end: number } {
  return new Parser(text, start).parse();
}

/** Reads text with expressions in it. `\${` stands for the two characters. */
export function parseTemplate(text: string): Template {
  const parts: (string | Expression)[] = [];
  let literal = "";
  let offset = 0;
  while (offset < text.length) {
    if (text.startsWith("\\${", offset) || text.startsWith("\\#{", offset)) {
      literal += text.slice(offset + 1, offset + 3);
      offset += 3;
    } else if (text.startsWith("${", offset)) {
      const { expression, end } = parseExpression(text, offset);
      parts.push(literal, expression);
      literal = "";
      offset = end;
    } else literal += text[offset++];
  }
  return [...parts, literal].filter((part) => part !== "");
}

class Parser {
  #token: Token;

  constructor(
    private readonly text: string,
    private readonly start: number,
  ) {
    this.#token = tokenAt(text, start + "${".length);
  }

  parse(): { expression: Expression; end: number } {
    const expression = this.#choice();
    // What follows the brace is not ours to read.
    if (!this.#isAt("}")) throw this.#unexpected('an operator or "}"');
    return { expression, end: this.#token.end };
  }

  #choice(): Expression {
    const test = this.#binary(0);
    if (!this.#take("?")) return test;
    const yes = this.#choice();
    this.#expect(":");
    return { kind: "choice", test, yes, no: this.#choice(), start: test.start };
  }

  #binary(level: number): Expression {
    const operators = PRECEDENCE[level];
    if (operators === undefined) return this.#unary();
    let left = this.#binary(level + 1);
    for (let operator = this.#takeOneOf(operators); operator; operator = this.#takeOneOf(operators)) {
      left = { kind: "binary", operator, left, right: this.#binary(level + 1), start: left.start };
    }
    return left;
  }

  #unary(): Expression {
    const { start } = this.#token;
    const operator = this.#takeOneOf(UNARY);
    return operator ? { kind: "unary", operator, operand: this.#unary(), start } : this.#path();
  }

  #path(): Expression {
    let base = this.#primary();
    for (let key = this.#key(); key; key = this.#key()) {
      const { start } = base;
      base = this.#take("(")
        ? { kind: "method", base, key, parameters: this.#listUntil(")"), start }
        : { kind: "member", base, key, start };
    }
    return base;
  }

  #key(): Expression | undefined {
    if (this.#take("[")) return this.#enclosed("]");
    if (!this.#take(".")) return undefined;
    const { start, end } = this.#token;
    // JSTL 1.0 pages name properties such as `div` and `empty`.
    const name = this.text.slice(start, end);
    if (this.#token.kind !== "name" && !/^[a-z]+$/.test(name)) throw this.#unexpected("a property's name");
    this.#advance();
    return { kind: "literal", value: name, start };
  }

  #primary(): Expression {
    const token = this.#token;
    const { start } = token;
    if (this.#take("(")) return this.#enclosed(")");
    if (this.#take("[")) return { kind: "list", elements: this.#listUntil("]"), start };
    if (token.kind !== "literal" && token.kind !== "name") throw this.#unexpected("a value");
    this.#advance();
    if (token.kind === "literal") return { kind: "literal", value: token.value, start };

    const name = this.#qualified(token.text, token.end);
    if (this.#take("(")) return { kind: "function", name, parameters: this.#listUntil(")"), start };
    return { kind: "name", name, start };
  }

  /** `fn:trim(` is a function, while in `a ? b : c(` and `a ? b:c` the colon belongs to the choice. */
  #qualified(prefix: string, end: number): string {
    if (!this.#isAt(":") || this.#token.start !== end) return prefix;
    const name = tokenAt(this.text, this.#token.end);
    if (name.kind !== "name") return prefix;
    const next = tokenAt(this.text, name.end);
    if (next.kind !== "symbol" || next.text !== "(") return prefix;
    this.#token = next;
    return `${prefix}:${name.text}`;
  }

  #enclosed(closer: string): Expression {
    const expression = this.#choice();
    this.#expect(closer);
    return expression;
  }

  #listUntil(closer: string): Expression[] {
    if (this.#take(closer)) return [];
    const elements = [this.#choice()];
    while (this.#take(",")) elements.push(this.#choice());
    this.#expect(closer);
    return elements;
  }

  #isAt(symbol: string): boolean {
    return this.#token.kind === "symbol" && this.#token.text === symbol;
  }

  #advance(): void {
    this.#token = tokenAt(this.text, this.#token.end);
  }

  #take(symbol: string): boolean {
    if (!this.#isAt(symbol)) return false;
    this.#advance();
    return true;
  }

  #takeOneOf<Operator extends string>(operators: readonly Operator[]): Operator | undefined {
    return operators.find((operator) => this.#take(operator));
  }

  #expect(symbol: string): void {
    if (!this.#take(symbol)) throw this.#unexpected(`"${symbol}"`);
  }

  #unexpected(expected: string): ElSyntaxError {
    const { kind, start, end } = this.#token;
    if (kind === "end") return new ElSyntaxError('This expression is not closed with "}".', this.start);
    return new ElSyntaxError(`Expected ${expected} but found "${this.text.slice(start, end)}".`, start);
  }
}
