import { decode, encode, sniffCharset } from "../text/charsets.js";

const NOT_MARKUP = /<!--.*?-->|<!\[CDATA\[.*?\]\]>/gs;

/** Adds ASCII lines to a well-formed XML file, in its own indentation, line ends and encoding. No other byte changes. */
export class XmlEditor {
  #text: string;
  readonly #mark: Buffer;
  readonly #charset: string;
  readonly #newline: string;
  readonly #indentStep: string;

  constructor(bytes: Buffer) {
    const sniffed = sniffCharset(bytes);
    this.#mark = bytes.subarray(0, sniffed?.markLength ?? 0);
    // Latin-1 leaves the bytes of any other encoding as they are, and their markup readable.
    this.#charset = sniffed?.charset.startsWith("UTF-16") ? sniffed.charset : "ISO-8859-1";
    this.#text = decode(bytes.subarray(this.#mark.length), this.#charset);
    this.#newline = this.#text.includes("\r\n") ? "\r\n" : "\n";
    this.#indentStep = /^([ \t]+)<\w/m.exec(this.#markup())?.[1] ?? "  ";
  }

  has(element: string): boolean {
    return this.#startOf([element]) >= 0;
  }

  /**
   * Puts lines into an element: before the first element that has one of the names `before`, else at its end.
   * The lines' own indentation is two spaces a level.
   */
  insert(parent: string, lines: readonly string[], before: readonly string[] = []): void {
    this.#openIfEmpty(parent);
    const parentIndent = this.#indentAt(this.#startOf([parent]));
    const sibling = this.#startOf(before);
    const offset = sibling >= 0 ? sibling : this.#markup().search(new RegExp(`</${parent}\\s*>`));
    const indent = (line: string) => parentIndent + this.#indentStep + line.replace(/ {2}/g, this.#indentStep);
    const block = lines.map((line) => indent(line) + this.#newline).join("");
    const head = this.#text.slice(0, offset);
    const lineStart = head.replace(/[ \t]*$/, "").length;
    const beginsLine = head[lineStart - 1] === "\n";
    this.#text = beginsLine
      ? head.slice(0, lineStart) + block + this.#text.slice(lineStart)
      : head + this.#newline + block + parentIndent + this.#text.slice(offset);
  }

  bytes(): Buffer {
    return Buffer.concat([this.#mark, encode(this.#text, this.#charset)]);
  }

  #openIfEmpty(element: string): void {
    const empty = new RegExp(`<${element}(\\s[^>]*)?/>`).exec(this.#markup());
    if (!empty) return;
    const end = empty.index + empty[0].length;
    this.#text = `${this.#text.slice(0, end - 2)}></${element}>${this.#text.slice(end)}`;
  }

  #startOf(elements: readonly string[]): number {
    return elements.length === 0 ? -1 : this.#markup().search(new RegExp(`<(${elements.join("|")})[\\s/>]`));
  }

  #indentAt(offset: number): string {
    return /^[ \t]*/.exec(this.#text.slice(this.#text.lastIndexOf("\n", offset) + 1))?.[0] ?? "";
  }

  /** The text with its comments blanked, so that offsets stay the same. */
  #markup(): string {
    return this.#text.replace(NOT_MARKUP, (comment) => "_".repeat(comment.length));
  }
}
