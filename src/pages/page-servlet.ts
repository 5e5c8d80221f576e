import { environmentOf } from "../app/environment.js";
import { pathOf } from "../http/dispatch.js";
import { exchangeOf } from "../http/exchange.js";
import type { HttpRequest } from "../http/request.js";
import type { HttpResponse } from "../http/response.js";
import { HttpServlet } from "../http/servlet.js";
import { IOException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { PageLoader } from "./page-loader.js";
import { type RunnablePage, runPage } from "./runtime/run-page.js";

/** Answers with pages. Each is compiled at its first request; one that is missing or broken is tried again. */
export class PageServlet extends HttpServlet {
  readonly #pages = new Map<string, RunnablePage>();
  readonly #loading = new Map<string, Promise<RunnablePage | undefined>>();
  readonly #file: string | undefined;

  /** @param file For a servlet that web.xml declares with `jsp-file`, the one page that it shows. */
  constructor(file?: string) {
    super();
    this.#file = file;
  }

  override service(request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const path = this.#file ?? pathOf(exchangeOf(request).dispatch.target);
    const page = this.#pages.get(path);
    return page ? runPage(page, request, response) : this.#loadAndRun(path, request, response);
  }

  async #loadAndRun(path: string, request: HttpRequest, response: HttpResponse): Promise<void> {
    const loading = this.#loading.get(path) ?? this.#load(path).finally(() => this.#loading.delete(path));
    this.#loading.set(path, loading);
    const page = await loading;
    if (page) return runPage(page, request, response);
    if (request.getDispatcherType() === "INCLUDE") throw new IOException(`There is no page "${path}" to include.`);
    response.sendError(404);
  }

  async #load(path: string): Promise<RunnablePage | undefined> {
    const environment = environmentOf(this.getServletContext());
    const loader = PageLoader.of(environment);
    const loaded = await loader.load(path);
    if (!loaded) return undefined;
    loader.onForget(() => this.#pages.delete(path));
    const page = { ...loaded.options, render: loaded.render, environment, servlet: this, path };
    this.#pages.set(path, page);
    return page;
  }
}
