import { createServer } from "node:http";
import { duplexPair } from "node:stream";
import { fileURLToPath } from "node:url";
import { createApp } from "../app/create-app.js";
import type { KingpostConfig } from "../app/settings.js";
import type { ServletContext } from "../http/servlet-context.js";
import { Visitor } from "./visitor.js";

export interface TestApp {
  readonly context: ServletContext;
  /** Someone with cookies of their own, who sends these headers with every request. */
  visitor(headers?: Readonly<Record<string, string>>): Visitor;
  close(): Promise<void>;
}

/** Starts an application in this process. Requests pass through a real HTTP parser, but through no socket. */
export async function startApp(folder: string | URL, options: KingpostConfig = {}): Promise<TestApp> {
  const app = await createApp(typeof folder === "string" ? folder : fileURLToPath(folder), {
    logFormat: "readable",
    ...options,
  });
  const server = createServer(app);
  const connect = () => {
    const [near, far] = duplexPair();
    far.on("close", () => near.push(null));
    server.emit("connection", Object.assign(far, { remoteAddress: "127.0.0.1" }));
    return near;
  };
  return {
    context: app.context,
    visitor: (headers = {}) => new Visitor(connect, app.context.getContextPath(), headers),
    close: () => app.close(),
  };
}
