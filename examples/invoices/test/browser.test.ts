import { dataSourceOf } from "kingpost/db";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { describeInBrowser, launchBrowser } from "../../../test/support/browser.js";
import { type Served, serveFolder } from "../../../test/support/server.js";
import { DEMO, FOLDER, fixToday } from "./setting.js";

describeInBrowser("invoices in Chromium", () => {
  let browser: Browser;
  let served: Served;

  fixToday();
  beforeAll(async () => {
    served = await serveFolder(FOLDER, { dataSources: { default: "sqlite::memory:" } });
    browser = await launchBrowser();
  });
  afterAll(async () => {
    await browser?.close();
    await served?.close();
  });

  const save = (page: Page) => page.getByRole("button", { name: "Save invoice" });
  const line = (page: Page, number: number) => page.getByRole("group", { name: `Line ${number}` });
  const focusedName = (page: Page) => page.locator(":focus").getAttribute("name");
  const countOf = async (description: string) =>
    (await dataSourceOf(served.app.context).query("select 1 from invoice_lines where description = ?", [description]))
      .length;

  /** Logs in by keyboard. A script's error or an alert fails the test. */
  async function open(path: string, options = {}) {
    const context = await browser.newContext({ locale: "en", ...options });
    const page = await context.newPage();
    const surprises = [];
    page.on("pageerror", (error) => surprises.push(error.message));
    page.on("dialog", (dialog) => surprises.push(dialog.message()) && dialog.dismiss());
    onTestFinished(async () => {
      await context.close();
      expect(surprises).toEqual([]);
    });
    await page.goto(served.url + path);
    await page.locator("#username").fill(DEMO.username);
    await page.keyboard.press("Tab");
    await page.keyboard.type(DEMO.password);
    await page.keyboard.press("Enter");
    await page.waitForURL(served.url + path);
    return page;
  }

  async function fillInvoice(page: Page, description: string) {
    await page.getByLabel("Customer").selectOption("Café Étoile");
    await line(page, 1).getByLabel("Description").fill(description);
    await line(page, 1).getByLabel("Unit price").fill("100");
  }

  test("errors appear beside their fields without a request, and go when they are corrected", async () => {
    const page = await open("/invoice/edit.do?number=1006");
    const posts = [];
    page.on("request", (request) => request.method() === "POST" && posts.push(request.url()));
    await line(page, 1).getByLabel("Quantity").fill("many");
    await line(page, 2).getByLabel("Quantity").fill("0");
    await page.getByLabel("Paid so far").fill("");
    await save(page).click();
    const quantity = "Enter a number from 0.01 to 9999.99.";
    expect(await page.locator(".field-error").allTextContents()).toEqual([quantity, quantity, "Fill in this field."]);
    expect(await focusedName(page)).toBe("lines[0].quantity");
    expect(await page.locator(":focus").getAttribute("aria-describedby")).toBe("lines[0].quantity-errors");

    await line(page, 1).getByLabel("Quantity").fill("1");
    await line(page, 2).getByLabel("Quantity").fill("1");
    await save(page).click();
    expect(await page.locator(".field-error").allTextContents()).toEqual(["Fill in this field."]);
    expect(posts).toEqual([]);

    await page.keyboard.type("56.40");
    await page.keyboard.press("Enter");
    expect(await page.locator("#amount-due").textContent()).toBe("€1,800.00");
  });

  test("the customer form is checked in the visitor's language", async () => {
    const page = await open("/customer/edit.do?id=1", { locale: "de" });
    await page.context().setOffline(true);
    await page.getByLabel("E-Mail").fill("post");
    await page.keyboard.press("Enter");
    expect(await page.locator("#email-errors").textContent()).toBe("Geben Sie eine Adresse wie name@example.org ein.");
  });

  test("an error that only the server finds gets the cursor too", async () => {
    const page = await open("/invoice/new.do");
    await fillInvoice(page, "Overpaid");
    await page.getByLabel("Paid so far").fill("500");
    await save(page).click();
    await page.locator("#paid[aria-invalid]:focus").waitFor();
    expect(await page.locator("#paid-errors").textContent()).toBe("This is more than the total of the invoice.");
  });

  test.each([true, false])("lines are added to an unfinished form and removed; scripts: %s", async (scripts) => {
    const page = await open("/invoice/new.do", { javaScriptEnabled: scripts });
    await page.getByRole("button", { name: "Add a line" }).click();
    await line(page, 2).locator(":focus").fill(`Second, ${scripts}`);
    await line(page, 2).getByLabel("Unit price").fill("10");
    await page.getByRole("button", { name: "Remove line 1" }).click();
    await page.waitForURL(/removeLine/);
    await page.getByLabel("Customer").selectOption("Café Étoile");
    await line(page, 1).getByLabel("Quantity").press("Enter");
    expect(await page.locator("#amount-due").textContent()).toBe("€11.90");
    expect(await countOf(`Second, ${scripts}`)).toBe(1);
  });

  test("a double click saves one invoice", async () => {
    const page = await open("/invoice/new.do");
    await fillInvoice(page, "Double click");
    await save(page).dblclick();
    await page.getByRole("status").waitFor();
    expect(await countOf("Double click")).toBe(1);
  });

  test("a second click is refused while the answer to the first is on its way", async () => {
    const page = await open("/invoice/new.do");
    await fillInvoice(page, "Clicked twice");
    const { x, y } = await save(page).boundingBox();
    // The first answer never arrives, as on a slow line, so the second click is certain to be sent too.
    const firstSaved = new Promise((resolve) => {
      page.route("**/save.do", (route) => route.fetch({ maxRedirects: 0 }).then(resolve), { times: 1 });
    });
    await page.mouse.click(x + 5, y + 5);
    await firstSaved;
    await page.mouse.click(x + 5, y + 5);
    expect(await page.getByRole("alert").textContent()).toContain("already been sent");
    expect(await page.getByRole("status").textContent()).toContain("is saved");
    expect(await countOf("Clicked twice")).toBe(1);
  });

  test("neither a reload nor the back button saves an invoice again", async () => {
    const page = await open("/invoice/new.do");
    await fillInvoice(page, "Went back");
    await save(page).click();
    await page.waitForURL(/number=/);
    await page.reload();
    await page.goBack();
    expect(await line(page, 1).getByLabel("Description").inputValue()).toBe("Went back");
    await save(page).click();
    expect(await page.getByRole("alert").textContent()).toContain("already been sent");
    expect(await countOf("Went back")).toBe(1);
  });

  test("after logging out, the back button shows no data", async () => {
    const page = await open("/customers.do");
    await page.getByRole("button", { name: "Log out" }).click();
    await page.waitForURL(/login/);
    await page.goBack();
    expect(await page.locator("h1").textContent()).toBe("Log in");
  });

  test.each([320, 720, 970])("no page is wider than a screen of %i pixels", async (width) => {
    const page = await open("/invoices.do", { locale: "de", viewport: { width, height: 700 } });
    for (const path of ["invoices.do", "invoice.do?number=1003", "invoice/edit.do?number=1003", "customers.do"]) {
      await page.goto(`${served.url}/${path}`);
      const cutOff = await page
        .locator("html, .card")
        .evaluateAll((all) => all.some((one) => one.scrollWidth > one.clientWidth));
      expect(cutOff, path).toBe(false);
    }
  });
});
