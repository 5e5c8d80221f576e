import { findMethods } from "../../model/hierarchy.js";
import type { Expression } from "../../model/tree.js";
import { CHAR, DOUBLE, FLOAT, isBoxed, isString, primitiveOf, UNCHECKED } from "../../model/types.js";
import { binary, type Code, call, primary } from "../code.js";
import type { Context } from "../context.js";
import { emitConversion } from "./conversion.js";
import { emit } from "./emit-expression.js";
import { withAuthorsEscapes } from "./literal.js";

/** The formatter can break a long chain of `+` but not a template literal. */
const LONGEST_TEMPLATE = 90;

interface Piece {
  readonly part: Expression;
  readonly code: Code;
  /** How it is written inside a template literal. */
  readonly inner: string;
}

export function emitConcatenation(parts: readonly Expression[], context: Context): Code {
  const pieces = parts.map((part): Piece => {
    const code = emitPrintable(part, context);
    return { part, code, inner: isText(part) ? inTemplate(part.value, context) : `\${${code.text}}` };
  });
  // In a page, the literals of a chain are the author's markup, and only the other parts are escaped.
  const runs = context.unit.isPage ? pieces.map((piece) => [piece]) : inRuns(pieces);
  const codes = runs.map((run) => (run.length === 1 && run[0] ? run[0].code : primary(`\`${innerText(run)}\``)));
  const isTextRun = (run: readonly Piece[]): boolean =>
    run.length > 1 || run.some(({ part }) => isCertainlyText(part, context));
  const start = runs.slice(0, 2).some(isTextRun) ? [] : [primary('""')];
  return [...start, ...codes].reduce((left, right) => binary(left, "+", right));
}

/** Each run becomes one template literal. Where the author broke a literal in two, it stays broken. */
function inRuns(pieces: readonly Piece[]): Piece[][] {
  const runs: Piece[][] = [];
  for (const piece of pieces) {
    const run = runs.at(-1);
    const joined = innerText([...(run ?? []), piece]);
    const joinsLiterals = isText(piece.part) && isText(run?.at(-1)?.part);
    if (run && !joinsLiterals && joined.length <= LONGEST_TEMPLATE && !/[\n`]/.test(joined)) run.push(piece);
    else runs.push([piece]);
  }
  return runs;
}

function innerText(run: readonly Piece[]): string {
  return run.map(({ inner }) => inner).join("");
}

/** The right side of `+=` on a string. The first part is the string itself. */
export function emitAppended([target, ...parts]: readonly Expression[], context: Context): Code {
  const [only] = parts.length === 1 ? parts : [];
  const isEnough = only && [target, only].some((side) => side && isCertainlyText(side, context));
  return isEnough ? emitPrintable(only, context) : emitConcatenation(parts, context);
}

/** A value that JavaScript turns into the same text as Java does. */
export function emitPrintable(value: Expression, context: Context): Code {
  const { type } = value;
  const { names } = context;
  if (type === DOUBLE || type === FLOAT) return call(names.runtime(`${type.name}ToString`), emit(value, context));
  const wrapped = primitiveOf(type);
  if ((wrapped === DOUBLE || wrapped === FLOAT) && !isBoxed(type)) {
    return call(names.runtime("toText"), emitConversion(value, UNCHECKED, context));
  }
  return printsItself(value) ? emit(value, context) : call(names.runtime("toText"), emit(value, context));
}

function printsItself({ type, kind }: Expression): boolean {
  if (isString(type) || type.kind === "null" || kind === "untranslated") return true;
  if (primitiveOf(type)) return !isBoxed(type);
  if (type.kind !== "class") return false;
  return type.symbol.kind === "enum" || findMethods(type.symbol, "toString").some(({ declaration }) => declaration);
}

function isText(part: Expression | undefined): part is Expression & { value: string } {
  return part?.kind === "literal" && typeof part.value === "string";
}

/** Without a string on one side, JavaScript's `+` would add, and it counts null as 0. */
function isCertainlyText(part: Expression, { analysis }: Context): boolean {
  if (part.type === CHAR || part.type === DOUBLE || part.type === FLOAT || !printsItself(part)) return true;
  return isString(part.type) && analysis.facts.isNeverNull(part);
}

function inTemplate(text: string, context: Context): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\(.)/g, (pair, letter) => (letter === '"' ? letter : pair));
  return withAuthorsEscapes(escaped.replaceAll("${", "\\${"), context);
}
