import type { ComponentConfig } from "../config/web-config.js";
import { IllegalStateException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";
import type { ServletContext } from "./servlet-context.js";

/** What web.xml says about one servlet or filter. */
export class ServletConfig {
  readonly #declaration: Pick<ComponentConfig, "name" | "parameters">;
  readonly #context: ServletContext;

  /** @internal */
  constructor(declaration: Pick<ComponentConfig, "name" | "parameters">, context: ServletContext) {
    this.#declaration = declaration;
    this.#context = context;
  }

  getServletName(): string {
    return this.#declaration.name;
  }

  getFilterName(): string {
    return this.#declaration.name;
  }

  getInitParameter(name: string): string | null {
    return this.#declaration.parameters.get(name) ?? null;
  }

  getInitParameterNames(): string[] {
    return [...this.#declaration.parameters.keys()];
  }

  getServletContext(): ServletContext {
    return this.#context;
  }
}

export type FilterConfig = ServletConfig;

export interface FilterChain {
  doFilter(request: HttpRequest, response: HttpResponse): Promise<void>;
}

export interface Filter {
  init?(config: FilterConfig): MaybeAsync<void>;
  /** Awaits `chain.doFilter` to let the request go on. */
  doFilter(request: HttpRequest, response: HttpResponse, chain: FilterChain): MaybeAsync<void>;
  destroy?(): MaybeAsync<void>;
}

const HANDLERS = {
  GET: "doGet",
  HEAD: "doHead",
  POST: "doPost",
  PUT: "doPut",
  DELETE: "doDelete",
  OPTIONS: "doOptions",
} as const;

const configs = new WeakMap<HttpServlet, ServletConfig>();

/** The container calls this before `init`, so that an override of `init` need not call `super`. */
export function configureServlet(servlet: HttpServlet, config: ServletConfig): void {
  configs.set(servlet, config);
}

export class HttpServlet {
  init(_config?: ServletConfig): MaybeAsync<void> {}

  destroy(): MaybeAsync<void> {}

  service(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const method = request.getMethod();
    if (!Object.hasOwn(HANDLERS, method)) return this.#refuse(request, response);
    if (method === "GET" && this.#isUnchanged(request, response)) return response.setStatus(304);
    return this[HANDLERS[method as keyof typeof HANDLERS]](request, response);
  }

  /** In milliseconds, or -1 if unknown. A visitor who has that version already gets 304 instead of `doGet`. */
  protected getLastModified(_request: HttpRequest): bigint | number {
    return -1;
  }

  protected doGet(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    this.#refuse(request, response);
  }

  /** The server leaves out the body. */
  protected doHead(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    return this.doGet(request, response);
  }

  protected doPost(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    this.#refuse(request, response);
  }

  protected doPut(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    this.#refuse(request, response);
  }

  protected doDelete(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    this.#refuse(request, response);
  }

  protected doOptions(_request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    response.setHeader("Allow", this.#allowedMethods());
  }

  getServletConfig(): ServletConfig {
    const config = configs.get(this);
    if (!config) throw new IllegalStateException("A servlet has no configuration before init().");
    return config;
  }

  getServletContext(): ServletContext {
    return this.getServletConfig().getServletContext();
  }

  getServletName(): string {
    return this.getServletConfig().getServletName();
  }

  getInitParameter(name: string): string | null {
    return this.getServletConfig().getInitParameter(name);
  }

  getInitParameterNames(): string[] {
    return this.getServletConfig().getInitParameterNames();
  }

  log(message: string, error?: unknown): void {
    this.getServletContext().log(`${this.getServletName()}: ${message}`, error);
  }

  #isUnchanged(request: HttpRequest, response: HttpResponse): boolean {
    const modified = Number(this.getLastModified(request));
    if (modified < 0) return false;
    response.setDateHeader("Last-Modified", modified);
    // The header has whole seconds.
    return modified - (modified % 1000) <= Date.parse(request.getHeader("If-Modified-Since") ?? "");
  }

  #refuse(request: HttpRequest, response: HttpResponse): void {
    response.setHeader("Allow", this.#allowedMethods());
    response.sendError(405, `This address does not take ${request.getMethod()}.`);
  }

  #allowedMethods(): string {
    const overridden = Object.entries(HANDLERS).filter(([, name]) => this[name] !== HttpServlet.prototype[name]);
    const methods = overridden.flatMap(([method]) => (method === "GET" ? ["GET", "HEAD"] : method));
    return [...new Set([...methods, "OPTIONS"])].join(", ");
  }
}
