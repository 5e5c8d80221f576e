import { startApp } from "kingpost/testing";
import { afterAll, expect, test } from "vitest";

const app = await startApp(new URL("..", import.meta.url));
afterAll(app.close);

async function greet(value: string) {
  const page = await app.visitor().get("/hello.htm");
  return page.form().fill({ value }).submit();
}

test("the start page leads to an empty form", async () => {
  const page = await app.visitor().get("/");
  expect([page.path, page.form().value("value"), page.text("#error")]).toEqual(["/hello.htm", "", ""]);
});

test("the injected service greets the name, as text", async () => {
  expect((await greet("Ann")).text("h1")).toBe("Hello Ann!");
  expect((await greet("<b>Zoë</b>")).text("h1")).toBe("Hello <b>Zoë</b>!");
});

test("a blank name shows the form again", async () => {
  const page = await greet(" ");
  expect([page.form().value("value"), page.text("#error")]).toEqual([" ", "Type your name."]);
});
