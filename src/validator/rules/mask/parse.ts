import { ANCHOR_ESCAPES, lineEnd, lineStart, textEnd, textStart } from "./anchors.js";
import { between, type CharacterTest, CLASS_ESCAPES, inAnyCase, not, remembered } from "./characters.js";
import { PatternScanner } from "./scanner.js";
import type { Anchor, ParsedPattern, Pattern } from "./syntax.js";

const QUANTIFIER = /(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)/y;
const NOTHING: Pattern = { kind: "sequence", items: [] };
const LINE_FEED = 10;

/** Reads a pattern as Jakarta ORO does, which Struts uses. Throws a `SyntaxError`. */
export function parsePattern(source: string): ParsedPattern {
  return new PatternParser(source).parse();
}

class PatternParser {
  readonly #scanner: PatternScanner;
  readonly #flags = new Set<string>();
  #groups = 0;
  #highestReference = 0;

  constructor(source: string) {
    this.#scanner = new PatternScanner(source);
    // In ORO, (?i) also reaches back to what stands before it.
    if (/(?<!\\)\(\?[msx]*i[msx]*\)/.test(source)) this.#flags.add("i");
  }

  parse(): ParsedPattern {
    const root = this.#choice();
    if (!this.#scanner.atEnd) throw this.#scanner.fault('There is a ")" too many');
    if (this.#highestReference > this.#groups) throw new SyntaxError(`There is no group ${this.#highestReference}.`);
    return { root, groups: this.#groups, hasBackreferences: this.#highestReference > 0 };
  }

  #choice(): Pattern {
    const options = [this.#sequence()];
    while (this.#scanner.take(/\|/y)) options.push(this.#sequence());
    return { kind: "choice", options };
  }

  #sequence(): Pattern {
    const items: Pattern[] = [];
    this.#skipComments();
    while (!this.#scanner.atEnd && !this.#scanner.peek(/[|)]/y)) {
      items.push(this.#repeated(this.#atom()));
      this.#skipComments();
    }
    return { kind: "sequence", items };
  }

  #repeated(body: Pattern): Pattern {
    this.#skipComments();
    const quantifier = this.#scanner.take(QUANTIFIER);
    if (quantifier === null) return body;
    const [least, most] = boundsOf(quantifier);
    if (most < least) throw this.#scanner.fault("A count ends before it begins");
    if (this.#scanner.peek(QUANTIFIER)) throw this.#scanner.fault("One repetition follows another");
    return { kind: "repeat", least, most, greedy: quantifier[5] === "", body };
  }

  #atom(): Pattern {
    const scanner = this.#scanner;
    if (scanner.peek(/[*+?]/y)) throw scanner.fault("There is nothing to repeat");
    if (scanner.take(/\(/y)) return this.#parenthesised();
    const holds = this.#anchor();
    if (holds !== undefined) return { kind: "anchor", holds };
    return this.#backreference() ?? { kind: "character", test: remembered(this.#characters()) };
  }

  #parenthesised(): Pattern {
    const scanner = this.#scanner;
    const [switches, on = "", off = ""] = scanner.take(/\?([imsxog]*)(?:-([imsxog]*))?\)/y) ?? [];
    if (switches !== undefined) return this.#switchFlags(on, off);
    const mark = scanner.take(/\?[:=!]/y)?.[0];
    if (mark === undefined && scanner.peek(/\?/y)) throw scanner.fault("Only (?:, (?=, (?!, (?# and (?imsx) are known");
    const number = mark === undefined ? ++this.#groups : 0;
    const body = this.#choice();
    if (!scanner.take(/\)/y)) throw scanner.fault('A ")" is missing');
    if (mark === undefined) return { kind: "group", number, body };
    return mark === "?:" ? body : { kind: "lookahead", wanted: mark === "?=", body };
  }

  #switchFlags(on: string, off: string): Pattern {
    for (const flag of on) this.#flags.add(flag);
    for (const flag of off) this.#flags.delete(flag);
    return NOTHING;
  }

  #anchor(): Anchor | undefined {
    const byLine = this.#flags.has("m");
    if (this.#scanner.take(/\^/y)) return byLine ? lineStart : textStart;
    if (this.#scanner.take(/\$/y)) return byLine ? lineEnd : textEnd;
    return this.#scanner.takeEscape(ANCHOR_ESCAPES);
  }

  /** A number above 9 that is not a group's is an octal character code. */
  #backreference(): Pattern | undefined {
    const number = Number(this.#scanner.peek(/\\([1-9]\d*)/y)?.[1] ?? 0);
    if (number === 0 || number > Math.max(9, this.#groups)) return undefined;
    this.#scanner.take(/\\\d+/y);
    this.#highestReference = Math.max(this.#highestReference, number);
    return { kind: "backreference", number, anyCase: this.#flags.has("i") };
  }

  #characters(): CharacterTest {
    const scanner = this.#scanner;
    const cased = (test: CharacterTest): CharacterTest => (this.#flags.has("i") ? inAnyCase(test) : test);
    if (scanner.take(/\./y)) return this.#flags.has("s") ? () => true : (code) => code !== LINE_FEED;
    if (scanner.take(/\[\^/y)) return not(cased(scanner.characterClass()));
    if (scanner.take(/\[/y)) return cased(scanner.characterClass());
    const named = scanner.takeEscape(CLASS_ESCAPES);
    if (named !== undefined) return named;
    const code = scanner.character();
    return cased(between(code, code));
  }

  #skipComments(): void {
    this.#scanner.take(this.#flags.has("x") ? /(?:\(\?#[^)]*\)|\s|#.*)*/y : /(?:\(\?#[^)]*\))*/y);
  }
}

function boundsOf([, symbol, least, comma, most]: RegExpExecArray): [number, number] {
  if (symbol !== undefined) return [symbol === "+" ? 1 : 0, symbol === "?" ? 1 : Infinity];
  if (comma === "") return [Number(least), Number(least)];
  return [Number(least), most === "" ? Infinity : Number(most)];
}
