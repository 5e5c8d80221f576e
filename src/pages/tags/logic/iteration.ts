import { isList } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Cursor } from "../behaviour.js";

export interface IterationValues {
  readonly id: string | null;
  readonly indexId: string | null;
  readonly offset: string | null;
  readonly length: string | null;
}

const END = Symbol("end");

/** One run of logic:iterate. Its variables outlive it, as in Struts. */
export class Iteration implements Cursor {
  index = -1;
  element: unknown = null;
  readonly #page: PageContext;
  readonly #id: string | null;
  readonly #indexId: string | null;
  readonly #elements: readonly unknown[] | Iterator<unknown>;
  readonly #offset: number;
  readonly #end: number;

  constructor(page: PageContext, { id, indexId, offset, length }: IterationValues, elements: Iterable<unknown>) {
    this.#page = page;
    this.#id = id;
    this.#indexId = indexId;
    this.#elements = isList(elements) ? elements : elements[Symbol.iterator]();
    this.#offset = countGivenBy(page, offset);
    this.#end = this.#offset + (countGivenBy(page, length) || Number.POSITIVE_INFINITY);
  }

  next(): boolean {
    do {
      if (this.index + 1 >= this.#end) return false;
      this.element = this.#take();
      if (this.element === END) return false;
    } while (this.index < this.#offset);
    if (this.#id !== null) this.#expose(this.#id);
    if (this.#indexId !== null) this.#page.setAttribute(this.#indexId, this.index);
    return true;
  }

  #take(): unknown {
    const elements = this.#elements;
    this.index++;
    if (isList(elements)) return this.index < elements.length ? (elements[this.index] ?? null) : END;
    const { done, value } = (elements as Iterator<unknown>).next();
    return done ? END : (value ?? null);
  }

  #expose(id: string): void {
    // Otherwise a bean of the same name in another scope would stand in for the null.
    if (this.element === null) this.#page.removeAttribute(id);
    else this.#page.setAttribute(id, this.element);
  }
}

/** A number, or the name of a bean that holds one. */
function countGivenBy(page: PageContext, text: string | null): number {
  if (text === null) return 0;
  const count = /^[-+]?\d+$/.test(text) ? Number(text) : (page.findAttribute(text) ?? 0);
  if (typeof count !== "number") throw new JspException(`The bean "${text}" is "${toText(count)}", not a number.`);
  return Math.max(count, 0);
}
