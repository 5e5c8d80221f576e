import { isUtf8 } from "node:buffer";
import { createRequire } from "node:module";

type Iconv = typeof import("iconv-lite");

const UTF_8 = /^utf-?8$/i;
const LATIN_1 = /^(iso[-_]?8859[-_]1|8859_1|latin-?1)$/i;
const BYTE_ORDER_MARKS = [
  { charset: "UTF-8", bytes: Buffer.from([0xef, 0xbb, 0xbf]) },
  // Before UTF-16, whose mark begins this one.
  { charset: "UTF-32LE", bytes: Buffer.from([0xff, 0xfe, 0, 0]) },
  { charset: "UTF-32BE", bytes: Buffer.from([0, 0, 0xfe, 0xff]) },
  { charset: "UTF-16LE", bytes: Buffer.from([0xff, 0xfe]) },
  { charset: "UTF-16BE", bytes: Buffer.from([0xfe, 0xff]) },
];

// Most applications never need the tables of legacy encodings.
function iconv(): Iconv {
  return createRequire(import.meta.url)("iconv-lite") as Iconv;
}

/** Java calls the Windows code pages of East Asia MS932 and so on. */
function iconvName(charset: string): string {
  return charset.replace(/^ms(?=9\d\d$)/i, "cp");
}

export function isUtf8Charset(charset: string): boolean {
  return charset === "UTF-8" || UTF_8.test(charset);
}

export function isKnownCharset(charset: string): boolean {
  return isUtf8Charset(charset) || LATIN_1.test(charset) || iconv().encodingExists(iconvName(charset));
}

export function decode(bytes: Buffer, charset: string): string {
  if (isUtf8Charset(charset)) return bytes.toString("utf8");
  if (LATIN_1.test(charset)) return bytes.toString("latin1");
  return iconv().decode(bytes, iconvName(charset));
}

/** What the charset cannot hold becomes a question mark, as in Java. */
export function encode(text: string, charset: string): Buffer {
  if (isUtf8Charset(charset)) return Buffer.from(text, "utf8");
  if (LATIN_1.test(charset)) return Buffer.from(text.replace(/[\u0100-\u{10ffff}]/gu, "?"), "latin1");
  return iconv().encode(text, iconvName(charset));
}

/** The charset that a file's first bytes give away, and how many of them are a byte order mark. */
export function sniffCharset(bytes: Buffer): { charset: string; markLength: number } | undefined {
  const mark = BYTE_ORDER_MARKS.find((known) => known.bytes.equals(bytes.subarray(0, known.bytes.length)));
  if (mark) return { charset: mark.charset, markLength: mark.bytes.length };
  // Text files begin with ASCII, so a zero in every second byte means UTF-16.
  if (bytes[0] && bytes[1] === 0 && bytes[3] === 0) return { charset: "UTF-16LE", markLength: 0 };
  if (bytes[1] && bytes[0] === 0 && bytes[2] === 0) return { charset: "UTF-16BE", markLength: 0 };
  return undefined;
}

/** Decodes a file by its byte order mark, else as declared, else as UTF-8 if it is valid, else as Latin-1. */
export function decodeFile(bytes: Buffer, declared?: string): string {
  const sniffed = sniffCharset(bytes);
  if (sniffed) return decode(bytes.subarray(sniffed.markLength), sniffed.charset);
  return decode(bytes, declared ?? (isUtf8(bytes) ? "UTF-8" : "ISO-8859-1"));
}
