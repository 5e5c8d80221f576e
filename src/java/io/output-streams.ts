import { closeSync, openSync, writeFileSync } from "node:fs";
import type { ResponseStream } from "../../http/response-writers.js";
import type { byte, int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { bufferOf, bytesOf, type CharsetName, decodeText, encodeText } from "../lang/bytes.js";
import { IOException } from "../lang/exceptions.js";
import { AutoCloseable } from "../lang/interfaces.js";
import type { File } from "./file.js";
import { onFile } from "./file-system.js";

export abstract class OutputStream extends AutoCloseable {
  abstract write(byte: int): void;

  /** Java's `write(byte[])`. */
  writeBytes(bytes: readonly byte[], offset?: int, length?: int): void {
    this.writeBuffer(bufferOf(bytes, offset, length));
  }

  writeBuffer(bytes: Buffer): void {
    for (const byte of bytes) this.write(byte);
  }

  flush(): void {}

  close(): void {}
}

export class ByteArrayOutputStream extends OutputStream {
  #bytes = Buffer.alloc(32);
  #size = 0;

  constructor(_capacity?: int) {
    super();
  }

  write(byte: int): void {
    this.#reserve(1);
    this.#bytes[this.#size++] = byte;
  }

  override writeBuffer(bytes: Buffer): void {
    this.#reserve(bytes.length);
    this.#size += bytes.copy(this.#bytes, this.#size);
  }

  writeTo(target: OutputStream): void {
    target.writeBuffer(this.#content());
  }

  size(): int {
    return this.#size;
  }

  reset(): void {
    this.#size = 0;
  }

  toByteArray(): byte[] {
    return bytesOf(this.#content());
  }

  override toString(charset?: CharsetName): string {
    return decodeText(this.#content(), charset);
  }

  #content(): Buffer {
    return this.#bytes.subarray(0, this.#size);
  }

  #reserve(count: int): void {
    if (this.#size + count > this.#bytes.length) this.#bytes = Buffer.concat([this.#bytes], 2 * (this.#size + count));
  }
}

export class BufferedOutputStream extends OutputStream {
  readonly #target: OutputStream;
  readonly #limit: int;
  readonly #pending = new ByteArrayOutputStream();

  constructor(target: OutputStream, limit: int = 8192) {
    super();
    this.#target = target;
    this.#limit = limit;
  }

  write(byte: int): void {
    this.#pending.write(byte);
    if (this.#pending.size() >= this.#limit) this.#passOn();
  }

  override writeBuffer(bytes: Buffer): void {
    this.#pending.writeBuffer(bytes);
    if (this.#pending.size() >= this.#limit) this.#passOn();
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
    if (this.#pending.size() > 0) this.#pending.writeTo(this.#target);
    this.#pending.reset();
  }
}

/** Java closes a forgotten file when its stream is collected, and old code counts on that. */
const forgottenFiles = new FinalizationRegistry<number>(closeSync);

export class FileOutputStream extends OutputStream {
  readonly #path: string;
  #descriptor: number | null;

  constructor(file: File | string, append = false) {
    super();
    this.#path = file.toString();
    this.#descriptor = onFile(this.#path, (path) => openSync(path, append ? "a" : "w"));
    forgottenFiles.register(this, this.#descriptor, this);
  }

  write(byte: int): void {
    this.writeBuffer(Buffer.of(byte));
  }

  override writeBuffer(bytes: Buffer): void {
    const descriptor = this.#descriptor;
    if (descriptor === null) throw new IOException("Stream Closed");
    onFile(this.#path, () => writeFileSync(descriptor, bytes));
  }

  override close(): void {
    forgottenFiles.unregister(this);
    if (this.#descriptor !== null) closeSync(this.#descriptor);
    this.#descriptor = null;
  }
}

export abstract class ServletOutputStream extends OutputStream {
  /** Java's view of a response's stream. */
  static of(stream: ResponseStream): ServletOutputStream {
    return new ResponseOutputStream(stream);
  }

  print(value: unknown): void {
    this.writeBuffer(encodeText(toText(value), "ISO-8859-1"));
  }

  println(value: unknown = ""): void {
    this.print(`${toText(value)}\r\n`);
  }
}

class ResponseOutputStream extends ServletOutputStream {
  constructor(private readonly stream: ResponseStream) {
    super();
  }

  write(byte: int): void {
    this.stream.write(Buffer.of(byte));
  }

  override writeBuffer(bytes: Buffer): void {
    this.stream.write(bytes);
  }

  override flush(): void {
    this.stream.flush();
  }

  override close(): void {
    this.stream.close();
  }
}
