import { exchangeOf } from "./exchange.js";
import { HttpRequest } from "./request.js";
import { HttpResponse } from "./response.js";

/** A request that passes every call to another. A filter overrides the methods that it wants to change. */
export class HttpRequestWrapper extends HttpRequest {
  readonly #wrapped: HttpRequest;

  constructor(request: HttpRequest) {
    super(exchangeOf(request));
    this.#wrapped = request;
  }

  getRequest(): HttpRequest {
    return this.#wrapped;
  }

  static {
    delegateInheritedMethods(HttpRequestWrapper.prototype, (wrapper) => wrapper.#wrapped);
  }
}

export class HttpResponseWrapper extends HttpResponse {
  readonly #wrapped: HttpResponse;

  constructor(response: HttpResponse) {
    super(exchangeOf(response));
    this.#wrapped = response;
  }

  getResponse(): HttpResponse {
    return this.#wrapped;
  }

  static {
    delegateInheritedMethods(HttpResponseWrapper.prototype, (wrapper) => wrapper.#wrapped);
  }
}

function delegateInheritedMethods<Wrapper extends object>(prototype: Wrapper, unwrap: (wrapper: Wrapper) => object) {
  for (const name of Object.getOwnPropertyNames(Object.getPrototypeOf(prototype))) {
    if (name === "constructor") continue;
    function delegate(this: Wrapper, ...parameters: unknown[]): unknown {
      const wrapped = unwrap(this);
      return Reflect.apply(Reflect.get(wrapped, name), wrapped, parameters);
    }
    Object.defineProperty(prototype, name, { value: delegate, writable: true, configurable: true });
  }
}
