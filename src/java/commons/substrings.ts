/** The part of `StringUtils` that searches in a text and cuts it. */
import type { int } from "../../values/java-types.js";
import * as Strings from "../lang/strings.js";

type Text = string | null;
type Relation = (text: string, other: string) => boolean;

/** Two nulls are related, and a null and a text are not. */
function nullSafe(related: Relation): (text: Text, other: Text) => boolean {
  return (text, other) => (text === null || other === null ? text === other : related(text, other));
}

export const equals = nullSafe((text, other) => text === other);
export const equalsIgnoreCase = nullSafe(Strings.equalsIgnoreCase);
export const startsWith = nullSafe(Strings.startsWith);
export const endsWith = nullSafe(Strings.endsWith);
export const startsWithIgnoreCase = nullSafe((text, start) => equalsIgnoreCase(left(text, start.length), start));
export const endsWithIgnoreCase = nullSafe((text, end) => equalsIgnoreCase(right(text, end.length), end));

export function indexOf(text: Text, sought: Text, from: int = 0): int {
  return text === null || sought === null ? -1 : text.indexOf(sought, from);
}

export function lastIndexOf(text: Text, sought: Text): int {
  return text === null || sought === null ? -1 : text.lastIndexOf(sought);
}

export function contains(text: Text, sought: Text): boolean {
  return indexOf(text, sought) >= 0;
}

export function containsIgnoreCase(text: Text, sought: Text): boolean {
  return contains(text?.toUpperCase() ?? null, sought?.toUpperCase() ?? null);
}

export function countMatches(text: Text, sought: Text): int {
  return text && sought ? text.split(sought).length - 1 : 0;
}

/** Negative positions count from the end. */
export function substring(text: Text, start: int, end?: int): Text {
  return text?.slice(start, end) ?? null;
}

export function left(text: Text, length: int): Text {
  return mid(text, 0, length);
}

export function right(text: Text, length: int): Text {
  return text && mid(text, text.length - length, length);
}

export function mid(text: Text, start: int, length: int): Text {
  return text?.slice(Math.max(0, start)).slice(0, Math.max(0, length)) ?? null;
}

export function substringBefore(text: Text, separator: Text): Text {
  return contains(text, separator) ? left(text, indexOf(text, separator)) : text;
}

export function substringBeforeLast(text: Text, separator: Text): Text {
  return contains(text, separator) ? left(text, lastIndexOf(text, separator)) : text;
}

export function substringAfter(text: Text, separator: Text): Text {
  return text && after(text, indexOf(text, separator), separator);
}

export function substringAfterLast(text: Text, separator: Text): Text {
  return text && after(text, lastIndexOf(text, separator), separator);
}

function after(text: string, index: int, separator: Text): string {
  return index < 0 || separator === null ? "" : text.slice(index + separator.length);
}

export function substringBetween(text: Text, open: Text, close: Text = open): Text {
  const rest = contains(text, open) ? substringAfter(text, open) : null;
  return contains(rest, close) ? substringBefore(rest, close) : null;
}

export function removeStart(text: Text, start: Text): Text {
  return start && text?.startsWith(start) ? text.slice(start.length) : text;
}

export function removeEnd(text: Text, end: Text): Text {
  return end && text?.endsWith(end) ? text.slice(0, -end.length) : text;
}

export function remove(text: Text, sought: Text): Text {
  return replace(text, sought, "");
}

export function replace(text: Text, sought: Text, replacement: Text, most: int = -1): Text {
  if (!text || !sought || replacement === null) return text;
  let count = 0;
  return text.replaceAll(sought, () => (most < 0 || count++ < most ? replacement : sought));
}

export function replaceOnce(text: Text, sought: Text, replacement: Text): Text {
  return replace(text, sought, replacement, 1);
}

/** A letter without a counterpart is dropped. */
export function replaceChars(text: Text, letters: Text, replacements: Text): Text {
  if (!text || !letters) return text;
  return text.replace(/./gs, (letter) =>
    letters.includes(letter) ? (replacements?.[letters.indexOf(letter)] ?? "") : letter,
  );
}

/** At each place the first of the sought texts that is there wins, and what was put in is not searched again. */
export function replaceEach(text: Text, sought: readonly Text[] | null, replacements: readonly Text[] | null): Text {
  if (!text || !sought || !replacements) return text;
  let result = "";
  for (let index = 0; index < text.length; ) {
    const found = sought.findIndex((one, which) => one && replacements[which] !== null && text.startsWith(one, index));
    result += replacements[found] ?? text.charAt(index);
    index += sought[found]?.length ?? 1;
  }
  return result;
}

export function indexOfIgnoreCase(text: Text, sought: Text, from: int = 0): int {
  if (text === null || sought === null) return -1;
  for (let index = Math.max(0, from); index + sought.length <= text.length; index++) {
    if (Strings.equalsIgnoreCase(text.slice(index, index + sought.length), sought)) return index;
  }
  return -1;
}

export function indexOfAny(text: Text, sought: Iterable<Text> | null): int {
  const found = Array.from(sought ?? [], (one) => indexOf(text, one)).filter((index) => index >= 0);
  return found.length === 0 ? -1 : Math.min(...found);
}

export function startsWithAny(text: Text, starts: readonly Text[] | null): boolean {
  return Boolean(text && starts?.some((start) => startsWith(text, start)));
}

export function endsWithAny(text: Text, ends: readonly Text[] | null): boolean {
  return Boolean(text && ends?.some((end) => endsWith(text, end)));
}

export function removeStartIgnoreCase(text: Text, start: Text): Text {
  return start && startsWithIgnoreCase(text, start) ? substring(text, start.length) : text;
}

export function removeEndIgnoreCase(text: Text, end: Text): Text {
  return end && endsWithIgnoreCase(text, end) ? substring(text, 0, -end.length) : text;
}

export function overlay(text: Text, cover: Text, start: int, end: int): Text {
  if (text === null) return null;
  return text.slice(0, Math.max(0, Math.min(start, end))) + (cover ?? "") + text.slice(Math.max(0, start, end));
}
