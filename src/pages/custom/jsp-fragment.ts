import { BodyContent, type TextSink } from "../runtime/jsp-writer.js";
import type { PageContext } from "../runtime/page-context.js";

/** A tag's body or one of its fragment attributes, which runs in the page where it was written. */
export class JspFragment {
  readonly #page: PageContext;
  readonly #run: () => Promise<void>;

  constructor(page: PageContext, run: () => Promise<void>) {
    this.#page = page;
    this.#run = run;
  }

  getJspContext(): PageContext {
    return this.#page;
  }

  /** Writes to the given writer, or else to the page. Await it. */
  async invoke(writer: TextSink | null = null): Promise<void> {
    if (writer === null || writer === this.#page.getOut()) return this.#run();
    const content = this.#page.pushBody();
    try {
      await this.#run();
    } finally {
      this.#page.popBody();
      if (writer instanceof BodyContent) writer.writeContent(content);
      else content.writeOut(writer);
    }
  }
}
