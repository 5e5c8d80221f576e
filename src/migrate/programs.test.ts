import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { type App, createApp } from "kingpost";
import { afterAll, beforeAll, expect, it } from "vitest";
import { environmentOf } from "../app/environment.js";
import { typeErrorsIn } from "./fixtures/type-errors.js";
import { migrate } from "./migrate.js";
import type { MigrationReport } from "./report/build-report.js";

// Each X.java has a `run(Out)`, and X.txt holds what that prints on OpenJDK 17.
const PROGRAMS = fileURLToPath(new URL("fixtures/programs", import.meta.url));
const names = readdirSync(PROGRAMS).flatMap((file) => /^(\w+)\.txt$/.exec(file)?.[1] ?? []);

const scratch = mkdtempSync(join(tmpdir(), "kingpost-programs-"));
let report: MigrationReport;
let app: App;

beforeAll(async () => {
  cpSync(PROGRAMS, join(scratch, "java/src/programs"), { recursive: true });
  mkdirSync(join(scratch, "java/web/WEB-INF"), { recursive: true });
  writeFileSync(join(scratch, "java/web/WEB-INF/struts-config.xml"), "<struts-config/>");
  report = await migrate(join(scratch, "java"), join(scratch, "migrated/programs"));
  app = await createApp(join(scratch, "migrated/programs"));
});

afterAll(async () => {
  await app?.close();
  rmSync(scratch, { recursive: true, force: true });
});

it.each(names)("%s prints what it does in Java", async (name) => {
  const { classes } = environmentOf(app.context);
  const out = new (await classes.load("programs.Out"))();
  await (await classes.load(`programs.${name}`)).run(out);
  expect(out.toString()).toBe(readFileSync(join(PROGRAMS, `${name}.txt`), "utf8"));
});

it("translates all of them into TypeScript that the compiler accepts", () => {
  expect(report.causes).toEqual([]);
  expect(typeErrorsIn(join(scratch, "migrated"))).toEqual([]);
});
