import { generated, migrated } from "./support/applications.js";
import { measure, median } from "./support/load.js";
import { startKingpost } from "./support/servers.js";
import { invalidForm, openSession, WORKLOADS } from "./support/workloads.js";

const ROUNDS = 3;
const SECONDS = 2;

export async function scaling() {
  const invoices = await startKingpost(migrated("invoices"));
  const [small, large] = [await startKingpost(generated(100)), await startKingpost(generated(1000))];
  const rows = (count) => [invoices, { path: `/app/listInvoices.do?rows=${count}` }];
  const fields = (count) => [invoices, { ...WORKLOADS.invalid, form: invalidForm(count / 3) }];
  console.table({
    "100 and 1,000 rows": await compare(rows(100), rows(1000)),
    "300 and 3,000 fields": await compare(fields(300), fields(3000)),
    "100 and 1,000 mappings": await compare([small, { path: "/app/page99.do" }], [large, { path: "/app/page999.do" }]),
  });
  for (const server of [invoices, small, large]) await server.stop();
}

async function compare(few, many) {
  const ratios = [];
  // The first round warms up.
  for (let round = 0; round <= ROUNDS; round++) ratios.push((await rate(...few)) / (await rate(...many)));
  return { "times the processor time per request": Number(median(ratios.slice(1)).toFixed(1)) };
}

async function rate(server, workload) {
  const cookies = await Promise.all([1, 2, 3, 4].map(() => openSession(server.url, workload)));
  return (await measure(server, workload, cookies, SECONDS)).perCpuSecond;
}
