import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { type CharsetName, checkedCharset, encodeText } from "../lang/bytes.js";
import { AutoCloseable } from "../lang/interfaces.js";
import { StringBuffer } from "../lang/string-builder.js";
import { File } from "./file.js";
import { FileOutputStream, OutputStream } from "./output-streams.js";

/** No more than a page's `out` and the response's writer have, so that they fit wherever a `Writer` does. */
export abstract class Writer extends AutoCloseable {
  abstract write(text: string): void;

  flush(): void {}

  close(): void {}
}

/** Java's `append`, which can be chained. */
export function appendTo<W extends Writer>(writer: W, value: unknown): W {
  writer.write(toText(value));
  return writer;
}

export class StringWriter extends Writer {
  readonly #buffer = new StringBuffer();

  constructor(_capacity?: int) {
    super();
  }

  write(text: string): void {
    this.#buffer.append(text);
  }

  getBuffer(): StringBuffer {
    return this.#buffer;
  }

  override toString(): string {
    return this.#buffer.toString();
  }
}

const MOST_PENDING = 8192;

export class OutputStreamWriter extends Writer {
  readonly #target: OutputStream;
  readonly #charset: string;
  #pending = "";

  constructor(target: OutputStream, charset?: CharsetName) {
    super();
    this.#target = target;
    this.#charset = checkedCharset(charset);
  }

  write(text: string): void {
    this.#pending += text;
    // A character must not be cut in two, and UTF-16 must get its byte order mark only once.
    const mayBeCut = !/[\ud800-\udbff]$/.test(text) && !/^utf-?16$/i.test(this.#charset);
    if (this.#pending.length >= MOST_PENDING && mayBeCut) this.#passOn();
  }

  override flush(): void {
    this.#passOn();
    this.#target.flush();
  }

  override close(): void {
    this.#passOn();
    this.#target.close();
  }

  #passOn(): void {
    if (this.#pending !== "") this.#target.writeBuffer(encodeText(this.#pending, this.#charset));
    this.#pending = "";
  }
}

export class FileWriter extends OutputStreamWriter {
  constructor(file: File | string, append = false) {
    super(new FileOutputStream(file, append));
  }
}

export class BufferedWriter extends Writer {
  readonly #target: Writer;

  constructor(target: Writer, _size?: int) {
    super();
    this.#target = target;
  }

  write(text: string): void {
    this.#target.write(text);
  }

  newLine(): void {
    this.write("\n");
  }

  override flush(): void {
    this.#target.flush();
  }

  override close(): void {
    this.#target.close();
  }
}

type Destination = Writer | OutputStream | File | string;

/** Also stands for `PrintStream`. */
export class PrintWriter extends BufferedWriter {
  readonly #autoFlush: boolean;

  constructor(destination: Destination, autoFlushOrCharset: boolean | CharsetName = false) {
    super(writerTo(destination, typeof autoFlushOrCharset === "boolean" ? undefined : autoFlushOrCharset));
    this.#autoFlush = autoFlushOrCharset === true;
  }

  print(value: unknown): void {
    this.write(toText(value));
  }

  println(value: unknown = ""): void {
    this.write(`${toText(value)}\n`);
    if (this.#autoFlush) this.flush();
  }
}

function writerTo(destination: Destination, charset: CharsetName): Writer {
  const isFile = typeof destination === "string" || destination instanceof File;
  const target = isFile ? new FileOutputStream(destination) : destination;
  return target instanceof OutputStream ? new OutputStreamWriter(target, charset) : target;
}
