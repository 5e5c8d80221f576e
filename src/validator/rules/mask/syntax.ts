import type { CharacterTest } from "./characters.js";

export type Anchor = (text: string, at: number) => boolean;

export type Pattern =
  | { readonly kind: "character"; readonly test: CharacterTest }
  | { readonly kind: "anchor"; readonly holds: Anchor }
  | { readonly kind: "sequence"; readonly items: readonly Pattern[] }
  | { readonly kind: "choice"; readonly options: readonly Pattern[] }
  | { readonly kind: "group"; readonly number: number; readonly body: Pattern }
  | { readonly kind: "lookahead"; readonly wanted: boolean; readonly body: Pattern }
  | { readonly kind: "backreference"; readonly number: number; readonly anyCase: boolean }
  | Repeat;

export interface Repeat {
  readonly kind: "repeat";
  readonly least: number;
  readonly most: number;
  readonly greedy: boolean;
  readonly body: Pattern;
}

export interface ParsedPattern {
  readonly root: Pattern;
  readonly groups: number;
  readonly hasBackreferences: boolean;
}
