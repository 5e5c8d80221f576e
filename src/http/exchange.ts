import type { IncomingMessage, ServerResponse } from "node:http";
import { environmentOf } from "../app/environment.js";
import type { DispatcherType } from "../config/web-config.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { Dispatch, RequestPaths } from "./dispatch.js";
import type { Listeners } from "./listeners.js";
import { type Origin, originOf, type ProxyTest } from "./origin.js";
import type { HttpRequest } from "./request.js";
import { RequestInput } from "./request-input.js";
import { splitQuery } from "./request-target.js";
import type { HttpResponse } from "./response.js";
import { ResponseOutput } from "./response-output.js";
import type { User } from "./security/user.js";
import type { ServletContext } from "./servlet-context.js";
import { RequestSession } from "./sessions/request-session.js";
import type { SessionStore } from "./sessions/session-store.js";

/** Keys the exchange on a request or a response, where no property path can name it. */
export const EXCHANGE = Symbol("exchange");

/** What a request needs from the container that runs it. */
export interface Host {
  readonly context: ServletContext;
  readonly sessions: SessionStore;
  readonly listeners: Listeners;
  readonly defaultCharset: () => string;
  readonly isTrustedProxy: ProxyTest;
  /** Runs what a path leads to, as a further leg of the request. */
  dispatch(type: DispatcherType, path: string, request: HttpRequest, response: HttpResponse): MaybeAsync<void>;
}

/** The state of one request and its response. `HttpRequest`, `HttpResponse` and their wrappers are views of it. */
export class Exchange {
  /** Of the servlet that the visitor asked for. */
  servletName: string | null = null;
  readonly attributes = new Map<string, unknown>();
  readonly input: RequestInput;
  readonly output: ResponseOutput;
  readonly session = new RequestSession(this);
  /** The leg that is running. */
  dispatch: Dispatch;
  /** The legs that have begun since the first. */
  readonly trail: Dispatch[] = [];
  user: User | null = null;
  #origin: Origin | undefined;

  constructor(
    readonly host: Host,
    readonly incoming: IncomingMessage,
    outgoing: ServerResponse,
    url: string,
  ) {
    this.input = new RequestInput(incoming, environmentOf(host.context).settings.limits, host.defaultCharset);
    this.output = new ResponseOutput(outgoing);
    const [requestUri, queryString] = splitQuery(url);
    this.dispatch = arrival({ requestUri, queryString, servletPath: "", pathInfo: null });
  }

  /** Completes the first leg, once the path has been found to lead somewhere. */
  arriveAt({ servletPath, pathInfo }: Pick<RequestPaths, "servletPath" | "pathInfo">): void {
    const { requestUri, queryString } = this.dispatch.target;
    this.dispatch = arrival({ requestUri, queryString, servletPath, pathInfo });
  }

  readonly origin = (): Origin => {
    this.#origin ??= originOf(this.incoming, this.host.isTrustedProxy);
    return this.#origin;
  };
}

function arrival(paths: RequestPaths): Dispatch {
  return { type: "REQUEST", parent: undefined, depth: 0, target: paths, visible: paths, parameters: undefined };
}

export function exchangeOf(view: HttpRequest | HttpResponse): Exchange {
  return view[EXCHANGE];
}
