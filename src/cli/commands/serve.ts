import type { Command } from "../command.js";

export const serveCommand: Command = {
  usage: "serve <app>",
  description: "Serve an application",
  options: {
    "--port <number>": "The port; by default PORT, or 8080",
    "--host <address>": "The address to listen on; by default loopback",
    "--context <path>": "The context path, such as /app",
  },
  async run([folder = "."], { port, host, context }) {
    const { serve } = await import("../serve.js");
    await serve(folder, { port, host, contextPath: context } as Record<string, unknown>);
    return 0;
  },
};
