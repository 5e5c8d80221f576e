import { AsyncLocalStorage } from "node:async_hooks";
import type { ClassLoader } from "../classes/class-loader.js";
import type { WebConfig } from "../config/web-config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import type { HttpRequest } from "../http/request.js";
import type { ServletContext } from "../http/servlet-context.js";
import type { WebRoot } from "../http/web-root.js";
import type { Logs } from "../logging/logs.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { Settings } from "./settings.js";

/** What all parts of one running application share. It is not part of the public API. */
export interface Environment {
  /** The application's folder. */
  readonly root: string;
  readonly settings: Settings;
  readonly webRoot: WebRoot;
  readonly web: WebConfig;
  readonly classes: ClassLoader;
  readonly logs: Logs;
  readonly context: ServletContext;
  /** During start-up, collects problems, and any error stops the start. Afterwards it logs them. */
  readonly report: Report;
  /** Tasks run in reverse order when the application closes. */
  onClose(task: () => MaybeAsync<void>): void;
}

/** Keys the environment on a `ServletContext`, where no property path can name it. */
export const ENVIRONMENT = Symbol("environment");

export function environmentOf(context: ServletContext): Environment {
  return context[ENVIRONMENT];
}

export interface Activity {
  readonly environment: Environment;
  readonly requestId?: string;
  /** The request whose form was last bound, for a translated form that asks for its uploads. */
  request?: HttpRequest | undefined;
  /** The last name that `findForward` did not know, to explain an action that then answers nothing. */
  missedForward?: string | undefined;
}

const activities = new AsyncLocalStorage<Activity>();

export function runAs<T>(activity: Activity, work: () => T): T {
  return activities.run(activity, work);
}

/** The application on whose behalf code is running, for code that has no request at hand. */
export function currentEnvironment(): Environment | undefined {
  return activities.getStore()?.environment;
}

export function currentActivity(): Activity | undefined {
  return activities.getStore();
}
