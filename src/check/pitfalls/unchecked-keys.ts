import { type PageReference, referencesIn } from "../../inspect/application/read-pages.js";
import { keyPatternOf, keysSpelledOutIn } from "../computed-keys.js";
import { problems } from "../problems.js";
import type { Check } from "../subject.js";
import { abridged } from "./markup.js";

const CONSTANT = /^\s*[\w.]+\.[A-Z][A-Z\d_]*\s*$/;

/** A literal key, a constant and a key with a fixed part are all looked for by `kingpost check`. */
export const findUncheckedKeys: Check = ({ pages }, report) => {
  for (const reference of referencesIn(pages, "message")) {
    const { attribute, at } = reference;
    if (keysSpelledOutIn(reference) || keyPatternOf(attribute)) continue;
    if (CONSTANT.test(attribute.script?.code ?? "") || isHandedIn(reference)) continue;
    const message =
      `Nothing checks the key "${abridged(attribute.raw)}" before a visitor needs it. ` +
      'Write the key out, give it a fixed part as in "status.${…}", or use a constant from "kingpost types".';
    report(problems.warning("unchecked-key", at, message));
  }
};

/** A tag file or a layout only passes on a key that is written where it is used. */
function isHandedIn({ page }: PageReference): boolean {
  return page.unit.outline.isTagFile || page.uses.some(({ tag }) => /^(importAttribute|useAttribute)$/.test(tag.name));
}
