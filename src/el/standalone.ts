import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { compileTemplate, type Vocabulary } from "./compile.js";
import { plain } from "./page-text.js";
import { parseTemplate } from "./parse.js";

/** Gives the value of a name, or null. */
export type Variables = (name: string) => unknown;

const VOCABULARY: Vocabulary<Variables> = {
  variable: (name) => (variables) => variables(name) ?? null,
};

/**
 * Compiles text with `${…}` in it, for use outside a page. One expression alone keeps its type.
 * Throws an `ElSyntaxError` if the text cannot be read.
 */
export function compileText(text: string): (variables: Variables) => MaybeAsync<unknown> {
  const evaluate = compileTemplate(parseTemplate(text), VOCABULARY);
  return (variables) => andThen(evaluate(variables), plain);
}
