import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, describe, expect, vi } from "vitest";
import { SessionFormat } from "../src/sessions/format/session-format.js";
import { SUITES, SuiteApplications } from "./support/replay/applications.js";
import { describeSuite } from "./support/replay/suite.js";

const applications = new SuiteApplications();

// Between any two requests of a case, its session is written out and read again.
describe("on a shared session store", () => {
  const folder = mkdtempSync(join(tmpdir(), "kingpost-test-"));
  const sessionStore = `sqlite:${join(folder, "sessions.db")}?synchronous=off`;
  const read = vi.spyOn(SessionFormat.prototype, "read");
  afterAll(() => rmSync(folder, { recursive: true }));
  afterEach(() => {
    expect(read.mock.settledResults.flatMap(({ value }) => value.failures)).toEqual([]);
    read.mockClear();
  });
  for (const suite of SUITES) describeSuite(suite, applications, { sessionStore });
});
