import { decode, encode, isKnownCharset } from "../../text/charsets.js";
import type { byte, int } from "../../values/java-types.js";
import { checkArrayRange } from "./bounds.js";
import { IllegalArgumentException, UnsupportedEncodingException } from "./exceptions.js";

/** A `byte[]` is a plain array of signed numbers. */
export function bytesOf(buffer: Uint8Array): byte[] {
  return Array.from(new Int8Array(buffer.buffer, buffer.byteOffset, buffer.length));
}

export function bufferOf(bytes: readonly byte[], offset: int = 0, length: int = bytes.length - offset): Buffer {
  checkArrayRange(offset, offset + length, bytes.length);
  return Buffer.from(length === bytes.length ? bytes : bytes.slice(offset, offset + length));
}

export class Charset {
  static readonly UTF_8 = new Charset("UTF-8");
  static readonly ISO_8859_1 = new Charset("ISO-8859-1");
  static readonly US_ASCII = new Charset("US-ASCII");
  static readonly UTF_16 = new Charset("UTF-16");
  static readonly UTF_16BE = new Charset("UTF-16BE");
  static readonly UTF_16LE = new Charset("UTF-16LE");

  private constructor(private readonly label: string) {}

  static forName(name: string): Charset {
    if (!isKnownCharset(name)) throw new IllegalArgumentException(name);
    return new Charset(/^utf-?8$/i.test(name) ? "UTF-8" : name);
  }

  static isSupported(name: string): boolean {
    return isKnownCharset(name);
  }

  name(): string {
    return this.label;
  }

  equals(other: unknown): boolean {
    return other instanceof Charset && other.label.toUpperCase() === this.label.toUpperCase();
  }

  toString(): string {
    return this.label;
  }
}

/** Without one the charset is UTF-8. */
export type CharsetName = Charset | string | undefined;

export function checkedCharset(charset: CharsetName = "UTF-8"): string {
  const name = charset.toString();
  if (!isKnownCharset(name)) throw new UnsupportedEncodingException(name);
  return name;
}

export function encodeText(text: string, charset?: CharsetName): Buffer {
  const name = checkedCharset(charset);
  // Java writes UTF-16 with the high byte first.
  return /^utf-?16$/i.test(name) && text !== "" ? encode(`\ufeff${text}`, "UTF-16BE") : encode(text, name);
}

export function decodeText(bytes: Buffer, charset?: CharsetName): string {
  return decode(bytes, checkedCharset(charset));
}
