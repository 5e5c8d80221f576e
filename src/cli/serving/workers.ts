import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { type AddressInfo, createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { openEnvironment } from "../../app/open-environment.js";
import type { KingpostConfig, Settings } from "../../app/settings.js";
import { announce, listen, onStopSignal } from "./server.js";
import { Supervisor } from "./supervisor.js";
import { runWorker, takeWorkerPlan } from "./worker.js";

/** Each worker runs the same command line as its primary, and so comes here too. */
export function serveWithWorkers(folder: string, options: KingpostConfig, count: number): Promise<void> {
  const plan = takeWorkerPlan();
  return plan ? runWorker(folder, options, plan) : runPrimary(folder, options, count);
}

async function runPrimary(folder: string, options: KingpostConfig, count: number): Promise<void> {
  // The workers report the application's problems.
  const { settings, logs } = await openEnvironment(folder, options, { report: () => {}, onClose: () => {} });
  const port = await settlePort(settings);
  const sessionFolder = settings.sessionStore === null ? makeSessionFolder() : null;
  const supervisor = new Supervisor({ port, sessionFolder }, settings.limits.shutdownSeconds, logs.get("kingpost"));
  onStopSignal(async () => process.exit((await supervisor.stop()) ? 0 : 1));
  announce(folder, await supervisor.start(count));
}

/** Port 0 is chosen here, so that it stays the same even if all workers die at once. */
async function settlePort(settings: Settings): Promise<number> {
  const probe = createServer((socket) => socket.destroy());
  await listen(probe, settings);
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), "close");
  return port;
}

/** Only this user can enter it. Like sessions in memory, it lasts as long as the server. */
function makeSessionFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), "kingpost-sessions-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}
