import { migrated } from "./support/applications.js";
import { measure, median } from "./support/load.js";
import { pathOf, startKingpost, startServer } from "./support/servers.js";
import { checkBytes, openSession, WORKLOADS } from "./support/workloads.js";

const CONNECTIONS = 32;
const WARM_UP_ROUNDS = 25;
const ROUNDS = 45;
const ROUND_SECONDS = 0.2;

export async function throughput() {
  const contenders = [
    await prepare("Kingpost", await startKingpost(migrated("invoices"))),
    await prepare("Fastify", await startServer([pathOf("bench/peers/fastify.js")])),
    await prepare("node:http", await startServer([pathOf("bench/peers/limit.js")])),
  ];
  // The servers take turns, and short ones, so that a noisy second costs each of them alike.
  for (let round = 0; round < ROUNDS; round++) {
    for (const [name, workload] of Object.entries(WORKLOADS)) {
      for (const { server, cookies, results, resident } of contenders) {
        results[name].push(await measure(server, workload, cookies, ROUND_SECONDS));
        resident.push((await server.usage()).residentMiB);
      }
    }
  }
  for (const { server } of contenders) await server.stop();
  print(contenders);
}

async function prepare(name, server) {
  const cookies = await Promise.all(Array.from({ length: CONNECTIONS }, () => openSession(server.url)));
  await checkBytes(name, server.url, cookies[0]);
  for (let round = 0; round < WARM_UP_ROUNDS; round++) {
    for (const workload of Object.values(WORKLOADS)) await measure(server, workload, cookies, ROUND_SECONDS);
  }
  const { residentMiB: underLoad } = await server.usage();
  await checkBytes(name, server.url, cookies[0]);
  return { name, server, cookies, underLoad, results: { list: [], edit: [], invalid: [] }, resident: [] };
}

function print(contenders) {
  const [kingpost, fastify] = contenders;
  const row = (cell) => Object.fromEntries(Object.keys(WORKLOADS).map((name) => [name, cell(name)]));
  const ratios = (figure) =>
    row((name) => {
      const perRound = kingpost.results[name].map((one, round) => one[figure] / fastify.results[name][round][figure]);
      return Number(median(perRound).toFixed(2));
    });
  const rows = contenders.map(({ name, results, underLoad, resident }) => [
    `${name}, requests a second`,
    {
      ...row((workload) => Math.round(median(results[workload].map(({ perSecond }) => perSecond)))),
      "MiB, steady load": Math.round(underLoad),
      "in turns": Math.round(median(resident)),
      "at most": Math.round(Math.max(...resident)),
    },
  ]);
  console.table({
    ...Object.fromEntries(rows),
    "Kingpost / Fastify": ratios("perSecond"),
    "the same, by processor time": ratios("perCpuSecond"),
  });
}
