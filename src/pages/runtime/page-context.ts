import type { Environment } from "../../app/environment.js";
import { PageText, plain } from "../../el/page-text.js";
import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { PIECE_LENGTH } from "../../http/response-output.js";
import type { HttpServlet } from "../../http/servlet.js";
import type { ServletContext } from "../../http/servlet-context.js";
import type { HttpSession } from "../../http/sessions/session.js";
import { IllegalArgumentException, IllegalStateException } from "../../values/exceptions.js";
import { Markup } from "../../values/markup.js";
import { toHtml, toText } from "../../values/to-text.js";
import type { StateKey } from "../tags/behaviour.js";
import { forwardTo, includeIn } from "./dispatch.js";
import { ErrorData } from "./error-data.js";
import { BodyContent, JspWriter } from "./jsp-writer.js";
import { PageScope } from "./page-scope.js";
import { Rendering } from "./rendering.js";
import { APPLICATION_SCOPE, PAGE_SCOPE, REQUEST_SCOPE, SESSION_SCOPE } from "./scopes.js";

/** What stays the same from one request for a page to the next. */
export interface PageSetting {
  readonly environment: Environment;
  readonly servlet: HttpServlet;
  /** From the web root. */
  readonly path: string;
  readonly usesSession: boolean;
}

interface Attributes {
  getAttribute(name: string): unknown;
  setAttribute(name: string, value: unknown): unknown;
  removeAttribute(name: string): unknown;
  getAttributeNames(): string[];
}

/** One run of a page or a tag file: its four scopes, its writer, and the request that it answers. */
export class PageContext {
  static readonly PAGE_SCOPE = PAGE_SCOPE;
  static readonly REQUEST_SCOPE = REQUEST_SCOPE;
  static readonly SESSION_SCOPE = SESSION_SCOPE;
  static readonly APPLICATION_SCOPE = APPLICATION_SCOPE;
  static readonly EXCEPTION = "javax.servlet.jsp.jspException";

  readonly environment: Environment;
  readonly rendering: Rendering;
  readonly #setting: PageSetting;
  readonly #request: HttpRequest;
  readonly #response: HttpResponse;
  readonly #escapes: boolean;
  readonly #attributes = new PageScope();
  #out: JspWriter;

  constructor(setting: PageSetting, request: HttpRequest, response: HttpResponse, out?: JspWriter) {
    this.environment = setting.environment;
    this.rendering = Rendering.of(request);
    this.#setting = setting;
    this.#request = request;
    this.#response = response;
    this.#escapes = setting.environment.settings.escapeOutput;
    this.#out = out ?? new JspWriter({ write: (text) => response.getWriter().write(text) });
  }

  getRequest(): HttpRequest {
    return this.#request;
  }

  getResponse(): HttpResponse {
    return this.#response;
  }

  /** Starts a session if need be. Null in a page with `session="false"`. */
  getSession(): HttpSession | null {
    return this.#setting.usesSession ? this.#request.getSession() : null;
  }

  getServletContext(): ServletContext {
    return this.#setting.servlet.getServletContext();
  }

  getServletConfig(): ReturnType<HttpServlet["getServletConfig"]> {
    return this.#setting.servlet.getServletConfig();
  }

  getPage(): HttpServlet {
    return this.#setting.servlet;
  }

  /** In an error page, what went wrong. */
  getException(): Error | null {
    const request = this.#request;
    const error = request.getAttribute("javax.servlet.error.exception") ?? request.getAttribute(PageContext.EXCEPTION);
    return error instanceof Error ? error : null;
  }

