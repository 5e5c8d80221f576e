import { PageText } from "../../el/page-text.js";
import { toText } from "../../values/to-text.js";

/** Anything that takes text: a page's writer, the response's, or a `StringWriter`. */
export interface TextSink {
  write(text: string): unknown;
}

/** A page's `out`. Nothing written here is escaped. */
export class JspWriter {
  /** What was written and not yet passed on. Compiled pages append to it directly. */
  buffer = "";
  readonly #sink: TextSink | null;
  /** What came before `buffer`, in a long page. */
  #pieces: string[] | undefined;

  constructor(sink: TextSink | null) {
    this.#sink = sink;
  }

  print(value: unknown): void {
    this.buffer += toText(value);
  }

  println(value: unknown = ""): void {
    this.buffer += `${toText(value)}\n`;
  }

  newLine(): void {
    this.buffer += "\n";
  }

  /** Writes a text, a part of one, or the character with a given code. */
  write(text: string | number | readonly string[], offset = 0, length?: number): void {
    if (typeof text === "number") {
      this.buffer += String.fromCharCode(text);
      return;
    }
    const whole = Array.isArray(text) ? text.join("") : toText(text);
    this.buffer += whole.slice(offset, length === undefined ? undefined : offset + length);
  }

  append(value: unknown): this {
    this.print(value);
    return this;
  }

  /** @internal Begins another piece, unless the output is wanted as one text. */
  endPiece(): void {
    if (this.#sink === null) return;
    // Measuring joins the piece's many parts, which a long page would else keep alive through several collections.
    Buffer.byteLength(this.buffer);
    this.#pieces ??= [];
    this.#pieces.push(this.buffer);
    this.buffer = "";
  }

  clear(): void {
    this.buffer = "";
    this.#pieces = undefined;
  }

  clearBuffer(): void {
    this.clear();
  }

  flush(): void {
    if (this.#sink === null) return;
    for (const piece of this.#pieces ?? []) this.#sink.write(piece);
    if (this.buffer !== "") this.#sink.write(this.buffer);
    this.clear();
  }

  close(): void {
    this.flush();
  }
}

/** The writer of a body whose output a tag takes as text. */
export class BodyContent extends JspWriter {
  readonly #enclosing: JspWriter;
  /** The parts of the buffer that were escaped on their way in. */
  #escaped: { readonly start: number; readonly end: number; readonly text: string }[] | undefined;

  constructor(enclosing: JspWriter) {
    super(null);
    this.#enclosing = enclosing;
  }

  getString(): string {
    return this.buffer;
  }

  getEnclosingWriter(): JspWriter {
    return this.#enclosing;
  }

  writeEscaped(html: string, text: string): void {
    const start = this.buffer.length;
    this.buffer += html;
    if (html === text) return;
    this.#escaped ??= [];
    this.#escaped.push({ start, end: this.buffer.length, text });
  }

  /** Appends another body's output, with what is known about its escaping. */
  writeContent(other: BodyContent): void {
    const { html, text } = other.toPageText();
    this.writeEscaped(html, text);
  }

  /** The output as a value. Its plain text has what expressions printed unescaped, so that nothing is escaped twice. */
  toPageText(): PageText {
    let text = "";
    let copied = 0;
    for (const part of this.#escaped ?? []) {
      text += this.buffer.slice(copied, part.start) + part.text;
      copied = part.end;
    }
    return new PageText(text + this.buffer.slice(copied), this.buffer);
  }

  override clear(): void {
    super.clear();
    this.#escaped = undefined;
  }

  clearBody(): void {
    this.clear();
  }

  writeOut(sink: TextSink): void {
    sink.write(this.buffer);
  }
}
