import type { Locale } from "../../text/locale.js";
import type { byte, char, int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { Pattern } from "../regex/pattern.js";
import { checkStringIndex, checkStringRange } from "./bounds.js";
import { bufferOf, bytesOf, type CharsetName, decodeText, encodeText } from "./bytes.js";
import { Character } from "./character.js";
import { compareText } from "./objects.js";
import type { CharSequence } from "./string-builder.js";

export { format } from "../format/format.js";
export { isBlank, strip, trim } from "./trim.js";
export { compareText as compareTo };

/** Patterns that stand for one character, which need no matcher. */
const PLAIN_SEPARATOR = /^(?:[^.$|()[{^?*+\\]|\\[^a-zA-Z\d])$/;

export function equalsIgnoreCase(text: string, other: string | null): boolean {
  return text.length === other?.length && compareToIgnoreCase(text, other) === 0;
}

export function compareToIgnoreCase(left: string, right: string): int {
  const shared = Math.min(left.length, right.length);
  for (let index = 0; index < shared; index++) {
    const difference = foldedAt(left, index) - foldedAt(right, index);
    if (difference !== 0) return difference;
  }
  return left.length - right.length;
}

function foldedAt(text: string, index: int): int {
  return Character.toLowerCase(Character.toUpperCase(text.charAt(index))).charCodeAt(0);
}

export function regionMatches(
  text: string,
  ignoreCase: boolean,
  start: int,
  other: string,
  otherStart: int,
  length: int,
): boolean {
  if (start < 0 || otherStart < 0 || start + length > text.length || otherStart + length > other.length) return false;
  const compare = ignoreCase ? compareToIgnoreCase : compareText;
  return length <= 0 || compare(text.slice(start, start + length), other.slice(otherStart, otherStart + length)) === 0;
}

export function charAt(text: CharSequence, index: int): char {
  const whole = text.toString();
  checkStringIndex(index, whole.length);
  return whole.charAt(index);
}

export function codePointAt(text: string, index: int): int {
  checkStringIndex(index, text.length);
  return text.codePointAt(index) ?? 0;
}

export function substring(text: string, start: int, end: int = text.length): string {
  checkStringRange(start, end, text.length);
  return text.slice(start, end);
}

export function indexOf(text: string, sought: string | int, from: int = 0): int {
  return text.indexOf(soughtText(sought), from);
}

export function lastIndexOf(text: string, sought: string | int, from: int = text.length): int {
  return from < 0 ? -1 : text.lastIndexOf(soughtText(sought), from);
}

/** JavaScript would look for the word "null". */
function soughtText(sought: CharSequence | int): string {
  return typeof sought === "number" ? String.fromCodePoint(sought) : sought.toString();
}

export function contains(text: string, sought: CharSequence): boolean {
  return text.includes(soughtText(sought));
}

export function startsWith(text: string, prefix: string, from: int = 0): boolean {
  return from >= 0 && from <= text.length && text.startsWith(soughtText(prefix), from);
}

export function endsWith(text: string, suffix: string): boolean {
  return text.endsWith(soughtText(suffix));
}

export function toUpperCase(text: string, locale: Locale): string {
  return text.toLocaleUpperCase(caseLanguage(locale));
}

export function toLowerCase(text: string, locale: Locale): string {
  return text.toLocaleLowerCase(caseLanguage(locale));
}

function caseLanguage(locale: Locale): string {
  return ["tr", "az", "lt"].find((language) => language === locale.getLanguage()) ?? "en";
}

/** Replaces every occurrence; neither argument is a pattern. */
export function replace(text: string, target: CharSequence, replacement: CharSequence): string {
  const literal = replacement.toString();
  return text.replaceAll(target.toString(), () => literal);
}

export function matches(text: string, regex: string): boolean {
  return Pattern.matches(regex, text);
}

export function replaceAll(text: string, regex: string, replacement: string): string {
  return Pattern.compile(regex).matcher(text).replaceAll(replacement);
}

export function replaceFirst(text: string, regex: string, replacement: string): string {
  return Pattern.compile(regex).matcher(text).replaceFirst(replacement);
}

export function split(text: string, regex: string, limit: int = 0): string[] {
  if (limit > 0 || !PLAIN_SEPARATOR.test(regex)) return Pattern.compile(regex).split(text, limit);
  const parts = text.split(regex.slice(-1));
  while (limit === 0 && text !== "" && parts.at(-1) === "") parts.pop();
  return parts;
}

export function join(separator: CharSequence, parts: Iterable<unknown>): string {
  return Array.from(parts, toText).join(separator.toString());
}

export function getChars(text: string, start: int, end: int, target: char[], targetStart: int): void {
  checkStringRange(targetStart, targetStart + end - start, target.length);
  for (const [index, letter] of substring(text, start, end).split("").entries()) target[targetStart + index] = letter;
}

export function fromChars(letters: readonly char[], offset: int, count: int): string {
  checkStringRange(offset, offset + count, letters.length);
  return letters.slice(offset, offset + count).join("");
}

export function getBytes(text: string, charset?: CharsetName): byte[] {
  return bytesOf(encodeText(text.toString(), charset));
}

export function fromBytes(bytes: readonly byte[], charset?: CharsetName): string {
  return decodeText(bufferOf(bytes), charset);
}

export function fromByteRange(bytes: readonly byte[], offset: int, length: int, charset?: CharsetName): string {
  return decodeText(bufferOf(bytes, offset, length), charset);
}
