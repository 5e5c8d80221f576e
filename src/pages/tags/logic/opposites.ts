import { condition } from "../behaviour.js";
import { afterLookup, type Lookup } from "../struts/lookup.js";
import { type Attributes, defineTag, type Tag, type TagUse, type Values } from "../tag.js";

interface Opposites<Declared extends Attributes> {
  readonly names: readonly [affirmed: string, denied: string];
  /** Completes "Runs its body if". */
  readonly claim: string;
  readonly attributes: Declared;
  prepare(use: TagUse<Values<Declared>>): Lookup<Values<Declared>, boolean>;
}

/** A condition and its negation. */
export function defineOpposites<const Declared extends Attributes>(pair: Opposites<Declared>): [Tag, Tag] {
  const { names, claim, attributes, prepare } = pair;
  return [
    defineTag({
      name: names[0],
      description: `Runs its body if ${claim}.`,
      attributes,
      prepare: (use) => condition(prepare(use)),
    }),
    defineTag({
      name: names[1],
      description: `Runs its body unless ${claim}.`,
      attributes,
      prepare: (use) => condition(afterLookup(prepare(use), (holds: boolean) => !holds)),
    }),
  ];
}
