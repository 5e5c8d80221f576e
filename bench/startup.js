import { cpSync } from "node:fs";
import { generated, scratchFolder } from "./support/applications.js";
import { median } from "./support/load.js";
import { pathOf, startKingpost } from "./support/servers.js";

const RUNS = 9;

export async function startup() {
  console.table({
    "examples/invoices": await secondsToFirstPage(copyOfExample, "/app/"),
    "100 mappings and pages": await secondsToFirstPage(() => generated(100), "/app/page99.do"),
    "1,000 mappings and pages": await secondsToFirstPage(() => generated(1000), "/app/page999.do"),
  });
}

/** A copy has no database yet, so each run also migrates and seeds one. */
function copyOfExample() {
  const folder = scratchFolder();
  cpSync(pathOf("examples/invoices"), folder, {
    recursive: true,
    filter: (path) => !/\.(db|sqlite)(-\w+)?$/.test(path),
  });
  return folder;
}

async function secondsToFirstPage(makeFolder, path) {
  const times = [];
  for (let run = 0; run < RUNS; run++) {
    const folder = makeFolder();
    const start = performance.now();
    const server = await startKingpost(folder, { oneCore: false });
    const reply = await fetch(new URL(path, server.url));
    await reply.text();
    times.push((performance.now() - start) / 1000);
    await server.stop();
    if (reply.status !== 200) throw new Error(`${path} answered ${reply.status}.`);
  }
  return { "seconds to the first page": Number(median(times).toFixed(2)) };
}
