import { execSync } from "node:child_process";
import { chmodSync, readFileSync, rmSync } from "node:fs";
import { build } from "rolldown";

const { bin, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = [bin.kingpost, ...Object.values(exports)].flatMap((path) => /dist\/(.*)\.js$/.exec(path)?.[1] ?? []);

rmSync("dist", { recursive: true, force: true });
// Node starts much sooner, and in less memory, from a few files than from hundreds.
await build({
  input: Object.fromEntries(entries.map((entry) => [entry, `src/${entry}.ts`])),
  platform: "node",
  external: /^[^./]/,
  preserveEntrySignatures: "strict",
  output: { dir: "dist", chunkFileNames: "chunks/[name]-[hash].js", keepNames: true, comments: false },
});
chmodSync(bin.kingpost, 0o755);
execSync("tsc --emitDeclarationOnly --noCheck", { stdio: "inherit" });
