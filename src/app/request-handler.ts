import { randomBytes } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Container } from "../http/container.js";
import type { Exchange } from "../http/exchange.js";
import { attempt, type MaybeAsync } from "../values/maybe-async.js";
import { Batches, type Job } from "./batches.js";
import { type Environment, runAs } from "./environment.js";

/** Gives each request an id and hands it to the container, and knows which are still running. */
export class RequestHandler {
  readonly #batches = new Batches();
  readonly #running = new Set<Promise<void>>();
  readonly #idPrefix = randomBytes(3).toString("hex");
  #served = 0;

  constructor(
    private readonly container: Container,
    private readonly environment: Environment,
  ) {}

  handle(request: IncomingMessage, response: ServerResponse, next?: () => void): void {
    // Express cuts the mount path off `url`.
    const url = (request as { originalUrl?: string }).originalUrl ?? request.url ?? "/";
    if (next && !isInside(url, this.environment.settings.contextPath)) next();
    else this.#batches.add(() => this.#run(this.container.open(request, response, url), url));
  }

  async idle(): Promise<void> {
    this.#batches.runWaiting();
    await Promise.all(this.#running);
  }

  #run(exchange: Exchange, url: string): ReturnType<Job> {
    const { container, environment } = this;
    const activity = { environment, requestId: `${this.#idPrefix}-${++this.#served}`, missedForward: undefined };
    const fail = (err: unknown) => {
      const level = exchange.incoming.socket.destroyed ? "debug" : "error";
      environment.logs
        .get("kingpost.http")
        [level]({ err, requestId: activity.requestId }, "A response could not be sent.");
      exchange.output.abort();
    };
    const send = () => attempt(() => container.send(exchange), fail);
    const answered = runAs(activity, () => attempt(() => container.answer(exchange, url), fail));
    if (answered instanceof Promise) {
      this.#track(answered.then(send));
      return undefined;
    }
    exchange.output.measure();
    return () => this.#track(send());
  }

  #track(work: MaybeAsync<void>): void {
    if (!(work instanceof Promise)) return;
    this.#running.add(work);
    work.then(() => this.#running.delete(work));
  }
}

function isInside(url: string, contextPath: string): boolean {
  return url.startsWith(contextPath) && /^($|[/?;])/.test(url.slice(contextPath.length));
}
