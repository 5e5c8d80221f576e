import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { type Served, serveFolder } from "../../../test/support/server.js";
import { typeErrorsIn } from "../../migrate/fixtures/type-errors.js";
import { migrate } from "../../migrate/migrate.js";

const folder = mkdtempSync(join(tmpdir(), "kingpost-web-"));
let served: Served;

beforeAll(async () => {
  await migrate(join(import.meta.dirname, "fixtures/shop"), join(folder, "shop"));
  served = await serveFolder(join(folder, "shop"), {
    dataSources: { "jdbc/shop": `sqlite:${join(folder, "shop.db")}` },
  });
});

afterAll(async () => {
  await served?.close();
  rmSync(folder, { recursive: true });
});

async function textOf(reply) {
  const { status, text } = await reply;
  expect(status).toBe(200);
  return text.trim();
}

test("a request wrapper's Java collections reach the binder", async () => {
  expect(await textOf(served.client().post("/trimmed/echo.do", "name=+Ann+"))).toBe("[Ann] [name] 1");
});

test("a request wrapper replaces the body", async () => {
  const request = { method: "POST", headers: { "content-type": "text/plain" }, body: " Ann " };
  expect(await textOf(served.client().send("/trimmed/read.do", request))).toBe("[Ann]");
});

test("a response wrapper captures a page and a static file", async () => {
  expect(await textOf(served.client().get("/loud/hello.jsp"))).toBe("HELLO");
  expect(await textOf(served.client().get("/loud/bye.txt"))).toBe("BYE");
});

test("an upload is read as a stream, as bytes and through the multipart handler", async () => {
  const body = '--b\r\nContent-Disposition: form-data; name="file"; filename="a.txt"\r\n\r\none\ntwo\r\n--b--\r\n';
  const headers = { "content-type": "multipart/form-data; boundary=b" };
  expect(await textOf(served.client().send("/upload.do", { method: "POST", headers, body }))).toBe("one 7 [file]");
});

test("a download comes from a Java stream", async () => {
  expect([...(await served.client().get("/download.do")).bytes]).toEqual([200, 1]);
});

test("JNDI leads to a data source, and names those that exist", async () => {
  expect(await textOf(served.client().get("/count.do"))).toBe(
    "42\nName [jdbc/other] is not bound. The application's data sources are: jdbc/shop.",
  );
});

test("a subclass of one of Struts' tags changes its attributes", async () => {
  expect(await textOf(served.client().get("/money.jsp"))).toBe(
    '<input type="text" name="price" size="8" value="5" class="money price">Shop 7',
  );
});

test("subclasses of Struts' tags use its helpers, and keep attributes that HTML5 also has", async () => {
  expect((await textOf(served.client().get("/helpers.jsp?who=ann"))).split("\n")).toEqual([
    '<input type="text" name="city" value="" placeholder="Oslo">*city',
    '<hr class="thin" onclick="fold()">',
    "yes",
  ]);
});

test("a mapping that a plug-in added runs, and uses Struts' utility classes", async () => {
  const lines = (await textOf(served.client().get("/links.do?buy.x=3"))).split("\n");
  expect(lines).toEqual(["base", "true", "/money.jsp", "/links.do", expect.stringMatching(/\/a\.do$/), "[]", "shop"]);
});

test("Struts' utilities work out a link's parameters, and find or make a mapping's form", async () => {
  const lines = (await textOf(served.client().get("/utilities.jsp"))).split(/\r?\n/);
  expect(lines).toEqual(["/a?id=1&id=2", "null", "false", "true"]);
});

test("a servlet's init(config) leads to init(), and works without it too", async () => {
  expect(await textOf(served.client().get("/later"))).toBe("before later after");
  expect(await textOf(served.client().get("/start"))).toBe("before after");
});

test("the translation passes the type checker", { timeout: 300_000 }, () => {
  expect(typeErrorsIn(folder)).toEqual([]);
});
