import { once } from "node:events";
import { createServer, type RequestListener, type Server } from "node:http";
import type { AddressInfo, Server as NetServer } from "node:net";
import type { Environment } from "../../app/environment.js";
import { SettingsError } from "../../app/resolve-settings.js";
import type { Settings } from "../../app/settings.js";
import { Connections } from "./connections.js";

/** Longer than the minute for which proxies keep an idle connection, so that none sends into one that is closing. */
const KEEP_ALIVE_MS = 72_000;

export interface Service {
  readonly handle: RequestListener;
  close(): Promise<void>;
}

export type Surroundings = Pick<Environment, "settings" | "logs">;

/** Listens until a signal comes, then finishes the running requests and ends the process. Gives the URL. */
export async function startServer(service: Service, { settings, logs }: Surroundings): Promise<string> {
  const log = logs.get("kingpost");
  const { requestSeconds, shutdownSeconds } = settings.limits;
  const server = createServer({ keepAliveTimeout: KEEP_ALIVE_MS, requestTimeout: requestSeconds * 1000 });
  const connections = new Connections(server, service.handle);
  await listen(server, settings).catch(async (error: unknown) => {
    await service.close();
    throw error;
  });
  // A promise that the application forgot to await is a fault in one request, not a reason to drop all others.
  process.on("unhandledRejection", (err) => log.error({ err }, "A promise failed unheard."));
  onStopSignal(async () => {
    setTimeout(() => {
      log.error(`Stopping with work unfinished after ${shutdownSeconds} seconds ("shutdownSeconds").`);
      process.exit(1);
    }, shutdownSeconds * 1000);
    await connections.drain();
    await service.close();
    process.exit(0);
  });
  return `${originOf(server)}${settings.contextPath}/`;
}

export function announce(folder: string, url: string): void {
  console.log(`Kingpost is serving ${folder} at ${url}`);
}

/** Ctrl-C reaches a worker twice, from the terminal and from its primary, so only the first signal counts. */
export function onStopSignal(stop: () => Promise<void>): void {
  let isStopping = false;
  const stopOnce = () => {
    if (!isStopping) stop();
    isStopping = true;
  };
  process.on("SIGINT", stopOnce).on("SIGTERM", stopOnce);
}

export async function listen(server: NetServer, { port, host }: Settings): Promise<void> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "EADDRINUSE" ? "it is in use. Choose another with --port or PORT" : message;
    throw new SettingsError(`Cannot listen on port ${port} of ${host}: ${reason}.`);
  }
}

function originOf(server: Server): string {
  const { address, family, port } = server.address() as AddressInfo;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}
