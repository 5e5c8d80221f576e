import { readFileSync } from "node:fs";
import { startApp, type TestApp } from "kingpost/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { DEMO, FOLDER, fixToday, loggedIn } from "./setting.js";

const PUBLIC = ["/login", "/login/submit", "/language", "/rules"];
const config = readFileSync(`${FOLDER}/webapp/WEB-INF/struts-config.xml`, "utf8");
const actions = Array.from(config.matchAll(/<action path="([^"]+)"/g), ([, path]) => path);

let app: TestApp;
fixToday();
beforeAll(async () => {
  app = await startApp(FOLDER, { dataSources: { default: "sqlite::memory:" } });
});
afterAll(() => app.close());

describe("the login", () => {
  test.each(actions.filter((path) => !PUBLIC.includes(path)))("guards %s", async (path) => {
    expect((await app.visitor().post(`${path}.do`)).text("h1")).toBe("Log in");
  });

  test("shows credentials that work, and then leads to the page that was asked for", async () => {
    const login = await app.visitor().get("/invoice.do?number=1006");
    const [username, password] = login.texts("kbd");
    const retry = await login.form("loginForm").fill({ username, password: "guess" }).submit();
    expect((await retry.form("loginForm").fill({ password }).submit()).text("h1")).toBe("Invoice INV-01006");
  });

  test.each([
    ["demo", "guess"],
    ["nobody", "kingpost"],
  ])("refuses %s with %s in the same words", async (username, password) => {
    const page = await app.visitor().post("/login/submit.do", { username, password });
    expect(page.text("[role=alert]")).toBe("The user name or the password is wrong.");
    expect(page.form("loginForm").value("password")).toBe("");
  });

  test("gives the session a new id", async () => {
    const visitor = app.visitor();
    const login = await visitor.get("/login.do");
    const [cookie] = login.headers["set-cookie"][0].split(";");
    expect((await login.form("loginForm").fill(DEMO).submit()).text("h1")).toBe("Invoices");
    expect((await app.visitor({ cookie }).get("/invoices.do")).text("h1")).toBe("Log in");
  });

  test.each(["//elsewhere.example/a.do", "https://elsewhere.example/a.do", "/WEB-INF/web.xml"])(
    "does not lead on to %s",
    async (returnTo) => {
      expect((await app.visitor().post("/login/submit.do", { ...DEMO, returnTo })).path).toBe("/invoices.do");
    },
  );

  test("ends by a POST, and not by a link", async () => {
    const visitor = await loggedIn(app);
    expect((await visitor.get("/logout.do")).status).toBe(405);
    const page = await (await visitor.get("/invoices.do")).form("logoutForm").submit();
    expect(page.text("[role=status]")).toBe("You are logged out.");
    expect((await visitor.get("/invoices.do")).text("h1")).toBe("Log in");
  });
});

describe("the language", () => {
  test("follows the browser, with its amounts and dates, until the visitor chooses", async () => {
    const german = await (await loggedIn(app, { "accept-language": "de-CH" })).get("/invoice.do?number=1006");
    expect(german.attribute("html", "lang")).toBe("de");
    expect(german.texts("h1, #due-on, #amount-due")).toEqual(["Rechnung INV-01006", "08.02.2031", "4.819,50 €"]);
    expect((await german.follow("Bearbeiten")).form("invoiceForm").value("lines[1].quantity")).toBe("1,5");
    const english = await german.form("languageForm").submit();
    expect(english.texts("h1, #due-on, #amount-due")).toEqual(["Invoice INV-01006", "8 Feb 2031", "€4,819.50"]);
  });

  test("is English throughout for a browser that asks for neither", async () => {
    const page = await (await loggedIn(app, { "accept-language": "fr" })).get("/invoice.do?number=1006");
    expect(page.texts("h1, #due-on, #amount-due")).toEqual(["Invoice INV-01006", "8 Feb 2031", "€4,819.50"]);
  });
});

test.each([
  ["/invoice.do?number=42", 404, "There is no invoice INV-00042."],
  ["/invoice/edit.do?number=123456", 404, "There is no invoice INV-123456."],
  ["/invoice.do?number=x", 404, "There is no invoice"],
  ["/customer/edit.do?id=4200", 404, "There is no customer 4200."],
  ["/nothing.do", 404, "There is no page at this address."],
  ["/WEB-INF/pages/invoices.jsp", 404, "There is no page at this address."],
  ["/invoices.do?text=%00", 400, "Nothing was changed."],
])("%s is a %i in the application's own layout", async (path, status, text) => {
  const page = await (await loggedIn(app)).get(path);
  expect([page.status, page.text("main"), page.text(".user")]).toEqual([status, expect.stringContaining(text), "Demo"]);
});

test("every link and button stays below a context path", async () => {
  const below = await startApp(FOLDER, { contextPath: "/billing", dataSources: { default: "sqlite::memory:" } });
  const list = await (await loggedIn(below)).get("/");
  const editor = await (await (await list.follow("INV-01006")).follow("Edit")).form("invoiceForm").submit("Add a line");
  await below.close();
  expect(editor.texts("legend")).toHaveLength(3);
  expect(list.html + editor.html).not.toMatch(/(href|src|action)="(?!\/billing\/|#)/);
});
