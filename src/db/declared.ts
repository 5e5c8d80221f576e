import type { Environment } from "../app/environment.js";
import type { ModuleConfig } from "../config/module-config.js";

export const CONTEXT_FILE = "/META-INF/context.xml";
/** `kingpost.dataSource.url`, or `kingpost.dataSource.NAME.url`. */
export const PARAMETER_PREFIX = "kingpost.dataSource.";
/** `KINGPOST_DATABASE_URL`, or `KINGPOST_DATABASE_URL_NAME`. */
export const URL_VARIABLE = "KINGPOST_DATABASE_URL";

/** Tells start-up whether to load the database code at all, and so imports none of it. */
export function declaresDataSources(
  { settings, web, webRoot }: Environment,
  modules: readonly ModuleConfig[],
): boolean {
  return (
    Object.keys(settings.dataSources).length > 0 ||
    Object.keys(process.env).some((name) => name.startsWith(URL_VARIABLE)) ||
    Array.from(web.contextParameters.keys()).some((name) => name.startsWith(PARAMETER_PREFIX)) ||
    modules.some(({ declaration }) => declaration.dataSources.length > 0) ||
    webRoot.isFile(CONTEXT_FILE)
  );
}
