import { between, type CharacterTest, CLASS_ESCAPES, not, POSIX_CLASSES } from "./characters.js";

const NAMED_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, t: 9, n: 10, f: 12, r: 13, e: 27 };

/** Reads the characters and character classes of a pattern. */
export class PatternScanner {
  #at = 0;

  constructor(private readonly source: string) {}

  get atEnd(): boolean {
    return this.#at >= this.source.length;
  }

  /** The shape must be sticky. */
  peek(shape: RegExp): RegExpExecArray | null {
    shape.lastIndex = this.#at;
    return shape.exec(this.source);
  }

  take(shape: RegExp): RegExpExecArray | null {
    const match = this.peek(shape);
    this.#at += match?.[0].length ?? 0;
    return match;
  }

  /** Takes a backslash and a letter, if the table has that letter. */
  takeEscape<T>(table: ReadonlyMap<string, T>): T | undefined {
    const meaning = table.get(this.peek(/\\(\w)/y)?.[1] ?? "");
    if (meaning !== undefined) this.#at += 2;
    return meaning;
  }

  /** One character, written plainly or as an escape. */
  character(): number {
    if (!this.take(/\\/y)) return this.source.charCodeAt(this.#at++);
    if (this.atEnd) throw this.fault("A backslash needs a character after it");
    const [, byte, unit] = this.take(/x([\da-fA-F]{1,2})|u([\da-fA-F]{4})/y) ?? [];
    const hexadecimal = byte ?? unit;
    if (hexadecimal !== undefined) return Number.parseInt(hexadecimal, 16);
    const octal = this.take(/[0-7]{1,3}/y)?.[0];
    if (octal !== undefined) return Number.parseInt(octal, 8);
    const control = this.take(/c(.)/y)?.[1];
    if (control !== undefined) return control.toUpperCase().charCodeAt(0) ^ 64;
    const letter = this.source.charAt(this.#at++);
    return NAMED_ESCAPES[letter] ?? letter.charCodeAt(0);
  }

  /** What follows `[` or `[^`, up to the closing bracket. */
  characterClass(): CharacterTest {
    const members: CharacterTest[] = [];
    do {
      if (this.atEnd) throw this.fault('A "]" is missing');
      members.push(this.#namedClass() ?? this.#range());
    } while (!this.take(/\]/y));
    return (code) => members.some((includes) => includes(code));
  }

  fault(what: string): SyntaxError {
    return new SyntaxError(`${what} ${this.atEnd ? "at the end" : `at character ${this.#at + 1}`}.`);
  }

  #namedClass(): CharacterTest | undefined {
    const [written = "", negation, name = ""] = this.peek(/\[:(\^?)([a-z]+):\]/y) ?? [];
    const test = POSIX_CLASSES.get(name);
    if (test === undefined) return this.takeEscape(CLASS_ESCAPES);
    this.#at += written.length;
    return negation ? not(test) : test;
  }

  #range(): CharacterTest {
    const first = this.character();
    // Before a closing bracket or a class such as \d, a dash is itself.
    if (!this.take(/-(?!\]|\\[wWdDsS]|\[:\^?[a-z]+:\]|$)/y)) return between(first, first);
    const last = this.character();
    if (last < first) throw this.fault("A range ends before it begins");
    return between(first, last);
  }
}
