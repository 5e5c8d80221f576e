import { faultOf } from "../../app/resolve-settings.js";
import type { KingpostConfig, Settings } from "../../app/settings.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Command } from "../command.js";

export const LISTENING_OPTIONS = {
  "--port <number>": "The port; by default PORT, or 8080",
  "--host <address>": "The address to listen on; by default loopback",
  "--context <path>": "The context path, such as /app",
};

export function listeningSettings({ port, host, context }: Readonly<Record<string, unknown>>): KingpostConfig {
  const checked = (flag: string, setting: keyof Settings, value: unknown) => {
    const wanted = faultOf(setting, value);
    if (wanted) throw new UsageError(`${flag} must be ${wanted}, not "${value}".`);
    return { [setting]: value };
  };
  return {
    ...checked("--port", "port", port),
    ...checked("--host", "host", host),
    ...checked("--context", "contextPath", context),
  };
}

export const serveCommand: Command = {
  usage: "serve <app>",
  description: "Serve an application",
  options: { ...LISTENING_OPTIONS, "--workers <number>": "Serve from this many processes, which share their sessions" },
  async run([folder = "."], options) {
    const { workers } = options;
    const settings = listeningSettings(options);
    if (workers === undefined) {
      await (await import("../serve.js")).serve(folder, settings);
    } else if (typeof workers === "number" && Number.isInteger(workers) && workers > 0) {
      await (await import("../serving/workers.js")).serveWithWorkers(folder, settings, workers);
    } else {
      throw new UsageError(`--workers must be a whole number above zero, not "${workers}".`);
    }
    return 0;
  },
};
