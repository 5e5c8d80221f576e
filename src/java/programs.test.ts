import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Served, serveFolder } from "../../test/support/server.js";
import { typeErrorsIn } from "../migrate/fixtures/type-errors.js";
import { migrate } from "../migrate/migrate.js";

const PROGRAMS = join(import.meta.dirname, "fixtures/programs");
const names = readdirSync(PROGRAMS)
  .filter((file) => file.endsWith(".txt"))
  .map((file) => file.replace(".txt", ""));

const folder = mkdtempSync(join(tmpdir(), "kingpost-programs-"));
const output = join(folder, "output/programs");
let served: Served;

beforeAll(async () => {
  const webapp = join(folder, "source/webapp");
  mkdirSync(join(webapp, "WEB-INF"), { recursive: true });
  cpSync(PROGRAMS, join(webapp, "WEB-INF/src"), { recursive: true });
  writeFileSync(join(webapp, "WEB-INF/struts-config.xml"), "<struts-config/>");
  for (const name of names) {
    const page = `<%@ page import="${name}" %><% new ${name}().printTo(response.getWriter()); %>`;
    writeFileSync(join(webapp, `${name}.jsp`), page);
  }
  await migrate(join(folder, "source"), output);
  served = await serveFolder(output);
});

afterAll(async () => {
  await served?.close();
  rmSync(folder, { recursive: true });
});

test.each(names)("the translation of %s prints what Java printed", async (name) => {
  const { text } = await served.client().get(`/${name}.jsp`);
  expect(text).toBe(readFileSync(join(PROGRAMS, `${name}.txt`), "latin1"));
});

test("the translations pass the type checker", { timeout: 300_000 }, () => {
  expect(typeErrorsIn(dirname(output))).toEqual([]);
});
