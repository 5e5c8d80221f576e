import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { rename, writeFile } from "node:fs/promises";
import type { AddressInfo, Server, Socket } from "node:net";
import { join } from "node:path";

export const HOST = "127.0.0.1";
export const USER = "messages";

export interface LocalOptions {
  /** Holds a folder for each protocol. All data is there, so the servers of several workers agree. */
  readonly folder: string;
  readonly password: string;
  readonly tls?: { readonly key: string; readonly cert: string; readonly mode: "implicit" | "upgrade" };
}

export interface LocalServer {
  readonly url: string;
  close(): Promise<void>;
}

/** Listens on a free port of loopback. Without `exclusive`, the workers of a cluster would share one. */
export async function listen(server: Server): Promise<{ port: number; close(): Promise<void> }> {
  const sockets = new Set<Socket>();
  server.on("connection", (socket) => {
    sockets.add(socket.once("close", () => sockets.delete(socket)));
  });
  await once(server.listen({ host: HOST, port: 0, exclusive: true }), "listening");
  return {
    port: (server.address() as AddressInfo).port,
    async close() {
      for (const socket of sockets) socket.destroy();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

export async function serve(server: Server, scheme: string, password: string, path = ""): Promise<LocalServer> {
  const { port, close } = await listen(server);
  return { url: `${scheme}://${USER}:${encodeURIComponent(password)}@${HOST}:${port}${path}`, close };
}

/** Adds a mail under a name that sorts by time, and that appears only when the file is whole. */
export async function addMail(folder: string, mail: Buffer): Promise<void> {
  const file = join(folder, `${Date.now()}-${randomUUID()}`);
  await writeFile(file, mail);
  await rename(file, `${file}.eml`);
}
