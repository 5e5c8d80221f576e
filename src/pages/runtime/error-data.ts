import type { HttpRequest } from "../../http/request.js";

/** What an error page knows about the request that failed: `${pageContext.errorData.statusCode}`. */
export class ErrorData {
  readonly #request: HttpRequest;

  constructor(request: HttpRequest) {
    this.#request = request;
  }

  getThrowable(): Error | null {
    return this.#attribute("exception") as Error | null;
  }

  getStatusCode(): number {
    return Number(this.#attribute("status_code"));
  }

  getRequestURI(): string | null {
    return this.#attribute("request_uri") as string | null;
  }

  getServletName(): string | null {
    return this.#attribute("servlet_name") as string | null;
  }

  #attribute(name: string): unknown {
    return this.#request.getAttribute(`javax.servlet.error.${name}`);
  }
}
