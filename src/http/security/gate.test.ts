import { describe, expect, it } from "vitest";
import { actionFile, strutsConfig, webXml } from "../../../test/support/actions.js";
import { serveFiles } from "../../../test/support/server.js";

const roles = (...names) =>
  `<auth-constraint>${names.map((name) => `<role-name>${name}</role-name>`).join("")}</auth-constraint>`;
const constraint = (pattern, demand, methods = "") => `<security-constraint>
  <web-resource-collection><url-pattern>${pattern}</url-pattern>${methods}</web-resource-collection>${demand}
</security-constraint>`;

const USERS = { ann: ["admin"], bob: ["clerk"] };
const byHeader = (request) => {
  const name = request.getHeader("x-user");
  return name && { name, roles: USERS[name] };
};
const byPassword = async (_, credentials) =>
  credentials?.password === "right" ? { name: credentials.name, roles: USERS[credentials.name] } : null;

async function clientOf(security, options = {}) {
  const files = {
    ...actionFile("Go", 'say(request.getRemoteUser() + " " + request.isUserInRole("admin"));'),
    ...strutsConfig('<action path="/**" type="demo.Go"/>'),
    ...webXml(security),
    "webapp/admin/report.txt": "report",
    "webapp/docs/index.jsp": "docs",
    "webapp/login.jsp": "login page",
    "webapp/wrong.jsp": "wrong password",
  };
  return (await serveFiles(files, options)).client();
}

describe("a security constraint", () => {
  it("admits only its roles, however the path is spelt", async () => {
    const client = await clientOf(constraint("/admin/*", roles("admin")), { authenticate: byHeader });
    for (const path of ["/admin/a.do", "/admin/report.txt", "/x/../admin/a.do", "/admin;x/a.do", "//%61dmin/a.do"]) {
      const statusFor = async (headers) => (await client.get(path, headers)).status;
      expect(
        [await statusFor({}), await statusFor({ "x-user": "bob" }), await statusFor({ "x-user": "ann" })],
        path,
      ).toEqual([403, 403, 200]);
    }
    expect((await client.get("/open.do", { "x-user": "ann" })).text).toBe("ann true");
  });

  it("denies everyone when nothing can say who they are", async () => {
    const client = await clientOf(constraint("/admin/*", roles("admin")));
    expect([(await client.get("/admin/a.do")).status, (await client.get("/open.do")).status]).toEqual([403, 200]);
  });

  it("yields to a more exact pattern, and guards a welcome file and HEAD", async () => {
    const client = await clientOf(
      constraint("/admin/*", roles(), "<http-method>GET</http-method>") +
        constraint("/admin/open.do", "") +
        constraint("*.jsp", roles()),
    );
    const replies = [
      client.get("/admin/open.do"),
      client.send("/admin/a.do", { method: "HEAD" }),
      client.get("/docs/"),
    ];
    expect((await Promise.all(replies)).map(({ status }) => status)).toEqual([200, 403, 403]);
  });

  it("asks for HTTPS, which only a trusted proxy can vouch for", async () => {
    const https = constraint(
      "/*",
      "<user-data-constraint><transport-guarantee>CONFIDENTIAL</transport-guarantee></user-data-constraint>",
    );
    const statusWith = async (options) =>
      (await (await clientOf(https, options)).get("/a.do", { "x-forwarded-proto": "https" })).status;
    expect([await statusWith({}), await statusWith({ trustedProxies: ["127.0.0.0/8"] })]).toEqual([403, 200]);
  });

  it("that is misspelt stops the start", async () => {
    await expect(clientOf(constraint("/*", "<auth-constraints/>"))).rejects.toThrow('Did you mean "auth-constraint"?');
  });
});

describe("logging in", () => {
  const guarded = constraint("/admin/*", roles("admin"));

  it("works by BASIC", async () => {
    const client = await clientOf(`${guarded}<login-config><auth-method>BASIC</auth-method></login-config>`, {
      authenticate: byPassword,
    });
    const withPassword = (password) => client.get("/admin/a.do", { authorization: `Basic ${btoa(`ann:${password}`)}` });
    expect(await withPassword("wrong")).toMatchObject({
      status: 401,
      headers: { "www-authenticate": expect.stringMatching(/^Basic/) },
    });
    expect((await withPassword("right")).text).toBe("ann true");
  });

  it("works by FORM, under a new session id, and leads on to what was wanted", async () => {
    const form = `<login-config><auth-method>FORM</auth-method><form-login-config>
      <form-login-page>/login.jsp</form-login-page><form-error-page>/wrong.jsp</form-error-page></form-login-config></login-config>`;
    const client = await clientOf(guarded + form, { authenticate: byPassword });
    expect((await client.get("/admin/a.do?x=1")).text).toBe("login page");
    const before = client.cookies.get("JSESSIONID");
    expect((await client.post("/admin/j_security_check", "j_username=ann&j_password=no")).text).toBe("wrong password");
    expect((await client.post("/admin/j_security_check", "j_username=ann&j_password=right")).headers.location).toBe(
      "/admin/a.do?x=1",
    );
    expect(client.cookies.get("JSESSIONID")).not.toBe(before);
    expect((await client.get("/admin/a.do")).text).toBe("ann true");
  });
});
