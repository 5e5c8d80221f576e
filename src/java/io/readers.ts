import type { char, int } from "../../values/java-types.js";
import { checkArrayRange } from "../lang/bounds.js";
import { type CharsetName, decodeText } from "../lang/bytes.js";
import { AutoCloseable } from "../lang/interfaces.js";
import { Stream } from "../streams/stream.js";
import type { File } from "./file.js";
import { END, FileInputStream, type InputStream } from "./input-streams.js";

/** Every reader holds its whole text. */
export class Reader extends AutoCloseable {
  readonly #line = /([^\r\n]*)(?:\r\n?|\n|$)/y;
  readonly #text: string;
  #position = 0;

  constructor(text: string) {
    super();
    this.#text = text.toString();
  }

  ready(): boolean {
    return this.#position < this.#text.length;
  }

  read(): int {
    return this.ready() ? this.#text.charCodeAt(this.#position++) : END;
  }

  /** Java's `read(char[])`. */
  readInto(target: char[], offset: int = 0, length: int = target.length): int {
    checkArrayRange(offset, offset + length, target.length);
    if (length > 0 && !this.ready()) return END;
    const count = Math.min(length, this.#text.length - this.#position);
    for (let index = 0; index < count; index++) target[offset + index] = this.#text.charAt(this.#position++);
    return count;
  }

  readLine(): string | null {
    if (!this.ready()) return null;
    this.#line.lastIndex = this.#position;
    const line = this.#line.exec(this.#text)?.[1] ?? "";
    this.#position = this.#line.lastIndex;
    return line;
  }

  readRest(): string {
    const rest = this.#text.slice(this.#position);
    this.#position = this.#text.length;
    return rest;
  }

  lines(): Stream<string> {
    const lines: string[] = [];
    for (let line = this.readLine(); line !== null; line = this.readLine()) lines.push(line);
    return new Stream(lines);
  }

  close(): void {}
}

export class StringReader extends Reader {}

export class InputStreamReader extends Reader {
  constructor(source: InputStream, charset?: CharsetName) {
    super(decodeText(source.readRest(), charset));
  }
}

export class FileReader extends InputStreamReader {
  constructor(file: File | string, charset?: CharsetName) {
    super(new FileInputStream(file), charset);
  }
}

export class BufferedReader extends Reader {
  constructor(source: Reader, _size?: int) {
    super(source.readRest());
  }
}
