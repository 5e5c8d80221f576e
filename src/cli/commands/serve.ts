import type { KingpostConfig } from "../../app/settings.js";
import { type Command, UsageError } from "../command.js";

export const LISTENING_OPTIONS = {
  "--port <number>": "The port; by default PORT, or 8080",
  "--host <address>": "The address to listen on; by default loopback",
  "--context <path>": "The context path, such as /app",
};

/** The values are checked with the other settings. */
export function listeningSettings({ port, host, context }: Readonly<Record<string, unknown>>): KingpostConfig {
  return { port, host, contextPath: context } as Record<string, unknown>;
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
