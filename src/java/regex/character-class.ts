import { Flag } from "./flags.js";
import { escapeClass, propertyClass } from "./named-classes.js";
import type { PatternReader } from "./pattern-reader.js";

/** One code point, or an expression that matches one character of a set. */
export type Characters = number | string;

const CONTROLS: Readonly<Record<string, number>> = { t: 9, n: 10, f: 12, r: 13, a: 7, e: 27 };
const OCTAL = /[0-3][0-7]{2}|[0-7]{1,2}/y;
const HEX = /\{([\da-f]+)\}|([\da-f]{2})/iy;
const UNICODE = /(d[89ab][\da-f]{2})\\u(d[c-f][\da-f]{2})|([\da-f]{4})/iy;
const PROPERTY = /\{([^}]+)\}|([A-Z])/y;
const RANGE_DASH = /-(?![[\]])/y;
const LAST_CASED_LETTER = 0x1e943;

/** Reads what follows a backslash. */
export function readEscape(reader: PatternReader): Characters {
  const letter = reader.next();
  const lowerCase = letter.toLowerCase();
  const members = lowerCase === "p" ? readProperty(reader) : escapeClass(lowerCase, reader);
  if (members !== undefined) return letter === lowerCase ? `[${members}]` : `[^${members}]`;
  return CONTROLS[letter] ?? readCode(letter, reader);
}

function readProperty(reader: PatternReader): string {
  const [, long, short = ""] = reader.take(PROPERTY) ?? reader.fail("Unclosed character family");
  return propertyClass(long ?? short, reader);
}

function readCode(letter: string, reader: PatternReader): number {
  switch (letter) {
    case "0":
      return Number.parseInt(reader.take(OCTAL)?.[0] ?? reader.fail("Illegal octal escape sequence"), 8);
    case "x": {
      const [, long, short = ""] = reader.take(HEX) ?? reader.fail("Illegal hexadecimal escape sequence");
      return Number.parseInt(long ?? short, 16);
    }
    case "u": {
      const [, ...units] = reader.take(UNICODE) ?? reader.fail("Illegal Unicode escape sequence");
      return codeOf(String.fromCharCode(...units.filter(Boolean).map((unit) => Number.parseInt(unit, 16))));
    }
    case "c":
      return codeOf(reader.next()) ^ 64;
    default:
      return /^[a-z\d]?$/i.test(letter) ? reader.fail("Illegal/unsupported escape sequence") : codeOf(letter);
  }
}

/** Reads what follows `[`. JavaScript's classes do not nest, so set operations become look-aheads. */
export function readCharacterClass(reader: PatternReader): string {
  const negated = reader.skip("^");
  const operands = [readUnion(reader)];
  while (reader.skip("&&")) if (reader.peek() !== "]") operands.push(readUnion(reader));
  reader.next();
  const last = operands.pop() ?? "";
  const whole = operands.length === 0 ? last : `(?:${operands.map((operand) => `(?=${operand})`).join("")}${last})`;
  if (!negated) return whole;
  return isPlainClass(whole) ? `[^${whole.slice(1)}` : `(?:(?!${whole})[^])`;
}

function readUnion(reader: PatternReader): string {
  let members = "";
  const others: string[] = [];
  do {
    const set = readMember(reader);
    if (isPlainClass(set)) members += set.slice(1, -1);
    else others.push(set);
  } while (reader.peek() !== "]" && !reader.take(/(?=&&)/y));
  if (members) others.unshift(`[${members}]`);
  // The look-ahead keeps overlapping alternatives from being tried again, which could take exponential time.
  return others.length === 1 ? others.join("") : `(?:(?=${others.join("|")})[^])`;
}

function readMember(reader: PatternReader): string {
  if (reader.peek() === "") reader.fail("Unclosed character class");
  if (reader.skip("[")) return readCharacterClass(reader);
  const first = readOne(reader);
  if (typeof first === "string") return first;
  const last = reader.take(RANGE_DASH) ? readOne(reader) : first;
  if (typeof last === "string" || last < first) reader.fail("Illegal character range");
  return rangeClass(first, last, reader);
}

function readOne(reader: PatternReader): Characters {
  return reader.skip("\\") ? readEscape(reader) : codeOf(reader.next());
}

function isPlainClass(source: string): boolean {
  return source.startsWith("[") && !source.startsWith("[^");
}

export function literal(code: number, reader: PatternReader): string {
  return reader.has(Flag.CASE_INSENSITIVE) ? rangeClass(code, code, reader) : spell(code);
}

/** Cases are spelled out, because Java can ignore them in a part of a pattern, and for ASCII alone. */
function rangeClass(first: number, last: number, reader: PatternReader): string {
  let members = first === last ? spell(first) : `${spell(first)}-${spell(last)}`;
  if (!reader.has(Flag.CASE_INSENSITIVE)) return `[${members}]`;
  const end = Math.min(last, reader.has(Flag.UNICODE_CASE) ? LAST_CASED_LETTER : 0x7f);
  for (let code = first; code <= end; code++) {
    const letter = String.fromCodePoint(code);
    for (const other of [letter.toUpperCase(), letter.toLowerCase()]) {
      if (other !== letter && other.length === letter.length) members += spell(codeOf(other));
    }
  }
  return `[${members}]`;
}

function spell(code: number): string {
  const character = String.fromCodePoint(code);
  return /[a-z]/i.test(character) ? character : `\\u{${code.toString(16)}}`;
}

export function codeOf(character: string): number {
  return character.codePointAt(0) ?? 0;
}
