import { isUtf8 } from "node:buffer";
import { decode, encode } from "../text/charsets.js";
import { asciiName, hashWith } from "./parameter-names.js";

export type Parameters = Map<string, string[]>;

/** Names the charset of some bytes. It is asked only about bytes that are not ASCII. */
export type CharsetOf = (bytes: Buffer) => string;

const AMPERSAND = 0x26;
const EQUALS = 0x3d;
const PERCENT = 0x25;
const PLUS = 0x2b;
const SPACE = 0x20;
const UNRESERVED = Array.from({ length: 0x80 }, (_, code) => /[\w.*-]/.test(String.fromCharCode(code)));

/** Serves the usual form, whose bytes are all made into text before the next one comes. */
const scratch = Buffer.allocUnsafeSlow(16_384);

/** URLs are UTF-8, except those from a GET form on a page in a legacy encoding. */
export function utf8Or(fallback: () => string): CharsetOf {
  return (bytes) => (isUtf8(bytes) ? "UTF-8" : fallback());
}

/**
 * Adds the pairs of a query or a form body. A percent sign that encodes nothing stays as it was typed.
 * All is unescaped in one pass and made into one string, since a conversion for each pair would cost more than the rest.
 */
export function parseParameters(source: Buffer, charsetOf: CharsetOf, into: Parameters): void {
  const bytes = source.length <= scratch.length ? scratch : Buffer.allocUnsafe(source.length);
  const pairs = unescapePairs(source, bytes);
  const latin1 = bytes.toString("latin1", 0, pairs.at(-1)?.end ?? 0);
  const textOf = (start: number, end: number, isAscii: boolean) =>
    isAscii ? latin1.slice(start, end) : decode(bytes.subarray(start, end), charsetOf(bytes.subarray(start, end)));
  for (const { start, equals, end, isAscii, nameHash } of pairs) {
    if (equals === start) continue;
    const name = isAscii ? asciiName(bytes, start, equals, nameHash) : textOf(start, equals, false);
    addParameter(into, name, textOf(equals, end, isAscii));
  }
}

/** Offsets into the unescaped bytes, which hold no separators. */
interface Pair {
  readonly start: number;
  readonly equals: number;
  readonly end: number;
  readonly isAscii: boolean;
  readonly nameHash: number;
}

function unescapePairs(source: Buffer, bytes: Buffer): Pair[] {
  const { length } = source;
  const pairs: Pair[] = [];
  let start = 0;
  let equals = -1;
  let end = 0;
  let allBits = 0;
  let nameHash = 0;
  for (let index = 0; index <= length; index++) {
    let byte = index < length ? (source[index] as number) : AMPERSAND;
    if (byte === AMPERSAND) {
      if (end > start) pairs.push({ start, equals: equals < 0 ? end : equals, end, isAscii: allBits < 0x80, nameHash });
      start = end;
      equals = -1;
      allBits = 0;
      nameHash = 0;
    } else if (byte === EQUALS && equals < 0) {
      equals = end;
    } else {
      const escaped = byte === PERCENT ? (hexDigit(source[index + 1]) << 4) | hexDigit(source[index + 2]) : -1;
      if (escaped >= 0) {
        byte = escaped;
        index += 2;
      } else if (byte === PLUS) byte = SPACE;
      allBits |= byte;
      if (equals < 0) nameHash = hashWith(nameHash, byte);
      bytes[end++] = byte;
    }
  }
  return pairs;
}

/** -1 for anything else. */
function hexDigit(byte = 0): number {
  if (byte >= 0x30 && byte <= 0x39) return byte - 0x30;
  const letter = byte | 0x20;
  return letter >= 0x61 && letter <= 0x66 ? letter - 0x57 : -1;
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

/** Encodes a name or a value as Java's `URLEncoder` does. */
export function formEncode(text: string, charset = "UTF-8"): string {
  let plain = 0;
  while (plain < text.length && UNRESERVED[text.charCodeAt(plain)]) plain++;
  return plain === text.length ? text : encodeRuns(text, charset);
}

function encodeRuns(text: string, charset: string): string {
  return text.replace(/ |[^\w.* -]+/g, (run) => (run === " " ? "+" : percentEncode(run, charset)));
}

export function percentEncode(text: string, charset = "UTF-8"): string {
  return encode(text, charset).toString("hex").toUpperCase().replace(/../g, "%$&");
}
