import type { Allowance } from "./allowance.js";
import type { Fork, Node, Program } from "./compile.js";

/** For each node and character. More than a few are needed only with look-ahead and back-references. */
const STEPS_PER_STATE = 32;

/** Most matches end before this, and are quicker without bookkeeping. */
const STEPS_BEFORE_REMEMBERING = 500;

/**
 * Searches by backtracking, but tries no fork twice at one place, so the time grows only with the
 * length of the text. Look-ahead and back-references can defeat that; then a limit on steps ends the search.
 */
export function matches(program: Program, text: string, allowance: Allowance): boolean {
  const ample = STEPS_BEFORE_REMEMBERING + STEPS_PER_STATE * program.size * (text.length + 1);
  const search = new Search(program, text, Math.min(ample, allowance.steps));
  const found = search.anywhere();
  allowance.steps -= search.steps;
  return found;
}

class Search {
  steps = 0;
  #slots: number[] = [];
  /** For each fork, one bit for each place at which it was tried. */
  readonly #tried: Uint8Array[] = [];
  /** Pairs of a fork's id and a place, tried within the look-aheads that are running. */
  readonly #triedAhead: number[] = [];
  #depth = 0;

  constructor(
    private readonly program: Program,
    private readonly text: string,
    private readonly limit: number,
  ) {}

  anywhere(): boolean {
    for (let from = 0; from <= this.text.length && this.steps < this.limit; from++) {
      if (this.#reachesEnd(this.program.start, from)) return true;
    }
    return false;
  }

  #reachesEnd(start: Node, from: number): boolean {
    // A node and the place to try it at, or a slot and the value to put back in it.
    const trail: (Node | number)[] = [start, from];
    while (trail.length > 0) {
      const number = trail.pop() as number;
      const target = trail.pop() as Node | number;
      if (typeof target === "number") this.#slots[target] = number;
      else if (this.#follow(target, number, trail)) return true;
    }
    return false;
  }

  /** Follows one path until it is accepted or fails, and leaves the other ways on the trail. */
  #follow(start: Node, from: number, trail: (Node | number)[]): boolean {
    const { text } = this;
    let at = from;
    for (let node = start; this.steps++ < this.limit; ) {
      switch (node.kind) {
        case "accept":
          return true;
        case "character":
          if (at === text.length || !node.test(text.charCodeAt(at++))) return false;
          break;
        case "anchor":
          if (!node.holds(text, at)) return false;
          break;
        case "fork":
          if (this.#wasTried(node, at)) return false;
          trail.push(node.otherwise, at);
          break;
        case "mark":
          trail.push(node.slot, this.#slots[node.slot] ?? -1);
          this.#slots[node.slot] = at;
          break;
        case "lookahead":
          if (this.#looksAhead(node.body, at, trail) !== node.wanted) return false;
          break;
        case "backreference":
          at = this.#afterRepetition(node.slot, node.anyCase, at);
          if (at < 0) return false;
      }
      node = node.kind === "progress" && this.#slots[node.slot] === at ? node.exit : node.next;
    }
    return false;
  }

  #looksAhead(body: Node, at: number, trail: (Node | number)[]): boolean {
    const slotsBefore = [...this.#slots];
    const triedBefore = this.#triedAhead.length;
    this.steps += slotsBefore.length;
    this.#depth++;
    const found = this.#reachesEnd(body, at);
    this.#depth--;
    // A fork on the way to a success is no dead end for the next look.
    const tried = this.#triedAhead.splice(triedBefore);
    for (let index = 0; found && index < tried.length; index += 2) this.#flip(tried[index] ?? 0, tried[index + 1] ?? 0);
    this.#slots.forEach((value, slot) => {
      if (value !== slotsBefore[slot]) trail.push(slot, slotsBefore[slot] ?? -1);
    });
    return found;
  }

  /** The place after a group's text if that stands here again, or else -1. */
  #afterRepetition(slot: number, anyCase: boolean, at: number): number {
    const start = this.#slots[slot] ?? -1;
    const end = this.#slots[slot + 1] ?? -1;
    if (start < 0 || end < start || at + end - start > this.text.length) return -1;
    const group = this.text.slice(start, end);
    const here = this.text.slice(at, at + group.length);
    this.steps += group.length >> 3;
    return group === here || (anyCase && group.toLowerCase() === here.toLowerCase()) ? at + group.length : -1;
  }

  #wasTried({ id }: Fork, at: number): boolean {
    // With back-references, what follows a fork also depends on the way that led to it.
    if (this.steps < STEPS_BEFORE_REMEMBERING || this.program.hasBackreferences) return false;
    if ((this.#tried[id]?.[at >> 3] ?? 0) & (1 << (at & 7))) return true;
    this.#flip(id, at);
    if (this.#depth > 0) this.#triedAhead.push(id, at);
    return false;
  }

  #flip(id: number, at: number): void {
    const places = this.#tried[id] ?? this.#startRemembering(id);
    places[at >> 3] = (places[at >> 3] ?? 0) ^ (1 << (at & 7));
  }

  /** Memory counts as work, so that it is limited too. */
  #startRemembering(id: number): Uint8Array {
    const places = new Uint8Array((this.text.length >> 3) + 1);
    this.steps += places.length >> 2;
    this.#tried[id] = places;
    return places;
  }
}
