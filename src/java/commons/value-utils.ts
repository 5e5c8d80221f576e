/** commons-lang's small classes for numbers, booleans, objects, arrays and words. */
import { randomInt } from "node:crypto";
import { BigDecimal } from "../../values/big-decimal.js";
import { sizeOf } from "../../values/collections.js";
import type { double, float, int, long } from "../../values/java-types.js";
import { Character } from "../lang/character.js";
import { IllegalArgumentException, IndexOutOfBoundsException, NumberFormatException } from "../lang/exceptions.js";
import { compareTo, equals } from "../lang/objects.js";
import { Double, Float, Integer, Long } from "../lang/wrappers.js";

type Text = string | null;
type Elements<E = unknown> = readonly E[] | null;

const NUMBER = /^[+-]?(?:0x[\da-f]+|\d+l|(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?[fd]?)$/i;

function parsedOr<N>(fallback: N, text: Text, parse: (text: string) => N): N {
  try {
    return text === null ? fallback : parse(text);
  } catch (error) {
    if (error instanceof NumberFormatException) return fallback;
    throw error;
  }
}

export const NumberUtils = {
  toInt: (text: Text, fallback: int = 0): int => parsedOr(fallback, text, Integer.parseInt),
  toLong: (text: Text, fallback: long = 0n): long => parsedOr(fallback, text, Long.parseLong),
  toFloat: (text: Text, fallback: float = 0): float => parsedOr(fallback, text, Float.parseFloat),
  toDouble: (text: Text, fallback: double = 0): double => parsedOr(fallback, text, Double.parseDouble),
  createInteger: (text: Text): int | null => (text === null ? null : Integer.decode(text)),
  createLong: (text: Text): long | null => (text === null ? null : Long.decode(text)),
  createDouble: (text: Text): double | null => (text === null ? null : Double.parseDouble(text)),
  createBigDecimal: (text: Text): BigDecimal | null => (text === null ? null : new BigDecimal(text)),
  isDigits: (text: Text): boolean => /^\p{Nd}+$/u.test(text ?? ""),
  isNumber: (text: Text): boolean => NUMBER.test(text ?? ""),
  isParsable: (text: Text): boolean => /^-?(?:\d*\.)?\d+$/.test(text ?? ""),
};

export const BooleanUtils = {
  toBooleanObject(text: Text): boolean | null {
    if (/^(true|on|yes|y|t)$/i.test(text ?? "")) return true;
    return /^(false|off|no|n|f)$/i.test(text ?? "") ? false : null;
  },

  toString: (value: boolean | null, yes: Text, no: Text, neither: Text = null): Text =>
    value === null ? neither : value ? yes : no,
  toBoolean: (text: Text): boolean => BooleanUtils.toBooleanObject(text) ?? false,
};

export const ObjectUtils = {
  defaultIfNull: <T>(value: T | null, fallback: T): T => value ?? fallback,
  firstNonNull: <T>(...values: T[]): T | null => values.find((value) => value !== null) ?? null,

  compare(left: unknown, right: unknown): int {
    return left === null || right === null ? Number(right === null) - Number(left === null) : compareTo(left, right);
  },

  isEmpty(value: unknown): boolean {
    return value === null || (Symbol.iterator in Object(value) && sizeOf(value as Iterable<unknown>) === 0);
  },
};

export const ArrayUtils = {
  isEmpty: (array: Elements): boolean => !array?.length,
  isNotEmpty: (array: Elements): boolean => Boolean(array?.length),
  indexOf: (array: Elements, sought: unknown): int => array?.findIndex((element) => equals(sought, element)) ?? -1,
  contains: (array: Elements, sought: unknown): boolean => ArrayUtils.indexOf(array, sought) >= 0,
  add: <E>(array: Elements<E>, element: E): E[] => [...(array ?? []), element],
  addAll: <E>(array: Elements<E>, more: Elements<E>): E[] | null =>
    (array ?? more) && [...(array ?? []), ...(more ?? [])],
  subarray: <E>(array: Elements<E>, from: int, to: int): E[] | null =>
    array?.slice(Math.max(0, from), Math.max(0, to)) ?? null,

  remove<E>(array: Elements<E>, index: int): E[] {
    const length = array?.length ?? 0;
    if (!array || index < 0 || index >= length)
      throw new IndexOutOfBoundsException(`Index: ${index}, Length: ${length}`);
    return array.toSpliced(index, 1);
  },

  removeElement<E>(array: Elements<E>, sought: unknown): E[] | null {
    const found = ArrayUtils.indexOf(array, sought);
    return array?.filter((_, index) => index !== found) ?? null;
  },
};

export const WordUtils = {
  capitalize: (text: Text): Text => text?.replace(/(?<!\S)\S/gu, Character.toUpperCase) ?? null,
  uncapitalize: (text: Text): Text => text?.replace(/(?<!\S)\S/gu, Character.toLowerCase) ?? null,
  capitalizeFully: (text: Text): Text => WordUtils.capitalize(text?.toLowerCase() ?? null),
};

const DIGITS = "0123456789";
const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

function randomText(count: int, letters: string): string {
  if (count < 0) throw new IllegalArgumentException(`Requested random string length ${count} is less than 0.`);
  return Array.from({ length: count }, () => letters.charAt(randomInt(letters.length))).join("");
}

/** Draws from the operating system, since these texts often become passwords. */
export const RandomStringUtils = {
  random: randomText,
  randomOfKinds: (count: int, letters: boolean, digits: boolean): string =>
    randomText(count, (letters || !digits ? LETTERS : "") + (digits ? DIGITS : "")),
  randomNumeric: (count: int): string => randomText(count, DIGITS),
  randomAlphabetic: (count: int): string => randomText(count, LETTERS),
  randomAlphanumeric: (count: int): string => randomText(count, LETTERS + DIGITS),
};

export const ExceptionUtils = {
  getRootCause(error: Error | null): Error | null {
    const chain = new Set<Error>();
    for (let link: unknown = error; link instanceof Error && !chain.has(link); link = link.cause) chain.add(link);
    return [...chain].at(-1) ?? null;
  },

  getMessage: (error: Error | null): string => (error ? `${error.constructor.name}: ${error.message}` : ""),
};
