import { Exception } from "../values/exceptions.js";

export class ParseException extends Exception {
  constructor(
    message: string | null,
    private readonly errorOffset = 0,
  ) {
    super(message);
  }

  getErrorOffset(): number {
    return this.errorOffset;
  }
}

/** Where a format begins to parse; afterwards, where it stopped or failed. */
export class ParsePosition {
  #index: number;
  #errorIndex = -1;

  constructor(index = 0) {
    this.#index = index;
  }

  getIndex(): number {
    return this.#index;
  }

  setIndex(index: number): void {
    this.#index = index;
  }

  getErrorIndex(): number {
    return this.#errorIndex;
  }

  setErrorIndex(index: number): void {
    this.#errorIndex = index;
  }
}

/** Parses the beginning of a text, and throws where the parser gives null. */
export function parseOrThrow<T>(what: string, text: string, parse: (position: ParsePosition) => T | null): T {
  const position = new ParsePosition();
  const value = parse(position);
  if (value === null) throw new ParseException(`Unparseable ${what}: "${text}"`, position.getErrorIndex());
  return value;
}
