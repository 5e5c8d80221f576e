import { IllegalArgumentException, IllegalStateException } from "../../values/exceptions.js";
import type { int } from "../../values/java-types.js";
import { IndexOutOfBoundsException } from "../lang/exceptions.js";
import { type CharSequence, StringBuilder } from "../lang/string-builder.js";
import type { Pattern } from "./pattern.js";
import type { Program, Search } from "./program.js";

const REPLACEMENT_SYNTAX = /\\(.?)|\$(?:\{(\w+)\}|(\d+))?/gs;

export class Matcher {
  readonly #pattern: Pattern;
  readonly #program: Program;
  #text: string;
  #match: RegExpExecArray | null = null;
  #searchFrom = 0;
  #appendFrom = 0;

  constructor(pattern: Pattern, program: Program, text: string) {
    this.#pattern = pattern;
    this.#program = program;
    this.#text = text;
  }

  static quoteReplacement(text: string): string {
    return text.replace(/[\\$]/g, "\\$&");
  }

  pattern(): Pattern {
    return this.#pattern;
  }

  reset(input?: CharSequence): this {
    if (input !== undefined) this.#text = input.toString();
    this.#match = null;
    this.#searchFrom = 0;
    this.#appendFrom = 0;
    return this;
  }

  matches(): boolean {
    return this.#search("matches", 0);
  }

  lookingAt(): boolean {
    return this.#search("lookingAt", 0);
  }

  find(from?: int): boolean {
    if (from === undefined) return this.#search("find", this.#searchFrom);
    if (from < 0 || from > this.#text.length) throw new IndexOutOfBoundsException("Illegal start index");
    return this.reset().#search("find", from);
  }

  groupCount(): int {
    return this.#program.translated.groupCount;
  }

  group(): string;
  group(group: int | string): string | null;
  group(group: int | string = 0): string | null {
    const [start, end] = this.#range(group);
    return start < 0 ? null : this.#text.slice(start, end);
  }

  start(group: int | string = 0): int {
    return this.#range(group)[0];
  }

  end(group: int | string = 0): int {
    return this.#range(group)[1];
  }

  appendReplacement(buffer: StringBuilder, replacement: string): this {
    const expanded = this.#expand(replacement);
    buffer.append(this.#text.slice(this.#appendFrom, this.start())).append(expanded);
    this.#appendFrom = this.end();
    return this;
  }

  appendTail<Buffer extends StringBuilder>(buffer: Buffer): Buffer {
    return buffer.append(this.#text.slice(this.#appendFrom));
  }

  replaceAll(replacement: string): string {
    const buffer = new StringBuilder();
    this.reset();
    while (this.find()) this.appendReplacement(buffer, replacement);
    return this.appendTail(buffer).toString();
  }

  replaceFirst(replacement: string): string {
    const buffer = new StringBuilder();
    if (this.reset().find()) this.appendReplacement(buffer, replacement);
    return this.appendTail(buffer).toString();
  }

  #search(search: Search, from: int): boolean {
    const match = this.#program.run(search, this.#text, from);
    this.#match = match;
    if (match) this.#searchFrom = match.index + Math.max(1, match[0].length);
    return match !== null;
  }

  #range(group: int | string): readonly [int, int] {
    const match = this.#match;
    if (match === null) throw new IllegalStateException("No match found");
    const number = typeof group === "string" ? this.#program.translated.groupNumbers.get(group) : group;
    if (number === undefined) throw new IllegalArgumentException(`No group with name <${group}>`);
    if (number < 0 || number > this.groupCount()) throw new IndexOutOfBoundsException(`No group ${number}`);
    if (number === 0) return [match.index, match.index + match[0].length];
    return match.indices?.groups?.[`g${number}`] ?? [-1, -1];
  }

  #expand(replacement: string): string {
    return replacement.replace(REPLACEMENT_SYNTAX, (_, escaped?: string, name?: string, digits?: string) => {
      if (escaped === "") throw new IllegalArgumentException("character to be escaped is missing");
      if (escaped !== undefined) return escaped;
      if (name !== undefined) return this.group(name) ?? "";
      if (digits === undefined) throw new IllegalArgumentException("Illegal group reference");
      // `$12` is group 1 and a digit, unless there are twelve groups.
      let length = digits.length;
      while (length > 1 && Number(digits.slice(0, length)) > this.groupCount()) length--;
      return (this.group(Number(digits.slice(0, length))) ?? "") + digits.slice(length);
    });
  }
}
