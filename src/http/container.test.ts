import { describe, expect, it } from "vitest";
import { classFile, oneAction, strutsConfig, webXml } from "../../test/support/actions.js";
import { serveFiles } from "../../test/support/server.js";

const servletAt = (
  pattern,
  className,
) => `<servlet><servlet-name>s</servlet-name><servlet-class>${className}</servlet-class></servlet>
  <servlet-mapping><servlet-name>s</servlet-name><url-pattern>${pattern}</url-pattern></servlet-mapping>`;
const FILTER = `<filter><filter-name>f</filter-name><filter-class>demo.Filter</filter-class></filter>
  <filter-mapping><filter-name>f</filter-name><url-pattern>/*</url-pattern></filter-mapping>`;

describe("a plain servlet", () => {
  const files = {
    ...webXml(servletAt("/api/*", "demo.Api")),
    ...classFile(
      "Api",
      `extends kp.HttpServlet {
        doGet(request, response) { response.getWriter().print("got"); }
        async doPut(request, response) { response.getWriter().print((await request.readText()).length); }
        doDelete(request, response) { response.setStatus(204); }
      }`,
    ),
  };

  it("answers the methods that it has, and lists them when it refuses another", async () => {
    const client = (await serveFiles(files)).client();
    expect(await client.send("/api", { method: "HEAD" })).toMatchObject({
      text: "",
      headers: { "content-length": "3" },
    });
    expect(await client.send("/api", { method: "PUT", body: "grün" })).toMatchObject({ text: "4" });
    expect(await client.send("/api", { method: "DELETE" })).toMatchObject({ status: 204 });
    expect(await client.post("/api")).toMatchObject({
      status: 405,
      headers: { allow: "GET, HEAD, PUT, DELETE, OPTIONS" },
    });
  });

  it("refuses a body of unstated length as soon as it passes the limit", async () => {
    const client = (await serveFiles(files, { limits: { formBytes: 10 } })).client();
    const reply = await client.send("/api", {
      method: "PUT",
      headers: { "transfer-encoding": "chunked" },
      body: "x".repeat(11),
    });
    expect(reply).toMatchObject({ status: 413, text: expect.stringContaining("formBytes") });
  });
});

describe("a filter", () => {
  it("can capture and change the output through a wrapper", async () => {
    const filter = `{ async doFilter(request, response, chain) {
      let text = "";
      const writer = new (class extends kp.ResponseWriter { write(more) { text += more; } })();
      await chain.doFilter(request, new (class extends kp.HttpResponseWrapper { getWriter() { return writer; } })(response));
      response.getWriter().print(text.toUpperCase());
    } }`;
    const files = { ...oneAction('return new kp.ActionForward("/a.jsp");'), "webapp/a.jsp": "page" };
    const client = (await serveFiles({ ...files, ...webXml(FILTER), ...classFile("Filter", filter) })).client();
    expect((await client.get("/go.do")).text).toBe("PAGE");
  });

  it("that forgets to await the chain does not cut the response short", async () => {
    const files = { ...oneAction('await new Promise((r) => setTimeout(r, 5)); say("late");'), ...webXml(FILTER) };
    const served = await serveFiles({
      ...files,
      ...classFile("Filter", "{ doFilter(a, b, chain) { chain.doFilter(a, b); } }"),
    });
    expect((await served.client().get("/go.do")).text).toBe("late");
  });
});

describe("static files", () => {
  const files = { "webapp/a b.txt": "0123456789", "webapp/part.jspf": "source", "webapp/docs/index.html": "docs" };

  it("answer conditions and ranges", async () => {
    const client = (await serveFiles(files)).client();
    const { headers } = await client.get("/a%20b.txt");
    expect(await client.get("/a%20b.txt", { "if-none-match": headers.etag })).toMatchObject({ status: 304, text: "" });
    expect(await client.get("/a%20b.txt", { range: "bytes=2-4" })).toMatchObject({ status: 206, text: "234" });
  });

  it("do not include fragments of pages, and a folder's redirect stays on the site", async () => {
    const client = (await serveFiles(files)).client();
    expect((await client.get("/part.jspf")).status).toBe(404);
    expect((await client.get("//example.org/../docs")).headers.location).toBe("/docs/");
  });
});

