import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { KingpostConfig } from "kingpost";
import { afterAll, beforeAll, describe, it } from "vitest";
import { type Served, serveFolder } from "../server.js";
import { CONFORMANCE, type SuiteApplications } from "./applications.js";
import { type Case, detailsOf, parseCases } from "./cases.js";
import { expectRecorded, expectStated, type Recording } from "./expectations.js";
import { Visitor } from "./visitor.js";

/** Makes a test of each case of a suite. */
export function describeSuite(suite: string, applications: SuiteApplications, options: KingpostConfig = {}): void {
  const folder = join(CONFORMANCE, suite);
  const recordedFile = join(folder, "recorded.json");
  const recorded = existsSync(recordedFile) ? JSON.parse(readFileSync(recordedFile, "utf8")) : {};

  describe(suite, () => {
    let served: Served;
    beforeAll(async () => {
      served = await serveFolder(await applications.folderOf(suite), { ...options, contextPath: "/app" });
    });
    afterAll(() => served?.close());
    for (const one of parseCases(readFileSync(join(folder, "cases.txt"), "utf8"))) {
      it(one.name, () => replay(one, recorded[one.name] ?? [], served.url));
    }
  });
}

async function replay({ steps }: Case, recordings: readonly Recording[], url: string): Promise<void> {
  const visitors = new Map<string | undefined, Visitor>();
  for (const [index, step] of steps.entries()) {
    const [name] = detailsOf(step, "as");
    if (!visitors.has(name)) visitors.set(name, new Visitor(url));
    const reply = await visitors.get(name).take(step);
    if (detailsOf(step, "expect").length > 0) expectStated(reply, step);
    else expectRecorded(reply, recordings[index], step, url);
  }
}
