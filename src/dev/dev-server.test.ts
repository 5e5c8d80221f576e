import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { strutsConfig } from "../../test/support/actions.js";
import { Client } from "../../test/support/client.js";
import { listen, serveFolder, writeFolder } from "../../test/support/server.js";
import { openDevServer } from "./dev-server.js";

const user = (greeting) => `export class User { name = "Ann"; getGreeting() { return "${greeting} " + this.name; } }`;
const config = (page) =>
  strutsConfig(
    `<action path="/login" type="demo.Login"/><action path="/home" forward="/show.do?via=home"/>
     <action path="/show" forward="${page}"/>`,
    '<message-resources parameter="Messages"/>',
  );
const FILES = {
  ...config("/home.jsp"),
  "src/demo/User.ts": user("Hello"),
  "src/demo/Login.ts": `import { Action } from "kingpost"; import { User } from "./User.js";
    export class Login extends Action { execute(m, f, request) { request.getSession().setAttribute("user", new User()); return null; } }`,
  "src/Messages.properties": "title=One",
  "webapp/home.jsp": '<%@ include file="part.jspf" %>${user.greeting}',
  "webapp/part.jspf": "",
  "webapp/title.jsp":
    '<%@ taglib uri="http://struts.apache.org/tags-bean" prefix="b" %><b:message key="title"/> ${user.name}',
};

async function loggedIn() {
  const folder = writeFolder(FILES);
  const { server } = await openDevServer(folder, {});
  const { origin, close } = await listen(server.handle);
  onTestFinished(async () => {
    close();
    await server.close();
  });
  const client = new Client(origin);
  await client.get("/login.do");
  const after = (files) => {
    for (const [path, text] of Object.entries(files)) writeFileSync(join(folder, path), text);
    return client.get("/home.do");
  };
  return { folder, after };
}

it("picks up a fragment, a class, the config and a bundle at the next request, and keeps the login", async () => {
  const { after } = await loggedIn();
  expect((await after({})).text).toBe("Hello Ann");
  expect((await after({ "webapp/part.jspf": "> " })).text).toBe("> Hello Ann");
  expect((await after({ "src/demo/User.ts": user("Welcome") })).text).toBe("> Welcome Ann");
  expect((await after(config("/title.jsp"))).text).toBe("One Ann");
  expect((await after({ "src/Messages.properties": "title=Two" })).text).toBe("Two Ann");
});

it("shows why the application cannot start, and keeps the login until it can", async () => {
  const { after } = await loggedIn();
  const broken = await after({ "src/demo/User.ts": "export class User {\n  name = <;\n}" });
  expect(broken).toMatchObject({ status: 500, text: expect.stringContaining("src/demo/User.ts:2") });
  expect((await after({ "src/demo/User.ts": user("Back,") })).text).toBe("Back, Ann");
});

it("explains a failure with its line, the way so far and the scopes, which serve never does", async () => {
  const { folder, after } = await loggedIn();
  const page = '<% pageContext.setAttribute("draft", 1); %>\n<b>${user.greting}</b>';
  const { text } = await after({ "webapp/home.jsp": page });
  expect(text).toContain("<mark>   2  &lt;b&gt;${user.greting}&lt;/b&gt;");
  expect(text).toMatch(/GET \/home.do.*forward \/show.do\?via=home.*forward \/home.jsp/);
  expect(text).toMatch(/<th>page<td><code>draft<.*<th>session<td><code>user</);

  const served = await serveFolder(folder);
  onTestFinished(served.close);
  const client = served.client();
  await client.get("/login.do");
  expect(await client.get("/home.do")).toMatchObject({ status: 500, text: expect.not.stringContaining("greting") });
});