  getErrorData(): ErrorData {
    return new ErrorData(this.#request);
  }

  getAttribute(name: string, scope = PAGE_SCOPE): unknown {
    if (scope === PAGE_SCOPE) return plain(this.#attributes.get(name) ?? null);
    return this.#shared(scope)?.getAttribute(name) ?? null;
  }

  /** Searches the page, the request, the session and the application, in that order. */
  findAttribute(name: string): unknown {
    const own = this.#attributes.get(name);
    return own === undefined ? this.#findShared(name) : plain(own);
  }

  /** Like `findAttribute`, or `getAttribute` given a scope, but a text comes back as the `PageText` that was set. */
  findPrintable(name: string, scope?: number): unknown {
    const own = scope === undefined || scope === PAGE_SCOPE ? this.#attributes.get(name) : undefined;
    if (own !== undefined) return own;
    const value = scope === undefined ? this.#findShared(name) : this.getAttribute(name, scope);
    const authored = this.rendering.authoredTexts?.get(name);
    return authored !== undefined && authored.text === value ? authored : value;
  }

  /** Null removes the attribute. */
  setAttribute(name: string, value: unknown, scope = PAGE_SCOPE): void {
    if (value === null || value === undefined) this.removeAttribute(name, scope);
    else if (scope === PAGE_SCOPE) this.#attributes.set(name, value);
    else this.#setShared(name, value, scope);
  }

  /** Without a scope, removes the attribute from all four. */
  removeAttribute(name: string, scope?: number): void {
    if (scope === undefined) {
      for (let each = PAGE_SCOPE; each <= APPLICATION_SCOPE; each++) this.removeAttribute(name, each);
    } else if (scope === PAGE_SCOPE) this.#attributes.delete(name);
    else this.#shared(scope)?.removeAttribute(name);
  }

  /** The first scope that has the attribute, or 0. */
  getAttributesScope(name: string): number {
    for (let scope = PAGE_SCOPE; scope <= APPLICATION_SCOPE; scope++) {
      if (this.getAttribute(name, scope) !== null) return scope;
    }
    return 0;
  }

  getAttributeNamesInScope(scope: number): string[] {
    return scope === PAGE_SCOPE ? this.#attributes.names() : (this.#shared(scope)?.getAttributeNames() ?? []);
  }

  getOut(): JspWriter {
    return this.#out;
  }

  /** Writes HTML as it is. */
  write(html: string): void {
    const out = this.#out;
    out.buffer += html;
    if (out.buffer.length >= PIECE_LENGTH) out.endPiece();
  }

  /** A value as the page may write it: escaped, unless the author wrote it or the application has turned escaping off. */
  html(value: unknown): string {
    if (!this.#escapes) return toText(value);
    return value instanceof PageText ? value.html : toHtml(value);
  }

  /** Writes a value as `html` gives it. */
  print(value: unknown): void {
    const out = this.#out;
    if (out instanceof BodyContent) out.writeEscaped(this.html(value), toText(value));
    else out.buffer += this.html(value);
  }

  /** Sends all output to a new buffer until `popBody`. */
  pushBody(): BodyContent {
    const body = new BodyContent(this.#out);
    this.#out = body;
    return body;
  }

  /** @internal For one place in a loop, which has no more use for the buffer of its last round. */
  pushBodyAgain(last: BodyContent | undefined): BodyContent {
    if (last?.getEnclosingWriter() !== this.#out) return this.pushBody();
    last.clear();
    this.#out = last;
    return last;
  }

  popBody(): JspWriter {
    if (this.#out instanceof BodyContent) this.#out = this.#out.getEnclosingWriter();
    return this.#out;
  }

  /** What the nearest tag around this point keeps under a key, be it in this page or in one that includes it. */
  enclosing<State>(key: StateKey<State>): State | null {
    return this.rendering.nearest(key);
  }

  /** Writes another page, an action's result or a file here. A relative path starts from this page. */
  include(path: string, _flush?: boolean): Promise<void> {
    return includeIn(this, this.resolvePath(path));
  }

  /** Drops the output so far and lets another page or an action answer. */
  forward(path: string): Promise<void> {
    return forwardTo(this, this.resolvePath(path));
  }

  /** The path from the web root of one that may be relative to this page. */
  resolvePath(path: string): string {
    const own = this.#setting.path;
    return path.startsWith("/") ? path : own.slice(0, own.lastIndexOf("/") + 1) + path;
  }

  /** A context for a tag file: a page scope of its own, and all else shared. */
  forTagFile(): PageContext {
    return new PageContext(this.#setting, this.#request, this.#response, this.#out);
  }

  #findShared(name: string): unknown {
    return (
      this.#request.getAttribute(name) ??
      this.#shared(SESSION_SCOPE)?.getAttribute(name) ??
      this.getServletContext().getAttribute(name)
    );
  }

  #setShared(name: string, value: unknown, scope: number): void {
    const attributes = scope === SESSION_SCOPE ? this.getSession() : this.#shared(scope);
    if (attributes === null) throw new IllegalStateException(`A page with session="false" cannot set "${name}" there.`);
    if (value instanceof PageText || value instanceof Markup) {
      this.rendering.authoredTexts ??= new Map();
      this.rendering.authoredTexts.set(name, PageText.of(value));
    }
    attributes.setAttribute(name, plain(value));
  }

  /** Reading never starts a session. */
  #shared(scope: number): Attributes | null {
    if (scope === REQUEST_SCOPE) return this.#request;
    if (scope === SESSION_SCOPE) return this.#setting.usesSession ? this.#request.getSession(false) : null;
    if (scope === APPLICATION_SCOPE) return this.getServletContext();
    throw new IllegalArgumentException(`There is no scope ${scope}.`);
  }
}
