import type { ElFunction } from "../../el/value-types.js";
import type { Tag, TagLibrary } from "../tags/tag.js";

/** What a taglib directive leads to. */
export interface Library {
  /** Says why, if there is no such library. */
  readonly missing?: string;
  readonly tagNames: readonly string[];
  readonly functions: readonly ElFunction[];
  tag(name: string): Tag | undefined;
  /** Whether a tag reads `${}` in its attributes even where the page ignores it. */
  evaluatesLiterals(name: string): boolean;
}

export function libraryOf({ tags, functions = [] }: Omit<TagLibrary, "name" | "description">, el = false): Library {
  const byName = new Map(tags.map((tag) => [tag.name, tag]));
  return { tagNames: [...byName.keys()], functions, tag: (name) => byName.get(name), evaluatesLiterals: () => el };
}
