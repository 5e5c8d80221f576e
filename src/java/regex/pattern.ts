import type { int } from "../../values/java-types.js";
import type { CharSequence } from "../lang/string-builder.js";
import { Flag } from "./flags.js";
import { Matcher } from "./matcher.js";
import { type Program, programOf } from "./program.js";

export class Pattern {
  static readonly UNIX_LINES: int = Flag.UNIX_LINES;
  static readonly CASE_INSENSITIVE: int = Flag.CASE_INSENSITIVE;
  static readonly COMMENTS: int = Flag.COMMENTS;
  static readonly MULTILINE: int = Flag.MULTILINE;
  static readonly LITERAL: int = Flag.LITERAL;
  static readonly DOTALL: int = Flag.DOTALL;
  static readonly UNICODE_CASE: int = Flag.UNICODE_CASE;
  static readonly UNICODE_CHARACTER_CLASS: int = Flag.UNICODE_CHARACTER_CLASS;

  readonly #program: Program;

  private constructor(
    private readonly source: string,
    private readonly flagBits: int,
  ) {
    this.#program = programOf(source, flagBits);
  }

  static compile(regex: string, flags: int = 0): Pattern {
    return new Pattern(regex, flags);
  }

  static matches(regex: string, input: CharSequence): boolean {
    return Pattern.compile(regex).matcher(input).matches();
  }

  static quote(text: string): string {
    return `\\Q${text.replaceAll("\\E", "\\E\\\\E\\Q")}\\E`;
  }

  matcher(input: CharSequence): Matcher {
    return new Matcher(this, this.#program, input.toString());
  }

  /** A positive limit caps the number of parts; zero drops empty parts at the end. */
  split(input: CharSequence, limit: int = 0): string[] {
    const text = input.toString();
    const matcher = this.matcher(text);
    const parts: string[] = [];
    let start = 0;
    while ((limit <= 0 || parts.length < limit - 1) && matcher.find()) {
      if (matcher.end() === 0) continue;
      parts.push(text.slice(start, matcher.start()));
      start = matcher.end();
    }
    if (start === 0) return [text];
    parts.push(text.slice(start));
    while (limit === 0 && parts.at(-1) === "") parts.pop();
    return parts;
  }

  pattern(): string {
    return this.source;
  }

  flags(): int {
    return this.flagBits;
  }

  toString(): string {
    return this.source;
  }
}
