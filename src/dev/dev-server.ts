import type { IncomingMessage, ServerResponse } from "node:http";
import { type App, startApplication } from "../app/create-app.js";
import { type Environment, environmentOf } from "../app/environment.js";
import { openEnvironment } from "../app/open-environment.js";
import type { KingpostConfig } from "../app/settings.js";
import type { Logger } from "../logging/logs.js";
import { PageLoader } from "../pages/page-loader.js";
import { asError } from "../values/exceptions.js";
import { CarriedSessions } from "./carried-sessions.js";
import { Changes } from "./changes.js";
import { explainFailedStart, explainFailure } from "./error-page.js";

/** The environment is there to tell the port and to log; the server opens a new one for each start. */
export async function openDevServer(
  folder: string,
  given: KingpostConfig,
): Promise<{ server: DevServer; environment: Environment }> {
  const options: KingpostConfig = process.env.KINGPOST_LOG_FORMAT ? given : { logFormat: "readable", ...given };
  const environment = await openEnvironment(folder, options, { report: () => {}, onClose: () => {} });
  const server = new DevServer(folder, options, environment.logs.get("kingpost.dev"));
  await server.refresh();
  return { server, environment };
}

/** Before each request, brings the application up to date with its files. One that cannot start answers with why. */
export class DevServer {
  readonly #changes: Changes;
  readonly #sessions = new CarriedSessions();
  /** Requests wait here in turn, so that one change makes one new start. */
  #current: Promise<App | Error | undefined> = Promise.resolve(undefined);

  constructor(
    private readonly folder: string,
    private readonly options: KingpostConfig,
    private readonly log: Logger,
  ) {
    this.#changes = new Changes(folder);
  }

  readonly handle = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const app = await this.refresh();
    if (app instanceof Error)
      response.writeHead(500, { "Content-Type": "text/html;charset=UTF-8" }).end(explainFailedStart(app));
    else app(request, response);
  };

  refresh(): Promise<App | Error> {
    const next = this.#current.then((app) => this.#update(app).catch((error) => this.#failed(error)));
    this.#current = next;
    return next;
  }

  async close(): Promise<void> {
    const app = await this.#current;
    if (typeof app === "function") await app.close();
  }

  async #update(app: App | Error | undefined): Promise<App> {
    const change = this.#changes.sinceLastTime();
    if (typeof app === "function") {
      if (change === "pages") PageLoader.forget(environmentOf(app.context));
      if (change !== "application") return app;
      this.log.info("A file has changed, so the application starts again.");
      await app.close();
    }
    return startApplication(this.folder, this.options, {
      explain: explainFailure,
      wrapSessions: (store, environment) => this.#sessions.wrap(store, environment),
    });
  }

  #failed(thrown: unknown): Error {
    const error = asError(thrown);
    this.log.error(error.message);
    return error;
  }
}
