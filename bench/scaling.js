import { generated, migrated } from "./support/applications.js";
import { measure, median } from "./support/load.js";
import { startKingpost } from "./support/servers.js";
import { invalidForm, openSession, WORKLOADS } from "./support/workloads.js";

const CONNECTIONS = 32;
const WARM_UP_ROUNDS = 4;
const ROUNDS = 5;
const SECONDS = 1;
const HEAD_FIELDS = 6;

export async function scaling() {
  const invoices = await startKingpost(migrated("invoices"));
  const [small, large] = [await startKingpost(generated(100)), await startKingpost(generated(1000))];
  const rows = (count) => [invoices, { path: `/app/listInvoices.do?rows=${count}` }];
  const fields = (count) => [
    invoices,
    { ...WORKLOADS.invalid, form: invalidForm(Math.floor((count - HEAD_FIELDS) / 3)) },
  ];
  console.table({
    "100 and 1,000 rows": await compare(rows(100), rows(1000)),
    "1,000 and 10,000 rows": await compare(rows(1000), rows(10_000)),
    "100 and 1,000 fields": await compare(fields(100), fields(1000)),
    "1,000 and 10,000 fields": await compare(fields(1000), fields(10_000)),
    "100 and 1,000 mappings": await compare([small, { path: "/app/page99.do" }], [large, { path: "/app/page999.do" }]),
  });
  for (const server of [invoices, small, large]) await server.stop();
}

async function compare(few, many) {
  const rounds = [];
  for (let round = 0; round < WARM_UP_ROUNDS + ROUNDS; round++) {
    rounds.push([await microseconds(...few), await microseconds(...many)]);
  }
  const typical = (figure) => median(rounds.slice(WARM_UP_ROUNDS).map(figure));
  return {
    "µs, few": Math.round(typical(([small]) => small)),
    "µs, many": Math.round(typical(([, large]) => large)),
    times: Number(typical(([small, large]) => large / small).toFixed(1)),
  };
}

/** The server's processor time for one request. */
async function microseconds(server, workload) {
  const cookies = await Promise.all(Array.from({ length: CONNECTIONS }, () => openSession(server.url, workload)));
  return 1e6 / (await measure(server, workload, cookies, SECONDS)).perCpuSecond;
}
