import { once } from "node:events";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { type App, createApp, type KingpostConfig } from "kingpost";
import { onTestFinished } from "vitest";
import { Client } from "./client.js";

export type Files = Record<string, string | Buffer>;

export interface Served {
  readonly app: App;
  /** With the context path, and without a slash at the end. */
  readonly url: string;
  /** A new client with cookies of its own. */
  client(): Client;
  close(): Promise<void>;
}

export async function listen(handler: RequestListener) {
  const server = createServer(handler);
  await once(server.listen(0, "127.0.0.1"), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => void server.close().closeAllConnections(),
  };
}

/** Serves an application's folder on a free port of loopback. */
export async function serveFolder(folder: string, options: KingpostConfig = {}): Promise<Served> {
  const app = await createApp(folder, options);
  const server = await listen(app);
  const url = server.origin + app.context.getContextPath();
  const close = () => {
    server.close();
    return app.close();
  };
  return { app, url, client: () => new Client(url), close };
}

/** A folder that lasts until the running test ends. */
export function writeFolder(files: Files): string {
  const folder = mkdtempSync(join(tmpdir(), "kingpost-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Serves an application given by its files, such as `webapp/index.jsp`, until the running test ends. */
export async function serveFiles(files: Files, options: KingpostConfig = {}): Promise<Served> {
  const folder = writeFolder({ "webapp/WEB-INF/struts-config.xml": "<struts-config/>", ...files });
  const served = await serveFolder(folder, options);
  onTestFinished(served.close);
  return served;
}
