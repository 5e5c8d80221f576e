import { JspTagException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { PAGE_SCOPE } from "../../runtime/scopes.js";
import { type Cursor, StateKey } from "../behaviour.js";

export interface LoopValues {
  readonly var: string | null;
  readonly varStatus: string | null;
  readonly begin: number | null;
  readonly end: number | null;
  readonly step: number | null;
}

/** Struts' tags take the index for `indexed="true"` from here. */
export const enclosingLoop = new StateKey<LoopCursor>("c:forEach");

/** Walks items from `begin` to `end`. Without items, it walks those numbers. */
export class LoopCursor implements Cursor {
  index: number;
  count = 0;
  readonly #step: number;
  readonly #lastIndex: number;
  #status: LoopStatus | undefined;

  constructor(
    private readonly page: PageContext,
    readonly values: LoopValues,
    private readonly items: readonly unknown[] | null,
  ) {
    const begin = values.begin ?? 0;
    this.#step = values.step ?? 1;
    if (begin < 0) throw new JspTagException(`"begin" is ${begin}, and must not be negative.`);
    if (this.#step < 1) throw new JspTagException(`"step" is ${this.#step}, and must be at least 1.`);
    this.#lastIndex = items === null ? (values.end ?? -1) : Math.min(items.length - 1, values.end ?? items.length);
    this.index = begin - this.#step;
  }

  current(): unknown {
    return this.items === null ? this.index : (this.items[this.index] ?? null);
  }

  isLast(): boolean {
    return this.index + this.#step > this.#lastIndex;
  }

  next(): boolean {
    if (this.isLast()) return false;
    this.index += this.#step;
    this.count++;
    if (this.values.var !== null) this.page.setAttribute(this.values.var, this.current());
    if (this.values.varStatus !== null) {
      this.#status ??= new LoopStatus(this);
      this.page.setAttribute(this.values.varStatus, this.#status);
    }
    return true;
  }

  close(): void {
    if (this.values.var !== null) this.page.removeAttribute(this.values.var, PAGE_SCOPE);
    if (this.values.varStatus !== null) this.page.removeAttribute(this.values.varStatus, PAGE_SCOPE);
  }
}

/** What `varStatus` names: JSTL's `LoopTagStatus`. */
class LoopStatus {
  readonly #cursor: LoopCursor;

  constructor(cursor: LoopCursor) {
    this.#cursor = cursor;
  }

  getCurrent(): unknown {
    return this.#cursor.current();
  }

  getIndex(): number {
    return this.#cursor.index;
  }

  getCount(): number {
    return this.#cursor.count;
  }

  isFirst(): boolean {
    return this.#cursor.count === 1;
  }

  isLast(): boolean {
    return this.#cursor.isLast();
  }

  getBegin(): number | null {
    return this.#cursor.values.begin;
  }

  getEnd(): number | null {
    return this.#cursor.values.end;
  }

  getStep(): number | null {
    return this.#cursor.values.step;
  }
}
