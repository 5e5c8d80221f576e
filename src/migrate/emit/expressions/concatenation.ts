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

export function emitConcatenation(parts: readonly Expression[], context: Context): Code {
  const pieces = parts.map((part) => ({ part, code: emitPrintable(part, context) }));
  const template = pieces
    .map(({ part, code }) => (isText(part) ? inTemplate(part.value, context) : `\${${code.text}}`))
    .join("");
  const joinsLiterals = parts.some((part, index) => index > 0 && isText(part) && isText(parts[index - 1]));
  // In a page, the literals of a chain are the author's markup, and only the other parts are escaped.
  const readsWell =
    template.length <= LONGEST_TEMPLATE && !joinsLiterals && !/[\n`]/.test(template) && !context.unit.isPage;
  if (readsWell) return primary(`\`${template}\``);
  const startsAsText = parts.slice(0, 2).some((part) => isCertainlyText(part, context));
  const codes = [...(startsAsText ? [] : [primary('""')]), ...pieces.map(({ code }) => code)];
  return codes.reduce((left, right) => binary(left, "+", right));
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
