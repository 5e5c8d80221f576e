import { STATUS_CODES } from "node:http";
import type { Logger } from "../logging/logs.js";
import { lineageOf, messageOf, ServletException } from "../values/exceptions.js";
import { escapeHtml } from "../values/markup.js";
import { type Exchange, exchangeOf } from "./exchange.js";
import { HttpError } from "./http-error.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";
import type { ResponseOutput } from "./response-output.js";

/** Locations by status or by exception class. The page for all else is under `undefined`. */
export type ErrorLocations = ReadonlyMap<unknown, string>;

/** Makes the HTML that shows a developer why a request failed. */
export type Explain = (error: Error, request: HttpRequest) => string;

interface Failure {
  readonly status: number;
  readonly message: string | null;
  /** Whether the message was written for the visitor. */
  readonly isPublic: boolean;
  readonly error?: Error;
}

/** What an error page is told. */
interface Finding extends Pick<Failure, "message" | "error"> {
  readonly location: string | undefined;
}

/** Answers a request that failed, with the error page that web.xml names or with a plain one. */
export class ErrorPages {
  constructor(
    private readonly locations: ErrorLocations,
    private readonly log: Logger,
    private readonly explain?: Explain,
  ) {}

  /** After `sendError`. */
  answerStatus(request: HttpRequest, response: HttpResponse): Promise<void> {
    const { status, error } = exchangeOf(response).output;
    return this.#answer({ status, message: error?.message ?? null, isPublic: true }, request, response);
  }

  async answerError(error: Error, request: HttpRequest, response: HttpResponse): Promise<void> {
    const exchange = exchangeOf(response);
    const failure = this.#record(error, exchange);
    if (exchange.output.isSent()) return exchange.output.abort();
    exchange.output.resetHead();
    if (this.explain && failure.error) return writePage(failure.status, this.explain(error, request), exchange.output);
    await this.#answer(failure, request, response);
  }

  /** For when no page of the application can run: the request timed out, or its session could not be saved. */
  answerPlainly(error: Error, exchange: Exchange): void {
    const failure = this.#record(error, exchange);
    exchange.output.resetHead();
    writePlainPage(failure, exchange.output);
  }

  #record(error: Error, { incoming, dispatch }: Exchange): Failure {
    const refusal = causesOf(error).find((cause) => cause instanceof HttpError);
    const status = refusal?.status ?? 500;
    const subject = { method: incoming.method, path: dispatch.visible.requestUri, status };
    if (refusal && status < 500) {
      this.log.info(subject, refusal.message || "A request was refused.");
      return { status, message: refusal.message, isPublic: true };
    }
    this.log.error({ ...subject, err: withoutBareWrappers(error) }, "A request failed.");
    return { status, message: null, isPublic: false, error };
  }

  async #answer(failure: Failure, request: HttpRequest, response: HttpResponse): Promise<void> {
    const { output, host, session } = exchangeOf(response);
    const { location, ...details } = this.#find(failure);
    if (location === undefined) return writePlainPage(failure, output);
    output.reopen();
    output.status = failure.status;
    describeFailure({ ...failure, ...details }, request);
    try {
      // Without the visitor's session the page would begin a new one, and so log them out.
      await session.acquire();
      await host.dispatch("ERROR", location, request, response);
      if (!output.error) return;
      this.log.error({ location, status: output.status }, "An error page answered with an error of its own.");
    } catch (err) {
      this.log.error({ location, err }, "An error page failed.");
    }
    writePlainPage(failure, output);
  }

  /** As in Tomcat: by the class of the error, then by that of the error it wraps, then by status. */
  #find({ status, message, error }: Failure): Finding {
    const candidates = error ? causesOf(error).slice(0, 2) : [];
    const type = candidates.flatMap(lineageOf).find((candidate) => this.locations.has(candidate));
    if (error && type) {
      return { location: this.locations.get(type), message: messageOf(error), error: candidates.at(-1) };
    }
    return { location: this.locations.get(status) ?? this.locations.get(undefined), message, error };
  }
}

/** A wrapper that only repeats its cause would bury the stack that matters. */
function withoutBareWrappers(error: Error): Error {
  return causesOf(error).find(({ message, cause }) => message !== String(cause)) ?? error;
}

/** An error, and what it wraps. */
export function causesOf(error: Error): Error[] {
  return error instanceof ServletException && error.cause instanceof Error
    ? [error, ...causesOf(error.cause)]
    : [error];
}

function describeFailure({ status, message, error }: Failure, request: HttpRequest): void {
  request.setAttribute("javax.servlet.error.status_code", status);
  request.setAttribute("javax.servlet.error.message", message ?? "");
  request.setAttribute("javax.servlet.error.request_uri", request.getRequestURI());
  request.setAttribute("javax.servlet.error.servlet_name", exchangeOf(request).servletName);
  request.setAttribute("javax.servlet.error.exception", error);
  request.setAttribute("javax.servlet.error.exception_type", error?.constructor);
}

function writePlainPage({ status, message, isPublic }: Failure, output: ResponseOutput): void {
  const title = `${status} ${STATUS_CODES[status] ?? "Error"}`;
  const detail = isPublic && message ? `<p>${escapeHtml(message)}</p>\n` : "";
  writePage(
    status,
    `<!DOCTYPE html>\n<html lang="en">\n<title>${title}</title>\n<h1>${title}</h1>\n${detail}</html>\n`,
    output,
  );
}

function writePage(status: number, html: string, output: ResponseOutput): void {
  if (output.isSent()) {
    output.abort();
    return;
  }
  output.reopen();
  output.status = status;
  output.contentType = "text/html";
  output.charset = "UTF-8";
  output.append(html);
  output.close();
}
