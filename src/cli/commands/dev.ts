import type { Command } from "../command.js";
import { LISTENING_OPTIONS, listeningSettings } from "./serve.js";

export const devCommand: Command = {
  usage: "dev <app>",
  description: "Serve an application, with reload and a helpful error page",
  options: LISTENING_OPTIONS,
  async run([folder = "."], options) {
    const { openDevServer } = await import("../../dev/dev-server.js");
    const { announce, startServer } = await import("../serving/server.js");
    const { server, environment } = await openDevServer(folder, listeningSettings(options));
    announce(folder, await startServer(server, environment));
    return 0;
  },
};
