import { BoundedCache } from "../../text/bounded-cache.js";
import { PatternSyntaxException } from "./pattern-reader.js";
import { type TranslatedPattern, translatePattern } from "./translate-pattern.js";

/** The three ways in which a matcher applies a pattern. */
export type Search = "find" | "lookingAt" | "matches";

const programs = new BoundedCache((key) => {
  const slash = key.indexOf("/");
  const pattern = key.slice(slash + 1);
  return new Program(pattern, translatePattern(pattern, Number(key.slice(0, slash))));
});

/** `split` and `replaceAll` name their pattern at every call, so translations are kept. */
export function programOf(pattern: string, flags: number): Program {
  return programs.get(`${flags}/${pattern.toString()}`);
}

export class Program {
  readonly #expressions: Record<Search, RegExp>;

  constructor(
    pattern: string,
    readonly translated: TranslatedPattern,
  ) {
    const { source, groupCount } = translated;
    const flags = translated.flags + (groupCount > 0 ? "d" : "");
    try {
      this.#expressions = {
        find: new RegExp(source, `${flags}g`),
        lookingAt: new RegExp(source, `${flags}y`),
        matches: new RegExp(`(?:${source})$`, `${flags}y`),
      };
    } catch (error) {
      throw new PatternSyntaxException(String(error).split(": ").at(-1) ?? "", pattern, 0);
    }
  }

  run(search: Search, text: string, from: number): RegExpExecArray | null {
    const expression = this.#expressions[search];
    expression.lastIndex = from;
    const match = expression.exec(text);
    // A search that begins inside a surrogate pair steps back, and would find the same match for ever.
    return match && match.index < from ? this.run(search, text, from + 1) : match;
  }
}
