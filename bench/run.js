// Usage: npm run bench [-- throughput startup scaling soak]. docs/performance.md describes the method.
import { cpus } from "node:os";
import { scaling } from "./scaling.js";
import { soak } from "./soak.js";
import { startup } from "./startup.js";
import { leaveFirstCore } from "./support/servers.js";
import { throughput } from "./throughput.js";

const PARTS = { throughput, startup, scaling, soak };
const asked = process.argv.length > 2 ? process.argv.slice(2) : ["throughput", "startup", "scaling"];

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}`);
leaveFirstCore();
for (const name of asked) {
  if (!PARTS[name]) throw new Error(`There is no part "${name}". Use ${Object.keys(PARTS).join(", ")}.`);
  console.log(`\n${name}`);
  await PARTS[name]();
}
