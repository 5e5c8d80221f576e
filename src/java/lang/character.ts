import type { char, int } from "../../values/java-types.js";

/** A character, or its code point. */
type Letter = char | int;

function textOf(letter: Letter): string {
  return typeof letter === "string" ? letter : letter < 0 ? "" : String.fromCodePoint(letter);
}

function matching(expression: RegExp): (letter: Letter) => boolean {
  return (letter) => expression.test(textOf(letter));
}

/** A character has no case where the other case is longer: `ß` stays. */
function sameLength(original: char, converted: string): char {
  return converted.length === original.length ? converted : original;
}

const isDigit = matching(/\p{Nd}/u);
const isBreakingSpace = matching(/(?![\xa0\u2007\u202f])[\p{Z}\t-\r]/u);

function isWhitespace(letter: Letter): boolean {
  const text = textOf(letter);
  return isBreakingSpace(text) || (text >= "\x1c" && text <= "\x1f");
}

function digit(letter: Letter, radix: int): int {
  const code = textOf(letter).codePointAt(0) ?? -1;
  const value = isDigit(code) ? decimalValue(code) : letterValue(code);
  return value < radix && radix >= 2 && radix <= 36 ? value : -1;
}

/** Unicode lays out the digits of each script in runs of ten. */
function decimalValue(code: int): int {
  let zero = code;
  while (isDigit(zero - 1)) zero--;
  return (code - zero) % 10;
}

function letterValue(code: int): int {
  const first = [0x41, 0x61, 0xff21, 0xff41].find((a) => code >= a && code < a + 26);
  return first === undefined ? -1 : code - first + 10;
}

export const Character = {
  MIN_VALUE: "\0",
  MAX_VALUE: "\uffff",
  MIN_RADIX: 2,
  MAX_RADIX: 36,

  isDigit,
  isLetter: matching(/\p{L}/u),
  isLetterOrDigit: matching(/[\p{L}\p{Nd}]/u),
  isAlphabetic: matching(/\p{Alphabetic}/u),
  isUpperCase: matching(/\p{Uppercase}/u),
  isLowerCase: matching(/\p{Lowercase}/u),
  isSpaceChar: matching(/\p{Z}/u),
  isWhitespace,
  isISOControl: matching(/\p{Cc}/u),
  isHighSurrogate: matching(/^[\ud800-\udbff]$/),
  isLowSurrogate: matching(/^[\udc00-\udfff]$/),
  isJavaIdentifierStart: matching(/[\p{L}\p{Nl}\p{Sc}\p{Pc}]/u),
  isJavaIdentifierPart: matching(/[\p{L}\p{Nl}\p{Sc}\p{Pc}\p{Nd}\p{Mn}\p{Mc}\p{Cf}]/u),

  toUpperCase: (letter: char): char => sameLength(letter, letter.toUpperCase()),
  toLowerCase: (letter: char): char => (letter === "İ" ? "i" : sameLength(letter, letter.toLowerCase())),
  digit,
  getNumericValue: (letter: Letter): int => digit(letter, 36),
  forDigit: (value: int, radix: int): char => (value >= 0 && value < radix ? value.toString(36) : "\0"),
  compare: (left: char, right: char): int => left.charCodeAt(0) - right.charCodeAt(0),
};
