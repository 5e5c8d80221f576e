import { JavaDouble } from "../values/floating-point.js";
import { narrowed } from "./coerce.js";
import { ElSyntaxError } from "./errors.js";
import type { Literal } from "./syntax.js";

export type Token = { readonly start: number; readonly end: number } & (
  | { readonly kind: "literal"; readonly value: Literal }
  | { readonly kind: "name" | "symbol"; readonly text: string }
  | { readonly kind: "end" }
);

const SPACE = /\s*/y;
const WORD = /[\p{ID_Start}$_][\p{ID_Continue}$]*/uy;
const NUMBER = /(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?/y;
const SYMBOL = /[=!<>+]=|&&|\|\||[-+*/%<>!?:.,()[\]}]/y;

const LITERAL_WORDS = new Map<string, Literal>([
  ["true", true],
  ["false", false],
  ["null", null],
]);

const OPERATOR_WORDS = new Map(
  Object.entries({
    and: "&&",
    or: "||",
    not: "!",
    eq: "==",
    ne: "!=",
    lt: "<",
    gt: ">",
    le: "<=",
    ge: ">=",
    div: "/",
    mod: "%",
    empty: "empty",
  }),
);

function matchAt(pattern: RegExp, text: string, offset: number): string | undefined {
  pattern.lastIndex = offset;
  return pattern.exec(text)?.[0];
}

/** The first token at or after an offset. */
export function tokenAt(text: string, offset: number): Token {
  const start = offset + (matchAt(SPACE, text, offset)?.length ?? 0);
  if (start >= text.length) return { kind: "end", start, end: start };
  if (text[start] === '"' || text[start] === "'") return stringAt(text, start);

  const word = matchAt(WORD, text, start);
  if (word !== undefined) return wordToken(word, start);
  const number = matchAt(NUMBER, text, start);
  if (number !== undefined) return { kind: "literal", value: numberOf(number), start, end: start + number.length };
  const symbol = matchAt(SYMBOL, text, start);
  if (symbol !== undefined) return { kind: "symbol", text: symbol, start, end: start + symbol.length };

  const hint = text[start] === "=" ? ' To compare, write "==".' : "";
  throw new ElSyntaxError(`"${text[start]}" cannot stand in an expression.${hint}`, start);
}

function wordToken(word: string, start: number): Token {
  const end = start + word.length;
  const value = LITERAL_WORDS.get(word);
  if (value !== undefined) return { kind: "literal", value, start, end };
  const operator = OPERATOR_WORDS.get(word);
  return { kind: operator === undefined ? "name" : "symbol", text: operator ?? word, start, end };
}

function numberOf(digits: string): Literal {
  return /[.eE]/.test(digits) ? new JavaDouble(Number(digits)) : narrowed(BigInt(digits));
}

function stringAt(text: string, start: number): Token {
  let value = "";
  for (let index = start + 1; index < text.length; index++) {
    if (text[index] === text[start]) return { kind: "literal", value, start, end: index + 1 };
    if (text[index] === "\\" && !`\\'"`.includes(text[++index] ?? "")) {
      throw new ElSyntaxError("In a string, a backslash escapes only a quote or another backslash.", index - 1);
    }
    value += text[index];
  }
  throw new ElSyntaxError("This string is not closed.", start);
}
