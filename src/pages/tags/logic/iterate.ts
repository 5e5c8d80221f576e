import { loop } from "../behaviour.js";
import { expectAnyOf } from "../struts/alternatives.js";
import { iterableOf } from "../struts/elements.js";
import { afterLookup, COLLECTION, collectionLookup, type Lookup } from "../struts/lookup.js";
import { enclosingIteration } from "../struts/loop-index.js";
import { type Attributes, defineTag, type ScriptingVariable, type Values } from "../tag.js";
import { Iteration } from "./iteration.js";

export const ITERATE = {
  id: { required: true, description: "Holds the current element." },
  ...COLLECTION,
  indexId: { description: "Holds the current index." },
  offset: { description: "How many elements to skip: a number, or the name of a bean that holds one." },
  length: { description: "The most elements to take, given likewise." },
  type: { description: "The elements' class, for scriptlets." },
} as const satisfies Attributes;

export type IterateValues = Omit<Values<typeof ITERATE>, "id"> & { readonly id: string | null };

export const iterate = defineTag({
  name: "iterate",
  description: "Runs its body for each element of a list, a set or an iterator, or each entry of a map.",
  attributes: ITERATE,
  variables: iterationVariables,
  prepare(use) {
    expectAnyOf(use, ["collection", "name"]);
    return loop({ provides: enclosingIteration, start: iterationStarter(use.constants) });
  },
});

export function iterationStarter(known: Partial<IterateValues>): Lookup<IterateValues, Iteration> {
  return afterLookup(
    collectionLookup(known),
    (found, page, values: IterateValues) =>
      new Iteration(page, values, iterableOf(found, values.property ?? values.name)),
  );
}

export function iterationVariables(literals: Readonly<Record<string, string | undefined>>): ScriptingVariable[] {
  const { id, indexId, type = "java.lang.Object" } = literals;
  const variables: ScriptingVariable[] = [];
  if (id) variables.push({ name: id, scope: "nested", className: type });
  if (indexId) variables.push({ name: indexId, scope: "nested", className: "java.lang.Integer" });
  return variables;
}
