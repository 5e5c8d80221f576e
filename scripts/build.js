import { execSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "rolldown";

const { bin, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = [bin.kingpost, ...Object.values(exports)].flatMap((path) => /dist\/(.*)\.js$/.exec(path)?.[1] ?? []);

/** Each takes all that its module imports, unless an earlier one has. The rest is split where it is imported lazily. */
const CHUNKS = {
  cli: /src\/cli\/run\.ts$/,
  core: /src\/index\.ts$/,
  tags: /src\/pages\/tags\/(bean|html|logic)\/index\.ts$/,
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

/** Node keeps each file's source, and a single character beyond Latin-1 doubles its size. */
const asciiOnly = {
  name: "ascii-only",
  generateBundle(_options, files) {
    const escaped = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
    for (const file of Object.values(files)) file.code = file.code.replace(/[\u0080-\uffff]/g, escaped);
  },
};

rmSync("dist", { recursive: true, force: true });
// Node starts much sooner, and in less memory, from a few files than from hundreds.
await build({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  platform: "node",
  plugins: [requirePackages, asciiOnly],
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
