import type { Attributes, ScriptingVariable } from "../tag.js";

type Literals = Readonly<Record<string, string | undefined>>;

export const ID = {
  id: { required: true, description: "The page attribute, and scriptlet variable, that takes the result." },
} as const satisfies Attributes;

/** The variable that `id` names, from the end of the tag on. */
export function idVariable(classOf: (literals: Literals) => string): (literals: Literals) => ScriptingVariable[] {
  return (literals) => (literals.id ? [{ name: literals.id, scope: "at-end", className: classOf(literals) }] : []);
}
