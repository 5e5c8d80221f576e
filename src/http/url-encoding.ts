import { isUtf8 } from "node:buffer";
import { decode, encode } from "../text/charsets.js";

export type Parameters = Map<string, string[]>;

/** Names the charset of some bytes. It is asked only about bytes that are not ASCII. */
export type CharsetOf = (bytes: Buffer) => string;

const ESCAPED = /[%+\x80-\uffff]/;
const UNRESERVED = /^[\w.*-]*$/;

/** URLs are UTF-8, except those from a GET form on a page in a legacy encoding. */
export function utf8Or(fallback: () => string): CharsetOf {
  return (bytes) => (isUtf8(bytes) ? "UTF-8" : fallback());
}

/** Adds the pairs of a query or a form body, given with one character for each byte. */
export function parseParameters(text: string, charsetOf: CharsetOf, into: Parameters): void {
  for (const pair of text.split("&")) {
    const equals = pair.indexOf("=");
    const name = decodeComponent(equals < 0 ? pair : pair.slice(0, equals), charsetOf);
    if (name !== "") addParameter(into, name, equals < 0 ? "" : decodeComponent(pair.slice(equals + 1), charsetOf));
  }
}

export function addParameter<T>(parameters: Map<string, T[]>, name: string, value: T): void {
  const values = parameters.get(name);
  if (values) values.push(value);
  else parameters.set(name, [value]);
}

/** Counts without splitting, so that too many can be refused before they cost anything. */
export function countParameters(text: string): number {
  let count = 0;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("&", start);
    if (end !== start) count++;
    start = end < 0 ? text.length : end + 1;
  }
  return count;
}

/** A percent sign that encodes nothing stays as it was typed. */
function decodeComponent(text: string, charsetOf: CharsetOf): string {
  if (!ESCAPED.test(text)) return text;
  const bytes = Buffer.allocUnsafe(text.length);
  let length = 0;
  let highBits = 0;
  for (let index = 0; index < text.length; index++) {
    let byte = text.charCodeAt(index);
    const escaped = byte === 0x25 ? hexDigit(text, index + 1) * 16 + hexDigit(text, index + 2) : Number.NaN;
    if (!Number.isNaN(escaped)) {
      byte = escaped;
      index += 2;
    } else if (byte === 0x2b) {
      byte = 0x20;
    }
    highBits |= byte;
    bytes[length++] = byte;
  }
  if (highBits < 0x80) return bytes.toString("latin1", 0, length);
  const content = bytes.subarray(0, length);
  return decode(content, charsetOf(content));
}

function hexDigit(text: string, index: number): number {
  const code = text.charCodeAt(index);
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const letter = code | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : Number.NaN;
}

/** Encodes a name or a value as Java's `URLEncoder` does. */
export function formEncode(text: string, charset = "UTF-8"): string {
  if (UNRESERVED.test(text)) return text;
  return text.replace(/ |[^\w.* -]+/g, (run) => (run === " " ? "+" : percentEncode(run, charset)));
}

export function percentEncode(text: string, charset = "UTF-8"): string {
  return encode(text, charset).toString("hex").toUpperCase().replace(/../g, "%$&");
}
