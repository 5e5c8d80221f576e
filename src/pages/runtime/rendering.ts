import type { PageText } from "../../el/page-text.js";
import type { HttpRequest } from "../../http/request.js";
import type { StateKey } from "../tags/behaviour.js";

const ATTRIBUTE = "kingpost.pages.rendering";

/** What all the pages and tag files of one request share. */
export class Rendering {
  /** Scopes that an application can read hold plain strings; who wrote them is remembered here, by name. */
  authoredTexts: Map<string, PageText> | undefined;
  /** How many tag files are running inside one another. */
  tagFileDepth = 0;
  readonly #keys: StateKey<unknown>[] = [];
  readonly #states: unknown[] = [];

  static of(request: HttpRequest): Rendering {
    const existing = request.getAttribute(ATTRIBUTE);
    if (existing instanceof Rendering) return existing;
    const rendering = new Rendering();
    request.setAttribute(ATTRIBUTE, rendering);
    return rendering;
  }

  enter(key: StateKey<unknown>, state: unknown): void {
    this.#keys.push(key);
    this.#states.push(state);
  }

  leave(): void {
    this.#keys.pop();
    this.#states.pop();
  }

  nearest<State>(key: StateKey<State>): State | null {
    for (let depth = this.#keys.length - 1; depth >= 0; depth--) {
      if (this.#keys[depth] === key) return this.#states[depth] as State;
    }
    return null;
  }
}
