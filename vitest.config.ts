import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const source = fileURLToPath(new URL("src", import.meta.url));

export default defineConfig({
  resolve: {
    alias: [
      { find: /^kingpost$/, replacement: `${source}/index.ts` },
      { find: "kingpost/tags", replacement: `${source}/pages/tags/index.ts` },
      { find: /^kingpost\/(\w+)$/, replacement: `${source}/$1/index.ts` },
    ],
  },
  test: {
    include: ["{src,test,examples}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "**/fixtures/**"],
    env: { TZ: "UTC", KINGPOST_LOG: process.env.KINGPOST_LOG ?? "silent" },
    // By default one core is left idle, which on a small machine is half of it.
    maxWorkers: "100%",
    testTimeout: 60_000,
    hookTimeout: 120_000,
  },
});
