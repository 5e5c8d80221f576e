import type { IncomingMessage, ServerResponse } from "node:http";
import { environmentOf } from "../app/environment.js";
import type { Settings } from "../app/settings.js";
import type { DispatcherType } from "../config/web-config.js";
import { asError, ServletException } from "../values/exceptions.js";
import { andThen, attempt, ensure, type MaybeAsync } from "../values/maybe-async.js";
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
import type { Route, Router } from "./router.js";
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

  open(incoming: IncomingMessage, outgoing: ServerResponse, url: string): Exchange {
    return new Exchange(this, incoming, outgoing, url);
  }

  /** Ends by saving the session, so that the visitor's next request finds it as this one left it. */
  answer(exchange: Exchange, url: string): MaybeAsync<void> {
    const { requestSeconds } = this.#settings.limits;
    return attempt(
      () => andThen(withinSeconds(requestSeconds, this.#run(exchange, url)), () => exchange.session.release()),
      (error) => {
        this.#errorPages.answerPlainly(asError(error), exchange);
        this.listeners.notify(() => exchange.session.release());
      },
    );
  }

  send({ output, input }: Exchange): MaybeAsync<void> {
    return ensure(
      () => output.finish(),
      () => input.removeUploads(),
    );
  }

  dispatch(type: DispatcherType, path: string, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const exchange = exchangeOf(request);
    const parent = exchange.dispatch;
    if (parent.depth >= this.#settings.limits.forwards) throw endlessChain(parent, this.#settings.limits.forwards);
    const { rawPath, path: normalPath, query } = parseTarget(path.startsWith("/") ? path : `/${path}`);
    const route = this.#router.route(normalPath);
    const { servletPath, pathInfo } = route;
    const requestUri = this.#settings.contextPath + rawPath;
    const target = { requestUri, queryString: query, servletPath, pathInfo };
    const forwarded = { requestUri, queryString: query ?? parent.visible.queryString, servletPath, pathInfo };
    const visible = type === "INCLUDE" ? parent.visible : forwarded;
    exchange.dispatch = { type, parent, depth: parent.depth + 1, target, visible, parameters: undefined };
    exchange.trail.push(exchange.dispatch);
    return ensure(
      () => runFilters(this.#router.filtersFor(type, route), route.target, request, response),
      () => {
        exchange.dispatch = parent;
      },
    );
  }

  #run(exchange: Exchange, url: string): MaybeAsync<void> {
    const request = new HttpRequest(exchange);
    const response = new HttpResponse(exchange);
    const afterSendError = () => exchange.output.error && this.#errorPages.answerStatus(request, response);
    return attempt(
      () => andThen(this.#route(url, request, response), afterSendError),
      (error) => this.#errorPages.answerError(asError(error), request, response),
    );
  }

  #route(url: string, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const exchange = exchangeOf(request);
    const target = parseTarget(url);
    const path = this.#pathInApplication(target.path);
    if (path === this.#settings.healthPath) return answerHealth(this.sessions, response);
    const route = this.#router.route(path || "/");
    exchange.arriveAt(route);
    exchange.servletName = route.target.name;
    if (path === "" || this.#router.lacksSlash(path, route)) {
      return response.sendRedirect(spellPath(`${target.path}/`, target.query));
    }
    refuseCrossSiteWrite(exchange, this.#settings.trustedOrigins);
    return andThen(exchange.input.readForm(target.query), () =>
      andThen(this.#gate?.admit(path, request, response) ?? true, (isAdmitted) =>
        isAdmitted ? this.#serve(route, request, response) : undefined,
      ),
    );
  }

  #serve(route: Route, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
    const filters = this.#router.filtersFor("REQUEST", route);
    // A plain file must not wait for a slow action of the same visitor.
    const needsSession = filters.length > 0 || !route.target.servesFiles;
    return andThen(needsSession ? exchangeOf(request).session.acquire() : undefined, () =>
      this.#announced(request, () => runFilters(filters, route.target, request, response)),
    );
  }

  #pathInApplication(path: string): string {
    const { contextPath } = this.#settings;
    const inside = path.slice(contextPath.length);
    const isInside = path.startsWith(contextPath) && (inside === "" || inside.startsWith("/"));
    if (!isInside || isPrivatePath(inside)) throw new HttpError(404, "");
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
function withinSeconds(seconds: number, work: MaybeAsync<void>): MaybeAsync<void> {
  if (!(work instanceof Promise)) return;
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
