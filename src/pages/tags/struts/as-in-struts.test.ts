import { readFileSync } from "node:fs";
import { expect, it } from "vitest";
import { sampleApplication } from "./fixtures/sample-application.js";

const application = await sampleApplication();
const recording = readFileSync(new URL("fixtures/as-in-struts.txt", import.meta.url), "utf8");

const cases = recording
  .split(/^=== /m)
  .slice(1)
  .map((text) => /^(.*?)\n(.*)\n--- (writes\n|fails)(.*)\n$/s.exec(text).slice(1));

it.each(cases)("%s", async (_title, source, outcome, expected) => {
  const { status, text } = await application.request(source, "q=outer");
  if (outcome === "fails") expect(status).toBe(500);
  else expect(text.replaceAll("\r", "␍")).toBe(expected);
});
