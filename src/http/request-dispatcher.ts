import { IllegalStateException } from "../values/exceptions.js";
import { andThen, type MaybeAsync } from "../values/maybe-async.js";
import { exchangeOf } from "./exchange.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";

/** Hands a request on to another path of the application. */
export class RequestDispatcher {
  readonly #path: string;

  /** @internal */
  constructor(path: string) {
    this.#path = path;
  }

  /** Discards what was written, and lets the other resource answer. */
  async forward(request: HttpRequest, response: HttpResponse): Promise<void> {
    await forwardTo(this.#path, request, response);
  }

  /** Adds the other resource's output. It cannot change the status or the headers. */
  async include(request: HttpRequest, response: HttpResponse): Promise<void> {
    await exchangeOf(request).host.dispatch("INCLUDE", this.#path, request, response);
  }
}

export function forwardTo(path: string, request: HttpRequest, response: HttpResponse): MaybeAsync<void> {
  if (response.isCommitted()) {
    throw new IllegalStateException(`The response is committed, so it is too late to forward to "${path}".`);
  }
  const { host, output } = exchangeOf(request);
  response.resetBuffer();
  return andThen(host.dispatch("FORWARD", path, request, response), () => {
    // Whoever wrapped the response may have captured the output, and have more to write.
    if (!("getResponse" in response)) output.close();
  });
}
