import { IllegalArgumentException } from "../../values/exceptions.js";
import { BoundedCache } from "../bounded-cache.js";
import { FIELDS, type FieldLetter } from "./calendar.js";
import type { DateNames } from "./locale-data.js";

export interface NumberItem {
  readonly kind: "number";
  readonly letter: FieldLetter;
  readonly count: number;
}

export interface NameItem {
  readonly kind: "name";
  readonly letter: FieldLetter;
  /** The list that is written, then the others that are read too. */
  readonly lists: readonly [keyof DateNames, ...(keyof DateNames)[]];
  /** The field's value for the first name of a list. */
  readonly first: number;
}

export interface ZoneItem {
  readonly kind: "zone";
  readonly letter: "z" | "Z" | "X";
  readonly count: number;
}

export type DateItem = NumberItem | NameItem | ZoneItem | { readonly kind: "text"; readonly text: string };

const TOKEN = /''|'(?:[^']|'')*'?|([a-zA-Z])\1*|[^'a-zA-Z]+/g;
const LETTER = /^[a-zA-Z]/;
const MONTH_LISTS = ["months", "shortMonths", "standaloneMonths", "shortStandaloneMonths"] as const;

const compiled = new BoundedCache(compile, 1024);

export function datePatternOf(pattern: string): readonly DateItem[] {
  return compiled.get(pattern);
}

function compile(pattern: string): DateItem[] {
  if (pattern.split("'").length % 2 === 0) throw new IllegalArgumentException(`Unterminated quote in "${pattern}"`);
  const tokens = pattern.match(TOKEN) ?? [];
  const alone = tokens.filter((token) => LETTER.test(token)).length === 1;
  return tokens.map((token) => {
    if (LETTER.test(token)) return fieldItem(token.charAt(0), token.length, alone);
    const quoted = token.startsWith("'") && token !== "''";
    return { kind: "text", text: (quoted ? token.slice(1, -1) : token).replaceAll("''", "'") };
  });
}

function fieldItem(letter: string, count: number, alone: boolean): DateItem {
  if (letter === "X" && count > 3) throw new IllegalArgumentException(`invalid ISO 8601 format: length=${count}`);
  if (letter === "z" || letter === "Z" || letter === "X") return { kind: "zone", letter, count };
  if (!isFieldLetter(letter)) throw new IllegalArgumentException(`Illegal pattern character '${letter}'`);
  if (letter === "G") return { kind: "name", letter, lists: ["eras"], first: 0 };
  if (letter === "a") return { kind: "name", letter, lists: ["dayHalves"], first: 0 };
  if (letter === "E") {
    return {
      kind: "name",
      letter,
      lists: [count > 3 ? "weekdays" : "shortWeekdays", "weekdays", "shortWeekdays"],
      first: 1,
    };
  }
  if ((letter === "M" || letter === "L") && count > 2) {
    return { kind: "name", letter, lists: [monthList(count > 3, letter === "L" || alone), ...MONTH_LISTS], first: 1 };
  }
  return { kind: "number", letter, count };
}

/** Some languages inflect the name of a month that stands beside a day. */
function monthList(long: boolean, standalone: boolean): keyof DateNames {
  if (standalone) return long ? "standaloneMonths" : "shortStandaloneMonths";
  return long ? "months" : "shortMonths";
}

function isFieldLetter(letter: string): letter is FieldLetter {
  return Object.hasOwn(FIELDS, letter);
}
