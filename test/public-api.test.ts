import { expect, it } from "vitest";
import manifest from "../package.json" with { type: "json" };

const ENTRIES = Object.keys(manifest.exports)
  .filter((entry) => !entry.endsWith(".json"))
  .map((entry) => entry.replace(".", "kingpost"));

// A name that has been released stays for good, so none comes or goes without a change to this list.
it("exports the names in public-api.txt, and no others", async () => {
  const lines = [];
  for (const entry of ENTRIES) {
    const names = Object.keys(await import(entry)).sort();
    lines.push(entry, ...names.map((name) => `  ${name}`));
  }
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot("public-api.txt");
});
