/** commons-lang's `StringUtils`. Every function takes null, and most then give null. */
import type { int } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { Character } from "../lang/character.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import * as Strings from "../lang/strings.js";
import { stripWhile } from "../lang/trim.js";

export * from "./substrings.js";

export type Text = string | null;

export const isEmpty = (text: Text): boolean => !text;
export const isNotEmpty = (text: Text): boolean => Boolean(text);
export const isBlank = (text: Text): boolean => !text || Strings.isBlank(text);
export const isNotBlank = (text: Text): boolean => !isBlank(text);
export const length = (text: Text): int => text?.length ?? 0;

export const defaultString = (text: Text, fallback: Text = ""): Text => text ?? fallback;
export const defaultIfEmpty = (text: Text, fallback: Text): Text => text || fallback;
export const defaultIfBlank = (text: Text, fallback: Text): Text => (isBlank(text) ? fallback : text);

export const trim = (text: Text): Text => text && Strings.trim(text);
export const trimToNull = (text: Text): Text => trim(text) || null;
export const trimToEmpty = (text: Text): string => trim(text) ?? "";
export const strip = (text: Text, letters: Text = null): Text => text && stripWhile(text, oneOf(letters));
export const stripStart = (text: Text, letters: Text): Text => text && stripWhile(text, oneOf(letters), "start");
export const stripEnd = (text: Text, letters: Text): Text => text && stripWhile(text, oneOf(letters), "end");
export const stripToNull = (text: Text): Text => strip(text) || null;
export const stripToEmpty = (text: Text): string => strip(text) ?? "";
export const deleteWhitespace = (text: Text): Text => split(text)?.join("") ?? null;
export const normalizeSpace = (text: Text): Text => split(text)?.join(" ") ?? null;
export const chomp = (text: Text): Text => text?.replace(/\r?\n$|\r$/, "") ?? null;
export const chop = (text: Text): Text => text?.replace(/\r\n$|.$/s, "") ?? null;

/** Null stands for white space. */
function oneOf(letters: Text): (letter: string) => boolean {
  return letters === null ? Character.isWhitespace : (letter) => letters.includes(letter);
}

export const upperCase = (text: Text): Text => text?.toUpperCase() ?? null;
export const lowerCase = (text: Text): Text => text?.toLowerCase() ?? null;
export const capitalize = (text: Text): Text => text?.replace(/^./su, Character.toUpperCase) ?? null;
export const uncapitalize = (text: Text): Text => text?.replace(/^./su, Character.toLowerCase) ?? null;
export const swapCase = (text: Text): Text =>
  text?.replace(/./gs, (letter) =>
    Character.isLowerCase(letter) ? Character.toUpperCase(letter) : Character.toLowerCase(letter),
  ) ?? null;
export const reverse = (text: Text): Text => text && Array.from(text).reverse().join("");
export const stripAccents = (text: Text): Text => text?.normalize("NFD").replace(/[\u0300-\u036f]/g, "") ?? null;

/** As in commons-lang 2, an empty text passes. */
function consistsOf(form: RegExp): (text: Text) => boolean {
  return (text) => text !== null && form.test(text);
}

export const isNumeric = consistsOf(/^\p{Nd}*$/u);
export const isNumericSpace = consistsOf(/^[\p{Nd} ]*$/u);
export const isAlpha = consistsOf(/^\p{L}*$/u);
export const isAlphaSpace = consistsOf(/^[\p{L} ]*$/u);
export const isAlphanumeric = consistsOf(/^[\p{L}\p{Nd}]*$/u);
export const isAlphanumericSpace = consistsOf(/^[\p{L}\p{Nd} ]*$/u);
export const isAsciiPrintable = consistsOf(/^[ -~]*$/);
export const isAllUpperCase = consistsOf(/^\p{Uppercase}+$/u);
export const isAllLowerCase = consistsOf(/^\p{Lowercase}+$/u);
export const isWhitespace = (text: Text): boolean => text !== null && isBlank(text);

/** commons-lang 3 refuses an empty text. */
export const hasOnly = (text: Text, test: (text: Text) => boolean): boolean => text !== "" && test(text);

export function containsOnly(text: Text, letters: Text): boolean {
  return text !== null && letters !== null && text.split("").every(oneOf(letters));
}

export function containsAny(text: Text, letters: Text): boolean {
  return text !== null && letters !== null && text.split("").some(oneOf(letters));
}

export function repeat(text: Text, count: int): Text {
  return text?.repeat(Math.max(0, count)) ?? null;
}

export function leftPad(text: Text, size: int, padding: Text = " "): Text {
  return text?.padStart(size, padding || " ") ?? null;
}

export function rightPad(text: Text, size: int, padding: Text = " "): Text {
  return text?.padEnd(size, padding || " ") ?? null;
}

export function center(text: Text, size: int, padding: Text = " "): Text {
  return rightPad(leftPad(text, (size + length(text)) >> 1, padding), size, padding);
}

export function abbreviate(text: Text, width: int): Text {
  if (text && width < 4) throw new IllegalArgumentException("Minimum abbreviation width is 4");
  return text && text.length > width ? `${text.slice(0, width - 3)}...` : text;
}

/** Any of the letters separates, and empty parts are dropped. */
export function split(text: Text, letters: Text = null, most: int = 0): string[] | null {
  if (text === null) return null;
  const separates = oneOf(letters);
  const parts: string[] = [];
  for (let start = 0, end = 0; start < text.length; start = end + 1) {
    for (end = start; end < text.length && !separates(text.charAt(end)); ) end++;
    if (end > start && parts.length === most - 1) return [...parts, text.slice(start)];
    if (end > start) parts.push(text.slice(start, end));
  }
  return parts;
}

export function splitPreserveAllTokens(text: Text, letters: Text = null): string[] | null {
  if (!text) return text === null ? null : [];
  const parts = [""];
  for (const letter of text) parts.push(oneOf(letters)(letter) ? "" : parts.pop() + letter);
  return parts;
}

export function splitByWholeSeparator(text: Text, separator: Text): string[] | null {
  if (!text || !separator) return split(text);
  return text.split(separator).filter((part, index, all) => part !== "" || index === all.length - 1);
}

/** Null elements are joined as empty text. */
export function join(elements: Iterable<unknown> | null, separator: Text = ""): Text {
  return elements && Array.from(elements, (element) => toText(element ?? "")).join(separator ?? "");
}
