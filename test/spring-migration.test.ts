import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startApp } from "kingpost/testing";
import { afterAll, expect, test } from "vitest";
import { typeErrorsIn } from "../src/migrate/fixtures/type-errors.js";
import { migrate } from "../src/migrate/migrate.js";

const scratch = mkdtempSync(join(tmpdir(), "kingpost-spring-"));
const folder = join(scratch, "library");
const report = await migrate(fileURLToPath(new URL("fixtures/spring-library", import.meta.url)), folder);
const app = await startApp(folder);
afterAll(async () => {
  await app.close();
  rmSync(scratch, { recursive: true });
});

async function add(fields) {
  const list = await app.visitor().get("/list.do");
  return (await list.follow("Add")).form().fill(fields).submit();
}

test("all of it is translated, into TypeScript that the compiler accepts", () => {
  expect([report.methods.translated, report.pages.translated]).toEqual([report.methods.total, report.pages.total]);
  expect(typeErrorsIn(scratch)).toEqual([]);
});

test("a delegated action and a supported one reach the service, which has set itself up", async () => {
  expect((await app.visitor().get("/list.do")).texts("li")).toEqual(["Walden x3", "Emma x2"]);
  expect((await app.visitor().get("/statistics.do?method=count")).html).toBe("There are 2 titles.");
});

test("values from the XML become Java's types, and choose among its constructors", async () => {
  const { html } = await app.visitor().get("/rules.htm");
  expect(html).toBe("branch 2; library.Book; 7; [Tue, Mon, Fri]; south; 12; 1; 2.0");
});

test("the form comes back with the bundle's messages and with what was typed", async () => {
  const page = await add({ title: " ", copies: "<many>", published: "soon" });
  expect(page.text("h1")).toBe("Add to 2 titles");
  expect(page.texts("li")).toEqual(["The number of copies is a number.", "Write 31.12.1999.", "A book needs a title."]);
  expect([page.form().value("copies"), page.attribute("[name=title]", "class")]).toEqual(["<many>", "wrong"]);

  const again = await page.form().fill({ title: "Ulysses", copies: "10", published: "2.2.1922" }).submit();
  expect([again.texts("li"), again.form().value("published")]).toEqual([["At most 9 copies."], "02.02.1922"]);
  expect((await add({ title: "Secret" })).texts("li")).toEqual(["This book is not wanted."]);
});

test("a valid book is saved, without the field that the binder disallows", async () => {
  const fields = { title: "Kim & Co", copies: "4", _lendable: "", approved: "true" };
  const page = await app.visitor().post("/add.htm", fields);
  expect([page.path, page.texts("li").at(-1)]).toEqual(["/list.do?added=Kim+%26+Co", "Kim & Co x4, reading room"]);
});
