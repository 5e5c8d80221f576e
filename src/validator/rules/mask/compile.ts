import type { CharacterTest } from "./characters.js";
import type { Anchor, ParsedPattern, Pattern, Repeat } from "./syntax.js";

/** A pattern as a graph. Each node is a test of the text at the current place, and leads to the `next`. */
export type Node =
  | { readonly kind: "accept" }
  | { readonly kind: "character"; readonly test: CharacterTest; readonly next: Node }
  | { readonly kind: "anchor"; readonly holds: Anchor; readonly next: Node }
  | { readonly kind: "lookahead"; readonly wanted: boolean; readonly body: Node; readonly next: Node }
  | { readonly kind: "backreference"; readonly slot: number; readonly anyCase: boolean; readonly next: Node }
  /** Notes the current place in a slot. */
  | { readonly kind: "mark"; readonly slot: number; readonly next: Node }
  /** Leaves a loop whose last round took no text. */
  | { readonly kind: "progress"; readonly slot: number; readonly next: Node; readonly exit: Node }
  | Fork;

/** Tries `next`, and `otherwise` if that leads nowhere. */
export interface Fork {
  readonly kind: "fork";
  readonly id: number;
  next: Node;
  otherwise: Node;
}

export interface Program {
  readonly start: Node;
  readonly size: number;
  readonly hasBackreferences: boolean;
}

const LARGEST_PROGRAM = 500_000;
const ACCEPT: Node = { kind: "accept" };

export function compilePattern(pattern: ParsedPattern): Program {
  const compiler = new PatternCompiler(pattern);
  const start = compiler.compile(pattern.root, ACCEPT);
  return { start, size: compiler.size, hasBackreferences: pattern.hasBackreferences };
}

class PatternCompiler {
  size = 0;
  #forks = 0;
  /** Group n has the slots 2n and 2n + 1. Loops take those after them. */
  #slots: number;

  constructor(private readonly whole: ParsedPattern) {
    this.#slots = 2 * (whole.groups + 1);
  }

  compile(pattern: Pattern, next: Node): Node {
    if (++this.size > LARGEST_PROGRAM) throw new SyntaxError("Its counts, multiplied out, are too large.");
    switch (pattern.kind) {
      case "character":
        return { kind: "character", test: pattern.test, next };
      case "anchor":
        return { kind: "anchor", holds: pattern.holds, next };
      case "sequence":
        return pattern.items.reduceRight((rest, item) => this.compile(item, rest), next);
      case "choice":
        return pattern.options
          .map((each) => this.compile(each, next))
          .reduceRight((rest, first) => this.#fork(first, rest));
      case "lookahead":
        return { kind: "lookahead", wanted: pattern.wanted, body: this.compile(pattern.body, ACCEPT), next };
      case "backreference":
        return { kind: "backreference", slot: 2 * pattern.number, anyCase: pattern.anyCase, next };
      case "group":
        return this.#group(2 * pattern.number, pattern.body, next);
      case "repeat":
        return this.#repeat(pattern, next);
    }
  }

  #group(slot: number, body: Pattern, next: Node): Node {
    if (!this.whole.hasBackreferences) return this.compile(body, next);
    return { kind: "mark", slot, next: this.compile(body, { kind: "mark", slot: slot + 1, next }) };
  }

  #repeat(repeat: Repeat, next: Node): Node {
    let rest = repeat.most === Infinity ? this.#loop(repeat, next) : this.#optionalRounds(repeat, next);
    for (let round = 0; round < repeat.least; round++) rest = this.compile(repeat.body, rest);
    return rest;
  }

  #optionalRounds({ least, most, greedy, body }: Repeat, exit: Node): Node {
    let rest = exit;
    for (let round = least; round < most; round++) {
      const more = this.compile(body, rest);
      rest = greedy ? this.#fork(more, exit) : this.#fork(exit, more);
    }
    return rest;
  }

  #loop({ greedy, body }: Repeat, exit: Node): Node {
    const head = this.#fork(exit, exit);
    head[greedy ? "next" : "otherwise"] = this.#round(body, head, exit);
    return head;
  }

  #round(body: Pattern, head: Node, exit: Node): Node {
    if (body.kind === "character") return this.compile(body, head);
    const slot = this.#slots++;
    return { kind: "mark", slot, next: this.compile(body, { kind: "progress", slot, next: head, exit }) };
  }

  #fork(next: Node, otherwise: Node): Fork {
    return { kind: "fork", id: this.#forks++, next, otherwise };
  }
}
