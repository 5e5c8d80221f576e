import type { int } from "../../values/java-types.js";
import { Enumeration } from "../collections/iterator.js";
import { NoSuchElementException } from "../lang/exceptions.js";

export class StringTokenizer extends Enumeration<string> {
  readonly #text: string;
  readonly #returnDelimiters: boolean;
  #delimiters: string;
  #position = 0;

  constructor(text: string, delimiters = " \t\n\r\f", returnDelimiters = false) {
    super();
    this.#text = text.toString();
    this.#delimiters = delimiters;
    this.#returnDelimiters = returnDelimiters;
  }

  hasMoreTokens(): boolean {
    return this.#tokenFrom(this.#position) !== undefined;
  }

  nextToken(delimiters = this.#delimiters): string {
    this.#delimiters = delimiters;
    const token = this.#tokenFrom(this.#position);
    if (token === undefined) throw new NoSuchElementException();
    this.#position = token.end;
    return this.#text.slice(token.start, token.end);
  }

  countTokens(): int {
    let count = 0;
    for (let token = this.#tokenFrom(this.#position); token; token = this.#tokenFrom(token.end)) count++;
    return count;
  }

  hasMoreElements(): boolean {
    return this.hasMoreTokens();
  }

  nextElement(): string {
    return this.nextToken();
  }

  #tokenFrom(position: int): { start: int; end: int } | undefined {
    const start = this.#returnDelimiters ? position : this.#skip(position, true);
    if (start >= this.#text.length) return undefined;
    return { start, end: Math.max(start + 1, this.#skip(start, false)) };
  }

  #skip(from: int, delimiters: boolean): int {
    let index = from;
    while (index < this.#text.length && this.#delimiters.includes(this.#text.charAt(index)) === delimiters) index++;
    return index;
  }
}

export class StringJoiner {
  private readonly parts: string[] = [];
  private emptyValue: string | undefined;

  constructor(
    private readonly separator: string,
    private readonly prefix = "",
    private readonly suffix = "",
  ) {}

  add(part: unknown): this {
    this.parts.push(String(part));
    return this;
  }

  setEmptyValue(text: string): this {
    this.emptyValue = text;
    return this;
  }

  length(): int {
    return this.toString().length;
  }

  toString(): string {
    if (this.parts.length === 0 && this.emptyValue !== undefined) return this.emptyValue;
    return this.prefix + this.parts.join(this.separator) + this.suffix;
  }
}
