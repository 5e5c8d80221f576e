import { startApp } from "kingpost/testing";
import { afterAll, expect, test } from "vitest";

const app = await startApp(new URL("..", import.meta.url));
afterAll(app.close);

async function logIn(email: string, password: string) {
  const page = await app.visitor().get("/");
  return page.form("loginForm").fill({ email, password }).submit();
}

test("errors stand beside their fields, and what was typed is kept", async () => {
  const page = await logIn("demo", "");
  expect(page.text("#email-error")).toBe("Type an address such as name@example.org.");
  expect(page.text("#password-error")).toBe("Type your password.");
  expect(page.form("loginForm").value("email")).toBe("demo");
});

test("the right password leads to the welcome page, and a wrong one does not", async () => {
  expect((await logIn("demo@example.org", "kingpost")).text("h1")).toBe("Welcome, demo@example.org");
  expect((await logIn("demo@example.org", "guess")).text("h1")).toBe("That did not work");
});

test("the language follows the browser until the visitor chooses one", async () => {
  const page = await app.visitor({ "accept-language": "de" }).get("/");
  expect(page.text("h1")).toBe("Anmelden");
  expect((await page.form("languageForm").fill({ language: "English" }).submit()).text("h1")).toBe("Log in");
});
