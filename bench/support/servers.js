import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { connect } from "node:net";
import { cpus } from "node:os";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";

export const pathOf = (relative) => fileURLToPath(new URL(`../../${relative}`, import.meta.url));
export const KINGPOST = pathOf("dist/cli/main.js");

const CORES = cpus().length;
const CAN_PIN = CORES > 1 && spawnSync("taskset", ["-c", "0", "true"]).status === 0;

/** Keeps this process, which makes the load, off the first core, which is the server's. */
export function leaveFirstCore() {
  if (CAN_PIN) spawnSync("taskset", ["-a", "-p", "-c", `1-${CORES - 1}`, String(process.pid)]);
}

/** Runs a server on a free port of loopback. The server prints its URL. */
export async function startServer(parameters, { nodeFlags = [], oneCore = true, variables = {} } = {}) {
  const probe = new URL("probe.js", import.meta.url).href;
  const pinning = CAN_PIN ? ["taskset", "-c", oneCore ? "0" : `0-${CORES - 1}`] : [];
  const [command, ...rest] = [...pinning, process.execPath, ...nodeFlags, "--import", probe];
  const child = spawn(command, [...rest, ...parameters], {
    env: { ...process.env, PORT: "0", NODE_ENV: "production", KINGPOST_LOG: "warn", ...variables },
    stdio: ["ignore", "pipe", "inherit", "ipc"],
  });
  const exited = once(child, "exit");
  for await (const line of createInterface(child.stdout)) {
    const url = /http:\/\/\S+/.exec(line)?.[0];
    if (!url) continue;
    const { hostname: host, port } = new URL(url);
    const sockets = [];
    return {
      url: new URL(url),
      /** Each stays open from round to round, unless the server tires of waiting. */
      connection(index) {
        if (!sockets[index]?.writable) sockets[index] = connect({ host, port, noDelay: true });
        return sockets[index];
      },
      async usage() {
        child.send("usage");
        return (await once(child, "message"))[0];
      },
      stop() {
        for (const socket of sockets) socket.destroy();
        child.kill();
        return exited;
      },
    };
  }
  throw new Error(`${parameters.join(" ")} ended without serving.`);
}

export function startKingpost(folder, options) {
  return startServer([KINGPOST, "serve", folder, "--context", "/app"], options);
}
