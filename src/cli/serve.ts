import { createApp } from "../app/create-app.js";
import { environmentOf } from "../app/environment.js";
import type { KingpostConfig } from "../app/settings.js";
import { announce, startServer } from "./serving/server.js";

/** Serves an application from this process. */
export async function serve(folder: string, options: KingpostConfig): Promise<void> {
  announce(folder, await listenWithApp(folder, options));
}

/** Gives the application's URL. */
export async function listenWithApp(folder: string, options: KingpostConfig): Promise<string> {
  const app = await createApp(folder, options);
  return startServer({ handle: app, close: () => app.close() }, environmentOf(app.context));
}
