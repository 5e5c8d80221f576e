import { parseInteger } from "./parse-number.js";
import { type Check, isBlank, parsedVar, type Rule, unlessBlank, type Vars } from "./rule.js";

export const rules = {
  required: () => ({ test: (value) => !isBlank(value) }),
  minlength,
  maxlength,
} satisfies Record<string, Rule>;

function minlength(vars: Vars): Check {
  const least = wholeVar(vars, "minlength");
  const lineEnd = lineEndLength(vars);
  return unlessBlank((text) => lengthOf(text, lineEnd) >= least);
}

function maxlength(vars: Vars): Check {
  const most = wholeVar(vars, "maxlength");
  const lineEnd = lineEndLength(vars);
  return { test: (text) => text === null || lengthOf(text, lineEnd) <= most };
}

/** Given the length of a line end, each counts as that, however it is written. */
export function lengthOf(text: string, lineEnd: number | null): number {
  if (lineEnd === null) return text.length;
  const lines = text.replaceAll("\r", "").split("\n");
  return lines.join("").length + (lines.length - 1) * lineEnd;
}

function lineEndLength(vars: Vars): number | null {
  return isBlank(vars("lineEndLength")) ? null : wholeVar(vars, "lineEndLength");
}

function wholeVar(vars: Vars, name: string): number {
  return parsedVar(vars, name, parseInteger, "a whole number");
}
