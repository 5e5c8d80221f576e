import type { IncomingMessage, ServerResponse } from "node:http";
import { throwIfErrors } from "../diagnostics/diagnostic.js";
import type { ServletContext } from "../http/servlet-context.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import { type Environment, runAs } from "./environment.js";
import { openEnvironment } from "./open-environment.js";
import { ProblemLog } from "./problem-log.js";
import { RequestHandler } from "./request-handler.js";
import type { KingpostConfig } from "./settings.js";
import { type Development, startContainer } from "./start-container.js";

/** A running application. It is a `node:http` request handler, and also Express middleware. */
export interface App {
  /** `next` is called for a request outside the context path. */
  (request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  readonly context: ServletContext;
  /** Waits for the running requests, then stops the application's parts in the reverse order of their start. */
  close(): Promise<void>;
}

type CloseTask = () => MaybeAsync<void>;

/**
 * Starts the application in a folder. The options overrule its `kingpost.config.ts` and the environment variables.
 * If the application is broken, the error lists all its problems.
 */
export function createApp(folder: string, options: KingpostConfig = {}): Promise<App> {
  return startApplication(folder, options);
}

export async function startApplication(
  folder: string,
  options: KingpostConfig,
  development?: Development,
): Promise<App> {
  const problems = new ProblemLog();
  const closeTasks: CloseTask[] = [];
  const environment = await openEnvironment(folder, options, {
    report: problems.report,
    onClose: (task) => closeTasks.push(task),
  });
  const stop = () => runAs({ environment }, () => runCloseTasks(closeTasks, environment));
  try {
    const container = await runAs({ environment }, () => startContainer(environment, development));
    throwIfErrors(problems.collected());
    problems.logTo(environment.logs.get("kingpost.problems"));
    const handler = new RequestHandler(container, environment);
    const close = () => handler.idle().then(stop);
    return Object.assign(handler.handle.bind(handler), { context: environment.context, close });
  } catch (error) {
    await stop();
    // A failure may be the mere result of a problem that was reported before it.
    throwIfErrors(problems.collected());
    throw error;
  }
}

async function runCloseTasks(tasks: CloseTask[], { logs }: Environment): Promise<void> {
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    try {
      await task();
    } catch (err) {
      logs.get("kingpost.start").error({ err }, "A part of the application failed to stop.");
    }
  }
}
