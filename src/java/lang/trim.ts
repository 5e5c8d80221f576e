import type { char } from "../../values/java-types.js";
import { Character } from "./character.js";

/** Removes control characters and blanks, but no other white space. */
export function trim(text: string): string {
  return stripWhile(text, (letter) => letter <= " ");
}

export function strip(text: string): string {
  return stripWhile(text, Character.isWhitespace);
}

export function stripWhile(
  text: string,
  isStripped: (letter: char) => boolean,
  ends: "start" | "end" | "both" = "both",
): string {
  let start = 0;
  let end = text.length;
  while (ends !== "end" && start < end && isStripped(text.charAt(start))) start++;
  while (ends !== "start" && start < end && isStripped(text.charAt(end - 1))) end--;
  return text.slice(start, end);
}

export function isBlank(text: string): boolean {
  return strip(text) === "";
}
