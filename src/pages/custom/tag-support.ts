import type { MaybeAsync } from "../../values/maybe-async.js";
import type { BodyContent, JspWriter } from "../runtime/jsp-writer.js";
import type { PageContext } from "../runtime/page-context.js";
import type { JspFragment } from "./jsp-fragment.js";

/** What the hooks of a classic tag return. */
export const Tag = { SKIP_BODY: 0, EVAL_BODY_INCLUDE: 1, SKIP_PAGE: 5, EVAL_PAGE: 6 } as const;
export const IterationTag = { ...Tag, EVAL_BODY_AGAIN: 2 } as const;
export const BodyTag = { ...IterationTag, EVAL_BODY_BUFFERED: 2, EVAL_BODY_TAG: 2 } as const;

/** The handler of any of an application's own tags. */
export interface JspTag {
  getParent(): JspTag | null;
}

/** A classic tag with these methods is told of what its body throws, and of its own end. */
export interface TryCatchFinally {
  doCatch(error: Error): MaybeAsync<void>;
  doFinally(): MaybeAsync<void>;
}

/** A tag whose TLD says `<dynamic-attributes>` gets its undeclared attributes here. */
export interface DynamicAttributes {
  setDynamicAttribute(uri: string | null, name: string, value: unknown): MaybeAsync<void>;
}

type TagClass<T> = abstract new (...parameters: never[]) => T;

function findAncestorWithClass<T>(from: JspTag, type: TagClass<T>): T | null {
  let ancestor = from.getParent();
  while (ancestor !== null && !(ancestor instanceof type)) ancestor = ancestor.getParent();
  return ancestor;
}

/** The base of a classic tag. Each use in each request gets a new instance. */
export class TagSupport implements JspTag {
  static readonly SKIP_BODY = Tag.SKIP_BODY;
  static readonly EVAL_BODY_INCLUDE = Tag.EVAL_BODY_INCLUDE;
  static readonly EVAL_BODY_AGAIN = IterationTag.EVAL_BODY_AGAIN;
  static readonly SKIP_PAGE = Tag.SKIP_PAGE;
  static readonly EVAL_PAGE = Tag.EVAL_PAGE;
  static readonly findAncestorWithClass = findAncestorWithClass;

  /** Set before any hook runs. */
  declare protected pageContext: PageContext;
  protected id: string | null = null;
  #parent: JspTag | null = null;
  #values: Map<string, unknown> | undefined;

  doStartTag(): MaybeAsync<number> {
    return Tag.SKIP_BODY;
  }

  doAfterBody(): MaybeAsync<number> {
    return Tag.SKIP_BODY;
  }

  doEndTag(): MaybeAsync<number> {
    return Tag.EVAL_PAGE;
  }

  release(): MaybeAsync<void> {}

  setPageContext(pageContext: PageContext): void {
    this.pageContext = pageContext;
  }

  getParent(): JspTag | null {
    return this.#parent;
  }

  setParent(parent: JspTag | null): void {
    this.#parent = parent;
  }

  getId(): string | null {
    return this.id;
  }

  setId(id: string | null): void {
    this.id = id;
  }

  getValue(key: string): unknown {
    return this.#values?.get(key) ?? null;
  }

  setValue(key: string, value: unknown): void {
    this.#values ??= new Map();
    this.#values.set(key, value);
  }

  removeValue(key: string): void {
    this.#values?.delete(key);
  }

  getValues(): string[] {
    return [...(this.#values?.keys() ?? [])];
  }
}

/** The base of a classic tag that takes its body's output as text. */
export class BodyTagSupport extends TagSupport {
  static readonly EVAL_BODY_BUFFERED = BodyTag.EVAL_BODY_BUFFERED;
  static readonly EVAL_BODY_TAG = BodyTag.EVAL_BODY_TAG;

  /** Null until the body is about to run, and so for ever in a tag without one. */
  protected bodyContent: BodyContent | null = null;

  override doStartTag(): MaybeAsync<number> {
    return BodyTag.EVAL_BODY_BUFFERED;
  }

  doInitBody(): MaybeAsync<void> {}

  getBodyContent(): BodyContent | null {
    return this.bodyContent;
  }

  setBodyContent(bodyContent: BodyContent | null): void {
    this.bodyContent = bodyContent;
  }

  getPreviousOut(): JspWriter {
    return this.bodyContent?.getEnclosingWriter() ?? this.pageContext.getOut();
  }
}

/** The base of a simple tag, which does all its work in `doTag`. */
export class SimpleTagSupport implements JspTag {
  static readonly findAncestorWithClass = findAncestorWithClass;

  #context: PageContext | undefined;
  #parent: JspTag | null = null;
  #body: JspFragment | null = null;

  doTag(): MaybeAsync<void> {}

  getJspContext(): PageContext {
    if (!this.#context) throw new Error("A tag has no context until a page runs it.");
    return this.#context;
  }

  setJspContext(context: PageContext): void {
    this.#context = context;
  }

  /** Null if the tag has no body. */
  getJspBody(): JspFragment | null {
    return this.#body;
  }

  setJspBody(body: JspFragment): void {
    this.#body = body;
  }

  getParent(): JspTag | null {
    return this.#parent;
  }

  setParent(parent: JspTag | null): void {
    this.#parent = parent;
  }
}
