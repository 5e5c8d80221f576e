import type { Expression } from "../../el/syntax.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { computationsIn } from "./expressions.js";
import { abridged, htmlFilesOf } from "./markup.js";

const STRING = /"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|`[^`]*`/g;
const ARITHMETIC = /[\w)\]]\s*([*/]\s*[\w(]|-\s*[A-Za-z(])/;
const SUM = /[\w)\]]\s*\+\s*[A-Za-z(]/;

export const findDerivedValues: Check = ({ pages }, report) => {
  for (const { text, at, attribute, parts, code } of htmlFilesOf(pages).flatMap(computationsIn)) {
    if (attribute === "test" || !(code === undefined ? parts.some(isArithmetic) : hasArithmetic(code))) continue;
    const message = `"${abridged(text)}" is worked out in the page, where no test reaches it. Make it a getter of the form or the model.`;
    report(problems.warning("derived-value", at, message));
  }
};

/** Counting on by a fixed step, as for a row's number or the next page, is layout. */
function isArithmetic(expression: Expression): boolean {
  if (expression.kind !== "binary") return false;
  const { operator, left, right } = expression;
  if (operator === "*" || operator === "/") return true;
  return (operator === "+" || operator === "-") && left.kind !== "literal" && right.kind !== "literal";
}

/** Beside a string, a plus joins text. */
function hasArithmetic(code: string): boolean {
  const bare = code.replace(STRING, '""');
  return ARITHMETIC.test(bare) || (!bare.includes('"') && SUM.test(bare));
}
