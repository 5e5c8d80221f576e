import { isUtf8 } from "node:buffer";
import { DiagnosticError, type Report } from "../diagnostics/diagnostic.js";
import { type Position, SourceFile } from "../diagnostics/source-file.js";
import { interned } from "../values/interned.js";
import { decodeFile, sniffCharset } from "./charsets.js";
import { problems } from "./problems.js";

export interface Property {
  readonly key: string;
  readonly value: string;
  /** Where the key begins. */
  readonly position: Position;
}

/** Decodes and parses a file. Of a repeated key, the later one wins. */
export function readProperties(name: string, bytes: Buffer, report?: Report): Map<string, Property> {
  const source = new SourceFile(name, decodeFile(bytes));
  if (report && !sniffCharset(bytes) && !isUtf8(bytes)) warnOfStrayByte(source, report);
  return new Map(parseProperties(source, report).map((property) => [interned(property.key), property]));
}

const UTF_8_SEQUENCE_OR_BYTE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** One byte from another editor makes a UTF-8 file Latin-1, and garbles all its other letters. */
function warnOfStrayByte(latin1: SourceFile, report: Report): void {
  const pieces = Array.from(latin1.text.matchAll(UTF_8_SEQUENCE_OR_BYTE));
  const strays = pieces.filter(([piece]) => piece.length === 1);
  if (strays[0] === undefined || strays.length * 2 > pieces.length) return;
  const message = "This character is not UTF-8, so the whole file is read as Latin-1. Save the file in one encoding.";
  report(problems.warning("mixed-encoding", latin1.positionAt(strays[0].index), message));
}

/** Every entry of a Java properties file, in order. Without a `report`, the first problem is thrown. */
export function parseProperties(source: SourceFile, report: Report = throwDiagnostic): Property[] {
  return new PropertiesParser(source, report).parse();
}

const throwDiagnostic: Report = (diagnostic) => {
  throw new DiagnosticError([diagnostic]);
};

const END = "";
const BLANKS = new Set([" ", "\t", "\f"]);
const LINE_ENDS = new Set(["\n", "\r", END]);
const KEY_ENDS = new Set([...BLANKS, ...LINE_ENDS, "=", ":"]);
const ESCAPES: Readonly<Record<string, string>> = { t: "\t", n: "\n", r: "\r", f: "\f" };
const HEX_DIGIT = /^[\da-f]$/i;

class PropertiesParser {
  #offset = 0;

  constructor(
    private readonly source: SourceFile,
    private readonly report: Report,
  ) {}

  parse(): Property[] {
    const properties: Property[] = [];
    for (let first = this.#skipBlanks(); first !== END; first = this.#skipBlanks()) {
      if (LINE_ENDS.has(first)) this.#offset++;
      else if (first === "#" || first === "!") this.#skipComment();
      else properties.push(this.#readProperty());
    }
    return properties;
  }

  #readProperty(): Property {
    const position = this.source.positionAt(this.#offset);
    const key = this.#readUntil(KEY_ENDS);
    const separator = this.#skipBlanks();
    if (separator === "=" || separator === ":") this.#offset++;
    this.#skipBlanks();
    return { key, value: this.#readUntil(LINE_ENDS), position };
  }

  #readUntil(ends: ReadonlySet<string>): string {
    const characters: string[] = [];
    for (let character = this.#peek(); !ends.has(character); character = this.#peek()) {
      this.#offset++;
      characters.push(character === "\\" ? this.#readEscape() : character);
    }
    return characters.join("");
  }

  #readEscape(): string {
    const backslash = this.#offset - 1;
    const letter = this.source.text.charAt(this.#offset++);
    if (letter !== "u") return ESCAPES[letter] ?? letter;
    let digits = "";
    while (digits.length < 4 && HEX_DIGIT.test(this.#peek())) digits += this.source.text.charAt(this.#offset++);
    if (digits.length === 4) return String.fromCharCode(Number.parseInt(digits, 16));
    const message = `"\\u${digits}" needs four hexadecimal digits. For a backslash, write "\\\\".`;
    this.report(problems.error("bad-unicode-escape", this.source.positionAt(backslash), message));
    return `\\u${digits}`;
  }

  #skipBlanks(): string {
    while (BLANKS.has(this.#peek())) this.#offset++;
    return this.#peek();
  }

  /** A backslash does not continue a comment. */
  #skipComment(): void {
    while (!LINE_ENDS.has(this.source.text.charAt(this.#offset))) this.#offset++;
  }

  /** The next character of the logical line: a backslash at a line's end joins the next line, less its indent. */
  #peek(): string {
    const { text } = this.source;
    while (text[this.#offset] === "\\" && LINE_ENDS.has(text.charAt(this.#offset + 1))) {
      this.#offset += text.startsWith("\r\n", this.#offset + 1) ? 3 : 2;
      while (BLANKS.has(text.charAt(this.#offset))) this.#offset++;
    }
    return text.charAt(this.#offset);
  }
}
