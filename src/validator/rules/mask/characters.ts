/** Whether a UTF-16 code unit belongs to a class. */
export type CharacterTest = (code: number) => boolean;

const like =
  (pattern: RegExp): CharacterTest =>
  (code) =>
    pattern.test(String.fromCharCode(code));

export const not =
  (test: CharacterTest): CharacterTest =>
  (code) =>
    !test(code);

export const between =
  (first: number, last: number): CharacterTest =>
  (code) =>
    code >= first && code <= last;

/** Jakarta ORO asks Java's `Character`, so its classes reach beyond ASCII. */
export const isWordCharacter = like(/[\p{L}\p{Nd}_]/u);
const isDigit = like(/\p{Nd}/u);
const isSpace = like(/(?![\xa0\u2007\u202f])[\p{Z}\t-\r]/u);
const isSeparator = between(0x1c, 0x1f);
const isWhitespace: CharacterTest = (code) => isSpace(code) || isSeparator(code);

export const CLASS_ESCAPES: ReadonlyMap<string, CharacterTest> = new Map([
  ["w", isWordCharacter],
  ["W", not(isWordCharacter)],
  ["d", isDigit],
  ["D", not(isDigit)],
  ["s", isWhitespace],
  ["S", not(isWhitespace)],
]);

export const POSIX_CLASSES: ReadonlyMap<string, CharacterTest> = new Map([
  ["alnum", like(/[\p{L}\p{Nd}]/u)],
  ["alpha", like(/\p{L}/u)],
  ["ascii", between(0, 0x7f)],
  ["blank", like(/\p{Z}/u)],
  ["cntrl", like(/\p{Cc}/u)],
  ["digit", isDigit],
  ["graph", like(/[\p{L}\p{Nd}\p{P}\p{Sm}\p{Sc}\p{Sk}]/u)],
  ["lower", like(/\p{Lowercase}/u)],
  ["print", like(/[\p{L}\p{Nd}\p{P}\p{Sm}\p{Sc}\p{Sk}\p{Z}]/u)],
  ["punct", like(/[\p{P}\p{Sm}\p{Sc}\p{Sk}]/u)],
  ["space", isWhitespace],
  ["upper", like(/\p{Uppercase}/u)],
  ["word", isWordCharacter],
  ["xdigit", like(/[\da-fA-F]/)],
]);

export function inAnyCase(test: CharacterTest): CharacterTest {
  return (code) => {
    const character = String.fromCharCode(code);
    const variants = [character, character.toLowerCase(), character.toUpperCase()];
    return variants.some((variant) => variant.length === 1 && test(variant.charCodeAt(0)));
  };
}

/** Asks once for each character, so that a step of the matcher costs the same for any class. */
export function remembered(test: CharacterTest): CharacterTest {
  const pages: Int8Array[] = [];
  return (code) => {
    pages[code >> 8] ??= new Int8Array(256);
    const answers = pages[code >> 8] as Int8Array;
    answers[code & 0xff] ||= test(code) ? 1 : -1;
    return answers[code & 0xff] === 1;
  };
}
