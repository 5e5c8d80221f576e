import { JspException } from "../runtime/exceptions.js";
import { BodyContent } from "../runtime/jsp-writer.js";
import type { PageContext } from "../runtime/page-context.js";
import type { Behaviour, Cursor, StateKey } from "../tags/behaviour.js";
import type { Attributes, Values } from "../tags/tag.js";
import { BodyTag } from "./tag-support.js";

const { SKIP_BODY, EVAL_BODY_INCLUDE, EVAL_BODY_BUFFERED, SKIP_PAGE, EVAL_PAGE } = BodyTag;

/** Plays a built-in tag's behaviour in the steps of a classic tag. */
export class BehaviourRun {
  #state: unknown;
  #cursor: Cursor | undefined;
  #isOpen = false;
  #isProviding = false;

  constructor(
    private readonly behaviour: Behaviour<Values<Attributes>>,
    private readonly page: PageContext,
    private readonly values: Values<Attributes>,
  ) {}

  async start(): Promise<number> {
    const { behaviour, page, values } = this;
    switch (behaviour.kind) {
      case "constant":
        page.write(behaviour.text);
        return SKIP_BODY;
      case "output":
        page.write((await behaviour.render(page, values)) || "");
        return SKIP_BODY;
      case "condition":
        return (await behaviour.test(page, values)) ? EVAL_BODY_INCLUDE : SKIP_BODY;
      case "loop":
        this.#cursor = await behaviour.start(page, values);
        this.#provide(behaviour.provides, this.#cursor);
        return (await this.again()) ? EVAL_BODY_INCLUDE : SKIP_BODY;
      case "wrap":
      case "capture":
        this.#state = await behaviour.open?.(page, values);
        this.#isOpen = true;
        this.#provide(behaviour.provides, this.#state);
        if (behaviour.runsBody?.(this.#state) === false) return SKIP_BODY;
        return behaviour.kind === "capture" ? EVAL_BODY_BUFFERED : EVAL_BODY_INCLUDE;
      default:
        throw new JspException("This tag cannot be subclassed.");
    }
  }

  async again(): Promise<boolean> {
    return (await this.#cursor?.next()) ?? false;
  }

  async end(body: BodyContent | null): Promise<number> {
    const { behaviour, page, values } = this;
    this.#stopProviding();
    const content = body ?? new BodyContent(page.getOut());
    if (behaviour.kind === "wrap") page.write((await behaviour.close?.(page, values, this.#state)) || "");
    if (behaviour.kind === "capture") {
      page.write((await behaviour.close(page, values, content.getString(), this.#state, content)) || "");
    }
    return "endsPage" in behaviour && behaviour.endsPage ? SKIP_PAGE : EVAL_PAGE;
  }

  release(): void {
    this.#stopProviding();
    this.#cursor?.close?.();
    if (this.#isOpen && "release" in this.behaviour) this.behaviour.release?.(this.page, this.#state);
  }

  #provide(key: StateKey<unknown> | undefined, state: unknown): void {
    if (key) this.page.rendering.enter(key, state);
    this.#isProviding = key !== undefined;
  }

  #stopProviding(): void {
    if (this.#isProviding) this.page.rendering.leave();
    this.#isProviding = false;
  }
}
