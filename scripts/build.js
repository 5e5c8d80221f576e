import { execSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "rolldown";

const { bin, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = [bin.kingpost, ...Object.values(exports)].flatMap((path) => /dist\/(.*)\.js$/.exec(path)?.[1] ?? []);

/** Each takes all that its module imports, unless an earlier one has. The rest is split where it is imported lazily. */
const CHUNKS = {
  cli: /src\/cli\/run\.ts$/,
  core: /src\/index\.ts$/,
  java: /src\/java\/index\.ts$/,
};

const COMMON_JS = new Set(["@babel/parser", "@fastify/busboy", "esbuild", "kysely", "pino", "saxes"]);
const REQUIRED = "\0required:";

/** To import a CommonJS package, Node first scans its source for exports, which costs 100 ms and 10 MiB at each start. */
const requirePackages = {
  name: "require-packages",
  resolveId(id, importer, { kind }) {
    if (kind === "import-statement" && COMMON_JS.has(id)) return `${REQUIRED}${id}.cjs`;
    return /^[^./]/.test(id) && importer ? { id, external: true } : null;
  },
  load(id) {
    return id.startsWith(REQUIRED) ? `module.exports = require("${id.slice(REQUIRED.length, -".cjs".length)}");` : null;
  },
};

rmSync("dist", { recursive: true, force: true });
// Node starts much sooner, and in less memory, from a few files than from hundreds.
await build({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  platform: "node",
  plugins: [requirePackages],
  preserveEntrySignatures: "strict",
  output: {
    dir: "dist",
    chunkFileNames: "chunks/[name]-[hash].js",
    keepNames: true,
    comments: false,
    codeSplitting: { groups: Object.entries(CHUNKS).map(([name, test]) => ({ name, test })) },
  },
});
chmodSync(bin.kingpost, 0o755);
execSync("tsc --emitDeclarationOnly --noCheck", { stdio: "inherit" });
