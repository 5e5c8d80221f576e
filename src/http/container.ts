import type { IncomingMessage, ServerResponse } from "node:http";
import { environmentOf } from "../app/environment.js";
import type { Settings } from "../app/settings.js";
import type { DispatcherType } from "../config/web-config.js";
import { asError, ServletException } from "../values/exceptions.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { type Dispatch, pathOf } from "./dispatch.js";
import type { ErrorPages } from "./error-pages.js";
import { Exchange, exchangeOf, type Host } from "./exchange.js";
import { runFilters } from "./filter-chain.js";
import { answerHealth } from "./health.js";
import { HttpError } from "./http-error.js";
import type { Listeners } from "./listeners.js";
import { type ProxyTest, proxyTestOf } from "./origin.js";
import { HttpRequest } from "./request.js";
import { isPrivatePath, parseTarget, spellPath } from "./request-target.js";
import { HttpResponse } from "./response.js";
import type { Router } from "./router.js";
import { refuseCrossSiteWrite } from "./security/cross-site.js";
import { Gate } from "./security/gate.js";
import type { ServletContext } from "./servlet-context.js";
import type { SessionStore } from "./sessions/session-store.js";

export interface ContainerParts {
  readonly context: ServletContext;
  readonly router: Router;
  readonly errorPages: ErrorPages;
  readonly sessions: SessionStore;
  readonly listeners: Listeners;
  readonly defaultCharset: () => string;
}

/** Takes a request from `node:http` through filters to a servlet, and sends the answer. */
export class Container implements Host {
  readonly context: ServletContext;
  readonly sessions: SessionStore;
  readonly listeners: Listeners;
  readonly defaultCharset: () => string;
  readonly isTrustedProxy: ProxyTest;
  readonly #gate: Gate | undefined;
  readonly #router: Router;
  readonly #errorPages: ErrorPages;
  readonly #settings: Settings;

  constructor(parts: ContainerParts) {
    this.context = parts.context;
    this.sessions = parts.sessions;
    this.listeners = parts.listeners;
    this.defaultCharset = parts.defaultCharset;
    this.#router = parts.router;
    this.#errorPages = parts.errorPages;
    const { settings, web } = environmentOf(parts.context);
    const hasGate = web.security.constraints.length > 0 || settings.authenticate !== null;
    this.#gate = hasGate ? new Gate(web.security, settings.authenticate) : undefined;
    this.isTrustedProxy = proxyTestOf(settings.trustedProxies);
    this.#settings = settings;
  }

  /** Rejects only if the answer could not be sent. */
  async handle(incoming: IncomingMessage, outgoing: ServerResponse, url: string): Promise<void> {
    const exchange = new Exchange(this, incoming, outgoing, url);
    try {
      try {
        await withinSeconds(this.#settings.limits.requestSeconds, this.#answer(url, exchange));
        // The visitor's next request must find the session as this one left it.
        const released = exchange.session.release();
        if (released) await released;
      } catch (error) {
        this.#errorPages.answerPlainly(asError(error), exchange);
        this.listeners.notify(() => exchange.session.release());
      }
      const finished = exchange.output.finish();
      if (finished) await finished;
    } finally {
      const removed = exchange.input.removeUploads();
      if (removed) await removed;
    }
  }

  async dispatch(type: DispatcherType, path: string, request: HttpRequest, response: HttpResponse): Promise<void> {
    const exchange = exchangeOf(request);
    const parent = exchange.dispatch;
    if (parent.depth >= this.#settings.limits.forwards) throw endlessChain(parent, this.#settings.limits.forwards);
    const { rawPath, path: normalPath, query } = parseTarget(path.startsWith("/") ? path : `/${path}`);
    const route = this.#router.route(normalPath);
    const { servletPath, pathInfo } = route;
    const target = { requestUri: this.#settings.contextPath + rawPath, servletPath, pathInfo, queryString: query };
    const visible =
      type === "INCLUDE" ? parent.visible : { ...target, queryString: query ?? parent.visible.queryString };
    exchange.dispatch = { type, parent, depth: parent.depth + 1, target, visible, parameters: undefined };
    exchange.trail.push(exchange.dispatch);
    try {
      await runFilters(this.#router.filtersFor(type, route), route.target, request, response);
    } finally {
      exchange.dispatch = parent;
    }
  }

  async #answer(url: string, exchange: Exchange): Promise<void> {
    const request = new HttpRequest(exchange);
    const response = new HttpResponse(exchange);
    try {
      await this.#serve(url, request, response);
      if (exchange.output.error) await this.#errorPages.answerStatus(request, response);
    } catch (error) {
      await this.#errorPages.answerError(asError(error), request, response);
    }
  }

  async #serve(url: string, request: HttpRequest, response: HttpResponse): Promise<void> {
    const exchange = exchangeOf(request);
    const target = parseTarget(url);
    const path = this.#pathInApplication(target.path);
    if (path === this.#settings.healthPath) return answerHealth(this.sessions, response);
    const route = this.#router.route(path || "/");
    exchange.arriveAt(route);
    if (path === "" || this.#router.lacksSlash(path, route)) {
      return response.sendRedirect(spellPath(`${target.path}/`, target.query));
    }
    refuseCrossSiteWrite(exchange, this.#settings.trustedOrigins);

    const form = exchange.input.readForm(target.query);
    if (form) await form;
    if (this.#gate && !(await this.#gate.admit(path, request, response))) return;
    const filters = this.#router.filtersFor("REQUEST", route);
    // A plain file must not wait for a slow action of the same visitor.
    const session = filters.length > 0 || !route.target.servesFiles ? exchange.session.acquire() : undefined;
    if (session) await session;
    await this.#announced(request, () => runFilters(filters, route.target, request, response));
  }

  #pathInApplication(path: string): string {
    const { contextPath } = this.#settings;
    const inside = path.slice(contextPath.length);
    if (!`${path}/`.startsWith(`${contextPath}/`) || isPrivatePath(inside)) throw new HttpError(404, "");
    return inside;
  }

  #announced(request: HttpRequest, work: () => MaybeAsync<void>): MaybeAsync<void> {
    const { listeners, context } = this;
    if (!listeners.hear("requestInitialized") && !listeners.hear("requestDestroyed")) return work();
    const event = { getServletRequest: () => request, getServletContext: () => context };
    return Promise.resolve(listeners.tell("requestInitialized", event))
      .then(work)
      .finally(() => listeners.tell("requestDestroyed", event));
  }
}

/** Code cannot be stopped, so after the deadline the work goes on, but nobody waits for it. */
function withinSeconds(seconds: number, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    const expire = () =>
      reject(new HttpError(503, `The request ran for more than ${seconds} seconds ("requestSeconds").`));
    const timer = setTimeout(expire, seconds * 1000);
    work.then(resolve, reject).then(() => clearTimeout(timer));
  });
}

function endlessChain(last: Dispatch, limit: number): ServletException {
  const paths = new Set<string>();
  for (let leg: Dispatch | undefined = last; leg; leg = leg.parent) paths.add(pathOf(leg.target));
  const circle = [...paths].reverse().join(", ");
  return new ServletException(`Forwards and includes go more than ${limit} deep, so they run in a circle: ${circle}`);
}
