import { codeOf, literal, readCharacterClass, readEscape } from "./character-class.js";
import { FLAG_BY_LETTER, Flag } from "./flags.js";
import { PatternReader } from "./pattern-reader.js";

export interface TranslatedPattern {
  /** Java's group N is named `gN` here, since atomic groups need captures of their own. */
  readonly source: string;
  readonly flags: string;
  readonly groupCount: number;
  readonly groupNumbers: ReadonlyMap<string, number>;
}

const LINE_ENDS = "\\n\\r\\x85\\u2028\\u2029";
const NOT_INSIDE_CRLF = "(?!(?<=\\r)\\n)";
const WORD = "[\\p{L}\\p{Nd}_]";
const BOUNDARY = `(?:(?<=${WORD})(?!${WORD})|(?<!${WORD})(?=${WORD}))`;
const FIXED_ESCAPES: Readonly<Record<string, string>> = {
  A: "^",
  z: "$",
  b: BOUNDARY,
  B: `(?!${BOUNDARY})`,
  R: "(?:\\r\\n|[\\n-\\r\\x85\\u2028\\u2029])",
};
const QUANTIFIER = /[*+?]|\{\d+(?:,\d*)?\}/y;

/** Rewrites a pattern of `java.util.regex` as a JavaScript one that matches the same. */
export function translatePattern(pattern: string, flags: number): TranslatedPattern {
  return new Translation(new PatternReader(pattern, flags)).run();
}

class Translation {
  readonly #groupNumbers = new Map<string, number>();
  #groupCount = 0;
  #atomicCount = 0;
  #flags = "u";

  constructor(private readonly reader: PatternReader) {}

  run(): TranslatedPattern {
    const source = this.#alternatives();
    if (this.reader.skip(")")) this.reader.fail("Unmatched closing ')'");
    return { source, flags: this.#flags, groupCount: this.#groupCount, groupNumbers: this.#groupNumbers };
  }

  #alternatives(): string {
    let source = "";
    while (this.reader.peek() !== "" && this.reader.peek() !== ")") {
      source += this.reader.skip("|") ? "|" : this.#quantified(this.#atom());
    }
    return source;
  }

  #quantified(atom: string): string {
    this.reader.peek();
    const quantifier = this.reader.take(QUANTIFIER)?.[0];
    if (quantifier === undefined) return atom;
    const repeated = `(?:${atom})${quantifier}`;
    if (this.reader.skip("?")) return `${repeated}?`;
    return this.reader.skip("+") ? this.#atomic(repeated) : repeated;
  }

  #atom(): string {
    const { reader } = this;
    const character = reader.next();
    switch (character) {
      case "(":
        return this.#group();
      case "[":
        return readCharacterClass(reader);
      case "\\":
        return this.#escape();
      case ".":
        return reader.has(Flag.DOTALL) ? "[^]" : `[^${this.#lineEnds()}]`;
      case "^":
        return reader.has(Flag.MULTILINE) ? `(?<=^|[${this.#lineEnds()}])${this.#notInsideLineEnd()}(?!$)` : "^";
      case "$":
        return reader.has(Flag.MULTILINE)
          ? `(?=$|[${this.#lineEnds()}])${this.#notInsideLineEnd()}`
          : this.#lastLineEnd();
      case "*":
      case "+":
      case "?":
        return reader.fail(`Dangling meta character '${character}'`);
      case "{":
        return reader.take(/\d+(?:,\d*)?\}/y) ? "" : reader.fail("Illegal repetition");
      default:
        return literal(codeOf(character), reader);
    }
  }

  #group(): string {
    const { reader } = this;
    const outerFlags = reader.flags;
    const inline = reader.take(/\?([a-zA-Z]*)(?:-([a-zA-Z]*))?([:)])/y);
    if (inline) reader.flags = (reader.flags | this.#flagsOf(inline[1])) & ~this.#flagsOf(inline[2]);
    if (inline?.[3] === ")") return "";
    const opening = inline ? "?:" : (reader.take(/\?(?:<?[=!]|>)/y)?.[0] ?? this.#capture());
    const body = this.#alternatives();
    if (!reader.skip(")")) reader.fail("Unclosed group");
    reader.flags = outerFlags;
    return opening === "?>" ? this.#atomic(body) : `(${opening}${body})`;
  }

  #flagsOf(letters = ""): number {
    const flagOf = (letter: string) => FLAG_BY_LETTER[letter] ?? this.reader.fail("Unknown inline modifier");
    return Array.from(letters, flagOf).reduce((all, flag) => all | flag, 0);
  }

  #capture(): string {
    this.#groupCount++;
    const name = this.reader.take(/\?<([a-zA-Z][a-zA-Z\d]*)>/y)?.[1];
    if (name !== undefined) this.#groupNumbers.set(name, this.#groupCount);
    return `?<g${this.#groupCount}>`;
  }

  /** A look-ahead is never entered again, so what it captured cannot be given back. */
  #atomic(source: string): string {
    const name = `a${++this.#atomicCount}`;
    return `(?:(?=(?<${name}>${source}))\\k<${name}>)`;
  }

  #escape(): string {
    const { reader } = this;
    const fixed = FIXED_ESCAPES[reader.take(/[AzbBR]/y)?.[0] ?? ""];
    if (fixed) return fixed;
    if (reader.skip("Z")) return this.#lastLineEnd();
    const group = this.#referencedGroup();
    if (group !== undefined) return this.#backReference(group);
    const escaped = readEscape(reader);
    return typeof escaped === "number" ? literal(escaped, reader) : escaped;
  }

  #referencedGroup(): number | undefined {
    const name = this.reader.take(/k<(\w+)>/y)?.[1];
    if (name) return this.#groupNumbers.get(name) ?? this.reader.fail(`named capturing group <${name}> does not exist`);
    const digit = this.reader.take(/[1-9]/y)?.[0];
    if (digit === undefined) return undefined;
    const second = this.reader.peek();
    const isLonger = /\d/.test(second) && Number(digit + second) <= this.#groupCount;
    return Number(isLonger ? digit + this.reader.next() : digit);
  }

  #backReference(group: number): string {
    if (this.reader.has(Flag.CASE_INSENSITIVE)) this.#flags = "iu";
    return group <= this.#groupCount ? `\\k<g${group}>` : "[]";
  }

  #lineEnds(): string {
    return this.reader.has(Flag.UNIX_LINES) ? "\\n" : LINE_ENDS;
  }

  #notInsideLineEnd(): string {
    return this.reader.has(Flag.UNIX_LINES) ? "" : NOT_INSIDE_CRLF;
  }

  #lastLineEnd(): string {
    return this.reader.has(Flag.UNIX_LINES) ? "(?=\\n?$)" : `(?=(?:\\r\\n|[${LINE_ENDS}])?$)${NOT_INSIDE_CRLF}`;
  }
}
