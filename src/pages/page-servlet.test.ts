import { writeFileSync } from "node:fs";
import iconv from "iconv-lite";
import { expect, it } from "vitest";
import { serveFiles } from "../../test/support/server.js";

const SILENT = { logLevels: { root: "silent" } };

it("starts a session for a page, unless the page declines", async () => {
  const { client } = await serveFiles({ "webapp/a.jsp": "a", "webapp/b.jsp": '<%@ page session="false" %>b' });
  expect((await client().get("/a.jsp")).headers["set-cookie"]).toHaveLength(1);
  expect((await client().get("/b.jsp")).headers["set-cookie"]).toBeUndefined();
});

it("evaluates a page's declarations once, even for requests that arrive together", async () => {
  const { client } = await serveFiles({ "webapp/a.jsp": "<%! let visits = 0; %><%= ++visits %>" });
  const replies = await Promise.all([1, 2, 3].map(() => client().get("/a.jsp")));
  expect(replies.map(({ text }) => text).sort()).toEqual(["1", "2", "3"]);
});

it("tries a broken page again", async () => {
  const { app, client } = await serveFiles({ "webapp/a.jsp": "before ${1 +}" }, SILENT);
  expect(await client().get("/a.jsp")).toMatchObject({ status: 500, text: expect.not.stringContaining("before") });
  writeFileSync(app.context.getRealPath("/a.jsp"), "${1 + 1}");
  expect((await client().get("/a.jsp")).text).toBe("2");
});

it("does not go round in circles when an error page fails and names itself", async () => {
  const { client } = await serveFiles({ "webapp/a.jsp": '<%@ page errorPage="a.jsp" %>${1 % 0}' }, SILENT);
  expect((await client().get("/a.jsp")).status).toBe(500);
});

it("ignores expressions under a web.xml older than 2.4", async () => {
  const { client } = await serveFiles({
    "webapp/WEB-INF/web.xml":
      '<!DOCTYPE web-app PUBLIC "-//Sun Microsystems, Inc.//DTD Web Application 2.3//EN" "x"><web-app/>',
    "webapp/a.jsp": '<%@ taglib prefix="c" uri="http://java.sun.com/jstl/core" %>${1} <c:out value="${param.q}"/>',
  });
  expect((await client().get("/a.jsp?q=%24%7B2%7D")).text).toBe("${1} ${2}");
});

it("lets jsp:setProperty copy only public properties, and refuses text that does not convert", async () => {
  const { client } = await serveFiles(
    {
      "src/Box.ts": `export class Box { size: int = 0; private secret = "kept"; readonly id = "1";
        toString() { return [this.size, this.secret, this.id].join(); } }`,
      "webapp/a.jsp": '<jsp:useBean id="b" class="Box"/><jsp:setProperty name="b" property="*"/>${b}',
    },
    SILENT,
  );
  expect((await client().get("/a.jsp?size=2&secret=x&id=x&toString=x&__proto__=x")).text).toBe("2,kept,1");
  expect(await client().get("/a.jsp?size=2x")).toMatchObject({ status: 400, text: expect.stringContaining("size") });
});

it.each([
  ["UTF-8", "plain"],
  ["UTF-8", "été 😀"],
  ["UTF-16", "été 😀"],
])("sends a long page whole, in %s: %s", async (charset, word) => {
  const { url } = await serveFiles({
    "webapp/a.jsp": `<%@ page contentType="text/plain;charset=${charset}" pageEncoding="UTF-8" %><%
      for (let round = 0; round < 20000; round++) { %>dropped<% } out.clear();
      for (const unit of "${word}".repeat(30000).split("")) pageContext.write(unit); %>`,
  });
  const reply = await fetch(`${url}/a.jsp`);
  const bytes = Buffer.from(await reply.arrayBuffer());
  expect(reply.headers.get("content-length")).toBe(String(bytes.length));
  const text = charset === "UTF-8" ? bytes.toString() : iconv.decode(bytes, charset);
  expect(text === word.repeat(30000)).toBe(true);
});
