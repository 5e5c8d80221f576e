import { currentEnvironment } from "../app/environment.js";
import { resolveSettings, settingsFromVariables } from "../app/resolve-settings.js";
import { type Logger, Logs } from "./logs.js";

/** A logger of the running application; outside one, such as in a unit test, a logger of its own. */
export function getLogger(name: string): Logger {
  return (currentEnvironment()?.logs ?? standaloneLogs()).get(name);
}

function standaloneLogs(): Logs {
  const { logLevels } = resolveSettings([settingsFromVariables(process.env)]);
  return new Logs({ levels: logLevels, format: "readable" });
}
