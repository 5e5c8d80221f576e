import type { Report } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";

const SPACE = /\s*/y;

/** A place in a file that moves forward. */
export class Scanner {
  offset = 0;
  readonly text: string;

  constructor(
    private readonly source: SourceFile,
    private readonly report: Report,
  ) {
    this.text = source.text;
  }

  get atEnd(): boolean {
    return this.offset >= this.text.length;
  }

  isAt(expected: string): boolean {
    return this.text.startsWith(expected, this.offset);
  }

  take(expected: string): boolean {
    if (!this.isAt(expected)) return false;
    this.offset += expected.length;
    return true;
  }

  /** The pattern must be sticky. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.offset;
    return pattern.exec(this.text);
  }

  match(pattern: RegExp): string | undefined {
    const found = this.peek(pattern)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  skipSpace(): void {
    this.match(SPACE);
  }

  /** Moves past a closing mark and gives the offset at which it began. Without one, the rest of the file is taken. */
  skipPast(closer: string, what: string, openedAt: number): number {
    const found = this.text.indexOf(closer, this.offset);
    if (found < 0) this.fail("page-syntax", openedAt, `This ${what} is not closed with "${closer}".`);
    this.offset = found < 0 ? this.text.length : found + closer.length;
    return found < 0 ? this.text.length : found;
  }

  fail(code: "page-syntax" | "unclosed-tag" | "bad-expression", offset: number, message: string): void {
    this.report(problems.error(code, this.source.positionAt(offset), message));
  }
}
