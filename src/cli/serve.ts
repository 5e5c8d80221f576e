import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { type App, createApp } from "../app/create-app.js";
import { environmentOf } from "../app/environment.js";
import { SettingsError } from "../app/resolve-settings.js";
import type { KingpostConfig } from "../app/settings.js";

export async function serve(folder: string, options: KingpostConfig): Promise<void> {
  const app = await createApp(folder, options);
  const { settings, logs } = environmentOf(app.context);
  const server = createServer(app);
  await listen(server, app, settings.port, settings.host);
  // A promise that the application forgot to await is a fault in one request, not a reason to drop all others.
  process.on("unhandledRejection", (err) => logs.get("kingpost").error({ err }, "A promise failed unheard."));
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => stop(server, app));
  console.log(`Kingpost is serving ${folder} at ${urlOf(server)}${settings.contextPath}/`);
}

async function listen(server: Server, app: App, port: number, host: string): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    await app.close();
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "it is in use. Choose another with --port or PORT" : message;
    throw new SettingsError(`Cannot listen on port ${port} of ${host}: ${reason}.`);
  }
}

async function stop(server: Server, app: App): Promise<void> {
  server.close();
  await app.close();
  process.exit(0);
}

function urlOf(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}
