import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, expect } from "vitest";
import { migrate } from "../../../src/migrate/migrate.js";

export const CONFORMANCE = fileURLToPath(new URL("../../../conformance", import.meta.url));

export const SUITES = readdirSync(CONFORMANCE).filter((name) => existsSync(join(CONFORMANCE, name, "cases.txt")));

/** The suites as Kingpost applications. Those in Java are migrated into a folder that lasts as long as the test file. */
export class SuiteApplications {
  readonly folder = mkdtempSync(join(tmpdir(), "kingpost-suites-"));

  constructor() {
    afterAll(() => rmSync(this.folder, { recursive: true, force: true }));
  }

  async folderOf(suite: string): Promise<string> {
    const source = join(CONFORMANCE, suite);
    if (existsSync(join(source, "src"))) return source;
    const migrated = join(this.folder, suite);
    const { methods, pages } = await migrate(source, migrated);
    expect([methods.translated, pages.translated]).toEqual([methods.total, pages.total]);
    return migrated;
  }
}