describe("form input", () => {
  const ECHO = oneAction('response.setContentType("text/plain;charset=UTF-8"); say(request.getParameter("q"));');

  it("is read in the encoding of most pages, unless the request or the settings name another", async () => {
    const files = { ...ECHO, "webapp/a.jsp": '<%@ page contentType="text/html; charset=GBK" %>' };
    const client = (await serveFiles(files)).client();
    const stated = { "content-type": "application/x-www-form-urlencoded; charset=UTF-8" };
    const replies = [
      await client.post("/go.do", "q=%C9%CC%C6%B7"),
      await client.get("/go.do?q=%C9%CC%C6%B7"),
      await client.get("/go.do?q=%E5%95%86%E5%93%81"),
      await client.post("/go.do", "q=%E5%95%86%E5%93%81", stated),
    ];
    expect(replies.map(({ text }) => text)).toEqual(["商品", "商品", "商品", "商品"]);
    const latin1 = (await serveFiles(files, { requestEncoding: "ISO-8859-1" })).client();
    expect((await latin1.post("/go.do", "q=%FC")).text).toBe("ü");
  });

  it("is read in the controller's encoding where the pages name none", async () => {
    const controller = '<controller contentType="text/html;charset=GBK"/>';
    const files = { ...ECHO, ...strutsConfig('<action path="/go" type="demo.Go"/>', controller), "webapp/a.jsp": "" };
    expect((await (await serveFiles(files)).client().post("/go.do", "q=%C9%CC%C6%B7")).text).toBe("商品");
  });

  it("may come from another site only if that is trusted", async () => {
    const client = (await serveFiles(ECHO, { trustedOrigins: ["https://pay.example.org"] })).client();
    const from = async (origin) => (await client.post("/go.do", "", { origin, "sec-fetch-site": "cross-site" })).status;
    expect([await from("https://pay.example.org"), await from("https://example.org")]).toEqual([200, 403]);
  });
});

describe("a failure", () => {
  it("after the response has begun cuts the connection, and the next request is served", async () => {
    const body = 'say("begun"); if (request.getParameter("fail")) { response.flushBuffer(); throw new Error("late"); }';
    const client = (await serveFiles(oneAction(body))).client();
    await expect(client.get("/go.do?fail=1")).rejects.toMatchObject({ code: "ECONNRESET" });
    expect((await client.get("/go.do")).text).toBe("begun");
  });

  it("of the error page itself gives the plain page", async () => {
    const errorPage = "<error-page><error-code>500</error-code><location>/go.do</location></error-page>";
    const client = (await serveFiles({ ...oneAction('throw "private";'), ...webXml(errorPage) })).client();
    const { status, text } = await client.get("/go.do");
    expect([status, text.includes("private")]).toEqual([500, false]);
  });
});

it("answers 503 to a request that runs too long, and frees its session", async () => {
  const files = oneAction('if (request.getParameter("hang")) await new Promise(() => {}); say("fine");');
  const client = (await serveFiles(files, { limits: { requestSeconds: 1 } })).client();
  await client.get("/go.do");
  expect([(await client.get("/go.do?hang=1")).status, (await client.get("/go.do")).text]).toEqual([503, "fine"]);
});

it("has a health endpoint that starts no session", async () => {
  const client = (await serveFiles({}, { contextPath: "/app" })).client();
  expect(await client.get("/-/health")).toMatchObject({ status: 200, text: '{"status":"up"}\n' });
  expect(client.cookies.size).toBe(0);
});

it("takes scheme, host and client address from a trusted proxy only", async () => {
  const files = oneAction('say(request.getRequestURL() + " " + request.getRemoteAddr());');
  const headers = {
    host: "inner",
    "x-forwarded-proto": "https",
    "x-forwarded-host": "shop.example.org",
    "x-forwarded-for": "192.0.2.1, 192.0.2.2, 127.0.0.9",
  };
  const replyWith = async (options) => (await serveFiles(files, options)).client().get("/go.do", headers);
  const proxied = await replyWith({ trustedProxies: ["127.0.0.0/8"] });
  expect(proxied.text).toBe("https://shop.example.org/go.do 192.0.2.2");
  expect(proxied.headers["set-cookie"][0]).toContain("; Secure");
  expect((await replyWith({})).text).toBe("http://inner/go.do 127.0.0.1");
});
