import type { Position } from "../../diagnostics/source-file.js";
import type { Script } from "../analyse/plan.js";

const LINE_BREAK = /\r\n|[\r\n\u2028\u2029]/;

/** Where a line of generated code comes from. In a line of script, columns carry over. */
interface Origin {
  readonly at: Position;
  readonly isScript: boolean;
}

/** The one writer of generated code. It remembers where each line came from, and which values the code refers to. */
export class CodeWriter {
  readonly #lines: string[] = [];
  readonly #origins: Origin[] = [];
  readonly #values = new Map<unknown, string>();
  #at: Position;
  #variables = 0;

  constructor(start: Position) {
    this.#at = start;
  }

  get code(): string {
    return this.#lines.join("\n");
  }

  /** By the names that the code has for them. */
  get values(): Record<string, unknown> {
    return Object.fromEntries(Array.from(this.#values, ([value, name]) => [name, value]));
  }

  /** The lines that follow stand for this place. */
  moveTo(at: Position): void {
    this.#at = at;
  }

  line(...lines: readonly string[]): void {
    for (const text of lines) {
      this.#lines.push(text);
      this.#origins.push({ at: this.#at, isScript: false });
    }
  }

  /** An author's code gets lines of its own, since it may end in a comment. */
  script({ code, at }: Script): void {
    for (const [index, text] of code.split(LINE_BREAK).entries()) {
      this.#at = index === 0 ? at : { source: at.source, line: at.line + index, column: 1 };
      this.#lines.push(text);
      this.#origins.push({ at: this.#at, isScript: true });
    }
  }

  /** The name by which the code can refer to a value that exists already. */
  refer(value: unknown): string {
    const name = this.#values.get(value) ?? `$$k${this.#values.size}`;
    this.#values.set(value, name);
    return name;
  }

  /** A name for a local variable that no other has. */
  variable(purpose: string): string {
    return `$$${purpose}${this.#variables++}`;
  }

  /** Lines and columns count from 1. */
  originOf(line: number, column: number): Origin {
    const origin = this.#origins[line - 1] ?? { at: this.#at, isScript: false };
    return origin.isScript ? { ...origin, at: { ...origin.at, column: origin.at.column + column - 1 } } : origin;
  }
}

export function quoted(text: string): string {
  return JSON.stringify(text).replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
}
