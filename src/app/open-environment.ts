import { join, resolve } from "node:path";
import { ClassLoader } from "../classes/class-loader.js";
import { readWebConfig } from "../config/read-web-config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { ServletContext } from "../http/servlet-context.js";
import { WebRoot } from "../http/web-root.js";
import { Logs } from "../logging/logs.js";
import { BUILT_INS } from "./built-ins.js";
import { currentActivity, type Environment, environmentOf } from "./environment.js";
import { resolveSettings, type SettingsLayer, settingsFromVariables } from "./resolve-settings.js";
import type { KingpostConfig } from "./settings.js";

const CONFIG_FILES = ["kingpost.config.ts", "kingpost.config.js"];

export interface Hooks {
  readonly report: Report;
  readonly onClose: Environment["onClose"];
}

/** Reads an application's settings and web.xml. Of its code, only `kingpost.config.ts` runs. */
export async function openEnvironment(folder: string, options: KingpostConfig, hooks: Hooks): Promise<Environment> {
  const root = resolve(folder);
  const webRoot = new WebRoot(join(root, "webapp"), root);
  if (!webRoot.isFolder("/")) throw new UsageError(`"${folder}" is not an application: it has no "webapp" folder.`);
  const classes = new ClassLoader(root, BUILT_INS);
  const settings = resolveSettings([
    ...(await readConfigFile(root, classes)),
    settingsFromVariables(process.env),
    { origin: "The options", values: options },
  ]);
  const logs = new Logs({
    levels: settings.logLevels,
    format: settings.logFormat,
    requestId: () => currentActivity()?.requestId,
    mapStack: (stack) => classes.modules.mapStack(stack),
  });
  const web = readWebConfig(webRoot, hooks.report);
  return environmentOf(new ServletContext({ root, settings, webRoot, web, classes, logs, ...hooks }));
}

async function readConfigFile(root: string, classes: ClassLoader): Promise<SettingsLayer[]> {
  const name = CONFIG_FILES.find((file) => new WebRoot(root).isFile(file));
  if (name === undefined) return [];
  const exports = (await classes.modules.prepare(join(root, name))).evaluate();
  return [{ origin: `The default export of ${name}`, values: exports.default }];
}
