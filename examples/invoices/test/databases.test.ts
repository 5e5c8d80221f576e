import { startApp } from "kingpost/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { restored, servers, startRelay } from "../../../src/db/fixtures/databases.js";
import { FOLDER, fixToday, loggedIn } from "./setting.js";

fixToday();

async function start(url: string) {
  const app = await startApp(FOLDER, { dataSources: { default: url } });
  onTestFinished(app.close);
  return app;
}

test("a database of release 0.1 opens, with its user, its invoices and its next number", async () => {
  const scratch = await restored(new URL("fixtures/release-0.1.sql", import.meta.url));
  onTestFinished(scratch.drop);

  const visitor = await loggedIn(await start(scratch.url));
  const page = await visitor.get("/invoice.do?number=1003");
  expect(page.texts("#due-on, #amount-due")).toEqual(["29 Oct 2026", "€4,592.60"]);
  const editor = await visitor.get("/invoice/new.do?customerId=1");
  const form = editor.form("invoiceForm").fill({ "lines[0].description": "Shelf", "lines[0].unitPrice": "1" });
  expect((await form.submit()).text("h1")).toBe("Invoice INV-01013");
});

for (const { name, available, create } of servers) {
  describe.runIf(available)(`on ${name}`, () => {
    test("an outage is explained, and the visitor carries on after it", async () => {
      const scratch = await create();
      onTestFinished(scratch.drop);
      const relay = await startRelay(scratch.url);
      onTestFinished(relay.down);
      const visitor = await loggedIn(await start(relay.url));
      await relay.down();
      const page = await visitor.get("/invoices.do");
      expect([page.status, page.text("h1")]).toEqual([503, "Not available just now"]);
      await relay.up();
      expect((await page.follow("Go to the invoices")).texts("tbody tr")).toHaveLength(10);
    });
  });
}
