import { IllegalArgumentException } from "../../values/exceptions.js";
import { Flag } from "./flags.js";

export class PatternSyntaxException extends IllegalArgumentException {
  constructor(
    private readonly description: string,
    private readonly pattern: string,
    private readonly index: number,
  ) {
    super(`${description} near index ${index}\n${pattern}`);
  }

  getDescription(): string {
    return this.description;
  }

  getPattern(): string {
    return this.pattern;
  }

  getIndex(): number {
    return this.index;
  }
}

const QUOTED_OR_ESCAPED = /\\Q(.*?)(?:\\E|$)|\\./gs;
const COMMENT = /(?:[ \t-\r]|#.*)+/y;

/** A position in a Java pattern, and the flags that hold there. */
export class PatternReader {
  readonly #text: string;
  #position = 0;

  constructor(
    readonly pattern: string,
    public flags: number,
  ) {
    this.#text = this.has(Flag.LITERAL) ? escapeAll(pattern) : withoutQuotes(pattern);
  }

  has(flag: number): boolean {
    return (this.flags & flag) !== 0;
  }

  /** The next character that means something; empty at the end. */
  peek(): string {
    if (this.has(Flag.COMMENTS)) this.take(COMMENT);
    return this.#current();
  }

  next(): string {
    const character = this.#current();
    this.#position += character.length;
    return character;
  }

  skip(expected: string): boolean {
    const found = this.#text.startsWith(expected, this.#position);
    if (found) this.#position += expected.length;
    return found;
  }

  /** Consumes a match of a sticky expression. */
  take(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.#position;
    const match = expression.exec(this.#text);
    if (match) this.#position = expression.lastIndex;
    return match;
  }

  fail(description: string): never {
    throw new PatternSyntaxException(description, this.pattern, Math.max(0, this.#position - 1));
  }

  #current(): string {
    const code = this.#text.codePointAt(this.#position);
    return code === undefined ? "" : String.fromCodePoint(code);
  }
}

function withoutQuotes(pattern: string): string {
  return pattern.replace(QUOTED_OR_ESCAPED, (whole, quoted?: string) =>
    quoted === undefined ? whole : escapeAll(quoted),
  );
}

function escapeAll(text: string): string {
  return Array.from(text, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`).join("");
}
