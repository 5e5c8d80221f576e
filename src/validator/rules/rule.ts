/**
 * The shape of a standard rule. Everything in this folder runs both on the server and in the
 * browser, so it knows nothing of requests, beans or the DOM.
 */
import type { Allowance } from "./mask/allowance.js";

/** Gives the value of a field's `<var>`. */
export type Vars = (name: string) => string | null;

/** Reads a field's variables once, and throws a `VariableError` if they will not do. */
export type Rule = (vars: Vars, list: string | null) => Check;

export interface Check {
  /** The paths of the other properties that `test` needs. `[]` stands for the current row. */
  readonly reads?: readonly string[];
  /** The answer depends on locale data, in which browsers differ. */
  readonly serverOnly?: boolean;
  /** False for a bad value; otherwise true, or the value that the text stands for. */
  test(value: string | null, setting: Setting): unknown;
}

export interface Setting {
  /** Such as `de_CH`. */
  readonly locale: string;
  /** The time zone in which dates are read, where that is not the local one. */
  readonly zone?: string;
  /** The values of what the check `reads`. */
  readonly others: readonly (string | null)[];
  readonly allowance: Allowance;
}

export class VariableError extends Error {
  constructor(
    readonly variable: string,
    /** Completes "The variable x". */
    fault: string,
  ) {
    super(`The variable "${variable}" ${fault}`);
  }
}

export function requiredVar(vars: Vars, name: string): string {
  const value = vars(name);
  if (value === null) throw new VariableError(name, "is missing.");
  return value;
}

/** Reads a variable with a parser that gives null for what it cannot read. */
export function parsedVar<T>(vars: Vars, name: string, parse: (text: string) => T | null, expected: string): T {
  const text = requiredVar(vars, name);
  const value = parse(text);
  if (value === null) throw new VariableError(name, `must be ${expected}, not "${text}".`);
  return value;
}

/** Reads a variable with a parser that throws a `SyntaxError`. */
export function compiledVar<T>(vars: Vars, name: string, compile: (text: string) => T): T {
  const text = requiredVar(vars, name);
  try {
    return compile(text);
  } catch (error) {
    throw error instanceof SyntaxError ? new VariableError(name, `is malformed. ${error.message}`) : error;
  }
}

/** Most rules leave an empty field to `required`. */
export function unlessBlank(test: (value: string, setting: Setting) => unknown): Check {
  return { test: (value, setting) => value === null || isBlank(value) || (test(value, setting) ?? false) };
}

/** As Java's `trim` sees it: control characters are blank, and a no-break space is not. */
export function isBlank(text: string | null | undefined): boolean {
  if (text === null || text === undefined) return true;
  for (let index = 0; index < text.length; index++) {
    if (text.charCodeAt(index) > 0x20) return false;
  }
  return true;
}

export function inRow(path: string, row: number): string {
  return path.replace("[]", `[${row}]`);
}
