import { isWordCharacter } from "./characters.js";
import type { Anchor } from "./syntax.js";

export const textStart: Anchor = (_text, at) => at === 0;

/** As in Perl, a last line break does not count. */
export const textEnd: Anchor = (text, at) => at === text.length || (at === text.length - 1 && text[at] === "\n");

export const lineStart: Anchor = (text, at) => at === 0 || (text[at - 1] === "\n" && at < text.length);

export const lineEnd: Anchor = (text, at) => at === text.length || text[at] === "\n";

const wordEdge: Anchor = (text, at) => isWordAt(text, at - 1) !== isWordAt(text, at);

export const ANCHOR_ESCAPES: ReadonlyMap<string, Anchor> = new Map([
  ["A", textStart],
  ["G", textStart],
  ["Z", textEnd],
  ["b", wordEdge],
  ["B", (text, at) => !wordEdge(text, at)],
]);

function isWordAt(text: string, at: number): boolean {
  return at >= 0 && at < text.length && isWordCharacter(text.charCodeAt(at));
}
