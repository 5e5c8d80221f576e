import { Allowance } from "./mask/allowance.js";
import { compilePattern } from "./mask/compile.js";
import { matches } from "./mask/match.js";
import { parsePattern } from "./mask/parse.js";
import { type Check, compiledVar, type Rule, type Vars } from "./rule.js";

export const rules = { mask } satisfies Record<string, Rule>;

function mask(vars: Vars): Check {
  const isMatch = compiledVar(vars, "mask", compileMask);
  return { test: (text, { allowance }) => !text || isMatch(text, allowance) };
}

/**
 * Gives a test of whether a Perl 5 pattern occurs in a text. `RegExp` is not used for this: its
 * syntax differs, and it cannot be stopped. Throws a `SyntaxError`.
 */
export function compileMask(pattern: string): (text: string, allowance?: Allowance) => boolean {
  if (pattern === "") return () => false;
  const program = compilePattern(parsePattern(pattern));
  return (text, allowance = new Allowance()) => matches(program, text, allowance);
}
