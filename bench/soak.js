import { readdirSync } from "node:fs";
import { request } from "node:http";
import { setTimeout as pause } from "node:timers/promises";
import { migrated, scratchFolder } from "./support/applications.js";
import { measure } from "./support/load.js";
import { startKingpost } from "./support/servers.js";
import { checkBytes, openSession, WORKLOADS } from "./support/workloads.js";

const MINUTES = 10;
const CHUNK = Buffer.alloc(2 ** 16, "x");
const FILE_PART = '--b\r\nContent-Disposition: form-data; name="doc"; filename="a.txt"\r\n\r\n';

/** Mixes good and bad traffic under a 256 MiB heap cap. Memory must stay flat, and a regular visitor keep the session. */
export async function soak() {
  const temporary = scratchFolder();
  const server = await startKingpost(migrated("invoices"), {
    nodeFlags: ["--max-old-space-size=256", "--expose-gc"],
    variables: { TMPDIR: temporary },
  });
  const cookies = await Promise.all(Array.from({ length: 8 }, () => openSession(server.url)));
  const idler = await openSession(server.url);
  await checkBytes("Kingpost", server.url, idler);
  const rows = {};
  let answers = 0;
  for (let minute = 1; minute <= MINUTES; minute++) {
    for (const end = Date.now() + 60_000; Date.now() < end; ) answers += await mixedTraffic(server, cookies, minute);
    await pause(200);
    const { heapMiB, residentMiB } = await server.usage();
    const files = readdirSync(temporary).length;
    rows[`minute ${minute}`] = {
      answers,
      "heap MiB": Math.round(heapMiB),
      "resident MiB": Math.round(residentMiB),
      files,
    };
  }
  // Without its session the idler would get no token, and so other bytes.
  await checkBytes("Kingpost", server.url, idler, ["invalid"]);
  await server.stop();
  console.table(rows);
}

async function mixedTraffic(server, cookies, minute) {
  const results = [];
  for (const workload of Object.values(WORKLOADS)) results.push(await measure(server, workload, cookies, 0.5));
  results.push(await measure(server, WORKLOADS.edit, ["", "", "", ""], 1));
  const strangeNames = Array.from({ length: 2000 }, (_, index) => `lines[0].n${minute}_${Date.now()}_${index}=x`);
  results.push(await measure(server, { ...WORKLOADS.invalid, form: strangeNames.join("&") }, [""], 0.1));
  await streamAndAbort(server.url, "application/x-www-form-urlencoded", "notes=");
  await streamAndAbort(server.url, "multipart/form-data; boundary=b", FILE_PART);
  return results.reduce((sum, { answers }) => sum + answers, 0);
}

/** Sends 8 MiB of a body that has no stated length, and hangs up. */
async function streamAndAbort(url, type, start) {
  const outgoing = request(new URL(WORKLOADS.invalid.path, url), { method: "POST", headers: { "content-type": type } });
  outgoing.on("error", () => {}).write(start);
  for (let chunk = 0; chunk < 128; chunk++) outgoing.write(CHUNK);
  await pause(150);
  outgoing.destroy();
}
