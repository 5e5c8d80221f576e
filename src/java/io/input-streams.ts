import { readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import type { byte, int, long } from "../../values/java-types.js";
import { checkArrayRange } from "../lang/bounds.js";
import { bufferOf, bytesOf } from "../lang/bytes.js";
import { AutoCloseable } from "../lang/interfaces.js";
import { toByte } from "../language/arithmetic.js";
import type { File } from "./file.js";
import { onFile } from "./file-system.js";

export const END = -1;

export abstract class InputStream extends AutoCloseable {
  /** Waits for all that one of Node's streams gives, since Java's are read without waiting. */
  static async from(source: Readable | Iterable<Uint8Array>): Promise<InputStream> {
    return source instanceof InputStream ? source : new ByteArrayInputStream(await buffer(Readable.from(source)));
  }

  /** The next byte, from 0 to 255, or -1. */
  abstract read(): int;

  /** Java's `read(byte[])`. */
  readInto(target: byte[], offset: int = 0, length: int = target.length): int {
    checkArrayRange(offset, offset + length, target.length);
    for (let count = 0; count < length; count++) {
      const next = this.read();
      if (next === END) return count || END;
      target[offset + count] = toByte(next);
    }
    return length;
  }

  readRest(): Buffer {
    const bytes: int[] = [];
    for (let next = this.read(); next !== END; next = this.read()) bytes.push(next);
    return Buffer.from(bytes);
  }

  readAllBytes(): byte[] {
    return bytesOf(this.readRest());
  }

  skip(count: long): long {
    let skipped = 0n;
    while (skipped < count && this.read() !== END) skipped++;
    return skipped;
  }

  available(): int {
    return 0;
  }

  close(): void {}

  /** Lets `Readable.from` take it. */
  *[Symbol.iterator](): Iterator<Buffer> {
    yield this.readRest();
  }
}

export class ByteArrayInputStream extends InputStream {
  readonly #bytes: Buffer;
  #position = 0;
  #mark = 0;

  constructor(bytes: readonly byte[] | Buffer, offset?: int, length?: int) {
    super();
    this.#bytes = Buffer.isBuffer(bytes) ? bytes : bufferOf(bytes, offset, length);
  }

  read(): int {
    return this.available() > 0 ? this.#bytes.readUInt8(this.#position++) : END;
  }

  override readRest(): Buffer {
    const rest = this.#bytes.subarray(this.#position);
    this.#position = this.#bytes.length;
    return rest;
  }

  override available(): int {
    return this.#bytes.length - this.#position;
  }

  mark(_limit?: int): void {
    this.#mark = this.#position;
  }

  reset(): void {
    this.#position = this.#mark;
  }
}

/** Reads the whole file at once, so a stream that is never closed holds nothing open. */
export class FileInputStream extends ByteArrayInputStream {
  constructor(file: File | string) {
    super(onFile(file.toString(), (path) => readFileSync(path)));
  }
}

export class BufferedInputStream extends ByteArrayInputStream {
  constructor(source: InputStream, _size?: int) {
    super(source.readRest());
  }
}
