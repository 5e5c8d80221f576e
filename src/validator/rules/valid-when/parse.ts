export type Comparison = "==" | "!=" | "<" | "<=" | ">" | ">=";

export type Condition =
  | { readonly kind: "and" | "or"; readonly left: Condition; readonly right: Condition }
  | { readonly kind: "compare"; readonly operator: Comparison; readonly left: Operand; readonly right: Operand };

export type Operand =
  | { readonly kind: "this" }
  | { readonly kind: "literal"; readonly value: string | null }
  | { readonly kind: "property"; readonly path: string };

const COMPARISONS: readonly string[] = ["==", "!=", "<", "<=", ">", ">="];
const TOKEN = /'[^']*'|"[^"]*"|\*this\*|[=!<>]=|0x[\da-f]+|-?\d+|[\p{L}_.][\p{L}\d_.]*|\S/giu;
const INTEGER = /^(0x[\da-f]+|0[0-7]*|-?[1-9]\d*)$/i;
const NAME = /^[\p{L}_.]/u;

/**
 * Struts wants parentheses around every comparison and every pair. Here they may also be left out,
 * and then `and` binds more tightly than `or`. Throws a `SyntaxError`.
 */
export function parseCondition(source: string): Condition {
  return new ConditionParser(source).parse();
}

class ConditionParser {
  readonly #tokens: RegExpMatchArray[];
  #next = 0;

  constructor(source: string) {
    this.#tokens = [...source.matchAll(TOKEN)];
  }

  parse(): Condition {
    const condition = this.#either();
    if (this.#peek() !== "") throw this.#expected('"and", "or" or the end');
    return condition;
  }

  #either(): Condition {
    const left = this.#both();
    return this.#take("or") ? { kind: "or", left, right: this.#either() } : left;
  }

  #both(): Condition {
    const left = this.#single();
    return this.#take("and") ? { kind: "and", left, right: this.#both() } : left;
  }

  #single(): Condition {
    if (!this.#take("(")) return this.#comparison();
    const inner = this.#either();
    if (!this.#take(")")) throw this.#expected('")"');
    return inner;
  }

  #comparison(): Condition {
    const left = this.#operand();
    if (!COMPARISONS.includes(this.#peek())) throw this.#expected(`one of ${COMPARISONS.join(" ")}`);
    const operator = this.#advance() as Comparison;
    return { kind: "compare", operator, left, right: this.#operand() };
  }

  #operand(): Operand {
    if (this.#take("*this*")) return { kind: "this" };
    if (this.#take("null")) return { kind: "literal", value: null };
    if (/^['"]./s.test(this.#peek())) return { kind: "literal", value: this.#advance().slice(1, -1) };
    if (INTEGER.test(this.#peek())) return { kind: "literal", value: this.#integer() };
    if (NAME.test(this.#peek())) return { kind: "property", path: this.#path() };
    throw this.#expected("a property, *this*, null, a whole number or quoted text");
  }

  #path(): string {
    let path = this.#advance();
    while (this.#take("[")) {
      path += `[${INTEGER.test(this.#peek()) ? this.#integer() : ""}]`;
      if (!this.#take("]")) throw this.#expected('"]"');
      if (this.#peek().startsWith(".")) path += this.#advance();
    }
    return path;
  }

  /** In decimal digits, since a comparison reads all numbers from text. */
  #integer(): string {
    const literal = this.#peek();
    const value = /^0\d/.test(literal) ? Number.parseInt(literal, 8) : Number(literal);
    if (value !== (value | 0)) throw this.#expected("a number that fits an int");
    this.#advance();
    return String(value);
  }

  #peek(): string {
    return this.#tokens[this.#next]?.[0] ?? "";
  }

  #advance(): string {
    return this.#tokens[this.#next++]?.[0] ?? "";
  }

  #take(word: string): boolean {
    const found = this.#peek().toLowerCase() === word;
    if (found) this.#next++;
    return found;
  }

  #expected(what: string): SyntaxError {
    const index = this.#tokens[this.#next]?.index;
    const place = index === undefined ? "at the end" : `at character ${index + 1}, where "${this.#peek()}" stands`;
    return new SyntaxError(`Expected ${what} ${place}.`);
  }
}
