import { Flag } from "./flags.js";
import type { PatternReader } from "./pattern-reader.js";

// Each value is the inside of a JavaScript character class.
const SPACE = " \\t-\\r";
const ESCAPES: Readonly<Record<string, readonly [ascii: string, unicode?: string]>> = {
  d: ["0-9", "\\p{Nd}"],
  s: [SPACE, "\\p{White_Space}"],
  w: ["a-zA-Z0-9_", "\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}"],
  h: [" \\t\\xa0\\u1680\\u180e\\u2000-\\u200a\\u202f\\u205f\\u3000"],
  v: ["\\n-\\r\\x85\\u2028\\u2029"],
};

const PROPERTIES: Readonly<Record<string, readonly [ascii: string, unicode?: string]>> = {
  Lower: ["a-z", "\\p{Lowercase}"],
  Upper: ["A-Z", "\\p{Uppercase}"],
  ASCII: ["\\x00-\\x7f"],
  Alpha: ["a-zA-Z", "\\p{Alphabetic}"],
  Digit: ["0-9", "\\p{Nd}"],
  Alnum: ["a-zA-Z0-9", "\\p{Alphabetic}\\p{Nd}"],
  Punct: ["!-\\/:-@\\[-`{-~", "\\p{P}"],
  Graph: ["!-~"],
  Print: [" -~"],
  Blank: [" \\t", "\\p{Zs}\\t"],
  Cntrl: ["\\x00-\\x1f\\x7f", "\\p{Cc}"],
  XDigit: ["0-9a-fA-F"],
  Space: [SPACE, "\\p{White_Space}"],
  javaLowerCase: ["\\p{Lowercase}"],
  javaUpperCase: ["\\p{Uppercase}"],
  javaLetter: ["\\p{L}"],
  javaDigit: ["\\p{Nd}"],
  javaLetterOrDigit: ["\\p{L}\\p{Nd}"],
  javaSpaceChar: ["\\p{Z}"],
  javaWhitespace: ["\\t-\\r\\x1c-\\x20\\u1680\\u2000-\\u2006\\u2008-\\u200a\\u2028\\u2029\\u205f\\u3000"],
  javaJavaIdentifierStart: ["\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}"],
  javaJavaIdentifierPart: ["\\p{L}\\p{Nl}\\p{Sc}\\p{Pc}\\p{Nd}\\p{Mn}\\p{Mc}"],
};

/** JavaScript knows no Unicode blocks. These are the ones that input checks name. */
const BLOCKS: Readonly<Record<string, string>> = {
  basiclatin: "\\x00-\\x7f",
  latin1supplement: "\\x80-\\xff",
  latinextendeda: "\\u0100-\\u017f",
  latinextendedb: "\\u0180-\\u024f",
  combiningdiacriticalmarks: "\\u0300-\\u036f",
  greek: "\\u0370-\\u03ff",
  cyrillic: "\\u0400-\\u04ff",
  hebrew: "\\u0590-\\u05ff",
  arabic: "\\u0600-\\u06ff",
  thai: "\\u0e00-\\u0e7f",
  generalpunctuation: "\\u2000-\\u206f",
  cjksymbolsandpunctuation: "\\u3000-\\u303f",
  hiragana: "\\u3040-\\u309f",
  katakana: "\\u30a0-\\u30ff",
  cjkunifiedideographs: "\\u4e00-\\u9fff",
  hangulsyllables: "\\uac00-\\ud7af",
  halfwidthandfullwidthforms: "\\uff00-\\uffef",
};

/** The members of `\d` and its like, by the lower-case letter. */
export function escapeClass(letter: string, reader: PatternReader): string | undefined {
  const known = ESCAPES[letter];
  return known && choose(known, reader);
}

/** The members of `\p{name}`. */
export function propertyClass(name: string, reader: PatternReader): string {
  const isCase = name === "Lower" || name === "Upper";
  const known = PROPERTIES[isCase && reader.has(Flag.CASE_INSENSITIVE) ? "Alpha" : name];
  if (Array.isArray(known)) return choose([known[0], known[1]], reader);
  const members = /^(In|blk=|block=)/.test(name) ? blockClass(name) : unicodeClass(name);
  return members ?? reader.fail(`Unknown character property name {${name}}`);
}

function choose([ascii, unicode]: readonly [string, string?], reader: PatternReader): string {
  return (reader.has(Flag.UNICODE_CHARACTER_CLASS) && unicode) || ascii;
}

function blockClass(name: string): string | undefined {
  return BLOCKS[name.replace(/^(In|\w+=)|[ _-]/g, "").toLowerCase()];
}

function unicodeClass(name: string): string | undefined {
  const bare = name.replace(/^(Is|\w+=)/, "");
  const capitalized = bare.charAt(0).toUpperCase() + bare.slice(1).toLowerCase();
  return [bare, capitalized, `Script=${capitalized}`].map((property) => `\\p{${property}}`).find(isValid);
}

function isValid(source: string): boolean {
  try {
    return Boolean(new RegExp(source, "u"));
  } catch {
    return false;
  }
}
