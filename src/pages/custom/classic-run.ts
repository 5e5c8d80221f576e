import { asError } from "../../values/exceptions.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import type { PageContext } from "../runtime/page-context.js";
import type { ClassicRun } from "../tags/behaviour.js";
import type { Attributes, TagUse, Values } from "../tags/tag.js";
import { BodyTag, type BodyTagSupport, type TagSupport, type TryCatchFinally } from "./tag-support.js";

/** Methods by which a handler that stands for a built-in tag learns more than a classic tag is told. */
export const BEGIN_USE = Symbol("begin use");
export const END_USE = Symbol("end use");

interface UseAware {
  [BEGIN_USE](use: TagUse, values: Values<Attributes>): void;
  [END_USE](): void;
}

/** A class may implement the interfaces without extending `TagSupport`. */
export type ClassicHandler = Pick<TagSupport, "doStartTag" | "doEndTag" | "setPageContext" | "setParent"> &
  Partial<
    Pick<BodyTagSupport, "doInitBody" | "doAfterBody" | "setBodyContent" | "release"> & TryCatchFinally & UseAware
  >;

/** Takes a classic tag's handler through its life. */
export class HandlerRun implements ClassicRun {
  #started = false;
  #buffering = false;

  constructor(
    readonly handler: ClassicHandler,
    private readonly page: PageContext,
    private readonly hasBody: boolean,
  ) {}

  next(): MaybeAsync<boolean> {
    if (this.#started) return andThen(this.handler.doAfterBody?.(), (next) => next === BodyTag.EVAL_BODY_AGAIN);
    this.#started = true;
    return andThen(this.handler.doStartTag(), (next) => this.#enterBody(next));
  }

  end(): MaybeAsync<boolean> {
    this.#leaveBody();
    return andThen(this.handler.doEndTag(), (next) => next !== BodyTag.SKIP_PAGE);
  }

  fail(error: unknown): unknown {
    this.#leaveBody();
    if (!this.handler.doCatch) throw error;
    return this.handler.doCatch(asError(error));
  }

  finish(): unknown {
    this.#leaveBody();
    this.handler[END_USE]?.();
    return andThen(this.handler.doFinally?.(), () => this.handler.release?.());
  }

  #enterBody(next: number): MaybeAsync<boolean> {
    if (next === BodyTag.SKIP_BODY || !this.hasBody) return false;
    if (next === BodyTag.EVAL_BODY_INCLUDE || !this.handler.setBodyContent) return true;
    this.#buffering = true;
    this.handler.setBodyContent(this.page.pushBody());
    return andThen(this.handler.doInitBody?.(), () => true);
  }

  #leaveBody(): void {
    if (this.#buffering) this.page.popBody();
    this.#buffering = false;
  }
}
