import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, expect, it } from "vitest";
import { typeErrorsIn } from "../src/migrate/fixtures/type-errors.js";
import { migrate } from "../src/migrate/migrate.js";
import { describeSuite } from "./support/replay/suite.js";

const SUITES = [
  "java",
  "jdbc",
  "controller",
  "path-mapping",
  "forms",
  "guards",
  "pages",
  "tags",
  "tiles",
  "validator",
  "invoices",
];

const scratch = mkdtempSync(join(tmpdir(), "kingpost-migrated-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

for (const suite of SUITES) {
  describeSuite(suite, async (folder) => {
    const { methods, pages } = await migrate(folder, join(scratch, suite));
    expect([methods.translated, pages.translated]).toEqual([methods.total, pages.total]);
    return join(scratch, suite);
  });
}

it("writes TypeScript that the compiler accepts", () => {
  expect(typeErrorsIn(scratch)).toEqual([]);
});
