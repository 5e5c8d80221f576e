import { describe, expect, it, onTestFinished, vi } from "vitest";
import { actionFile, classFile, oneAction, strutsConfig, webXml } from "../../test/support/actions.js";
import { serveFiles, writeFolder } from "../../test/support/server.js";
import { createApp } from "./create-app.js";

async function problemsOf(files) {
  const error = await createApp(writeFolder(files)).catch((thrown) => thrown);
  return error.diagnostics.map(({ file, line, message }) => `${file.split("/").at(-1)}:${line} ${message}`);
}

function captureLog() {
  const lines = [];
  const write = vi.spyOn(process.stderr, "write").mockImplementation((line) => lines.push(JSON.parse(line)) > 0);
  onTestFinished(() => write.mockRestore());
  return { lines, options: { logLevels: { root: "info" }, logFormat: "json" } };
}

describe("a broken application", () => {
  it("is refused with all its problems, each with its place and the nearest valid name", async () => {
    const problems = await problemsOf({
      ...strutsConfig(`<action path="/a" type="demo.Go" inptu="/a.jsp"/>
        <action path="/b" extends="/aa" scope="page"/>
        <action path="/c" extends="/c"><froward/></action>`),
      ...webXml("<filter-mapping><filter-name>none</filter-name></filter-mapping>"),
      "src/demo/Go.ts": "export class Go {\n  execute( {\n}",
    });
    expect(problems).toEqual([
      expect.stringMatching(/^Go.ts:3 /),
      'struts-config.xml:4 <action> has no attribute "inptu". Did you mean "input"?',
      'struts-config.xml:5 There is no <action> "/aa" to extend. Did you mean "/a"?',
      'struts-config.xml:5 "scope" must be request or session, not "page".',
      'struts-config.xml:6 Extending "/c" leads back to this <action>.',
      'struts-config.xml:6 <froward> does not belong in <action>. Did you mean "forward"?',
      'web.xml:4 Nothing is declared under the filter-name "none".',
    ]);
  });

  it("names the line at which a plug-in failed", async () => {
    const problems = await problemsOf({
      ...strutsConfig("", '<plug-in className="demo.Plug"/>'),
      ...classFile("Plug", '{\n init() { throw new Error("no licence"); } }'),
    });
    expect(problems).toEqual(['Plug.ts:3 "demo.Plug" failed to start: no licence']);
  });

  it("does not start without a filter or a chain command, which may guard it", async () => {
    const filter = "<filter><filter-name>f</filter-name><filter-class>demo.Guard</filter-class></filter>";
    const chain = "<init-param><param-name>chainConfig</param-name><param-value>/c.xml</param-value></init-param>";
    const files = {
      ...strutsConfig(""),
      ...webXml(filter, chain),
      "webapp/c.xml": '<c><command className="demo.Check"/></c>',
    };
    expect(await problemsOf(files)).toEqual([
      expect.stringContaining('"demo.Check" is not run'),
      'web.xml:4 There is no class "demo.Guard".',
    ]);
  });

  it("names a wrong setting and where it came from", async () => {
    const folder = writeFolder({
      ...strutsConfig(""),
      "kingpost.config.ts": "export default { limits: { dept: 1 } };",
    });
    await expect(createApp(folder)).rejects.toThrow(
      'kingpost.config.ts, limits: there is no setting "dept". Did you mean "depth"?',
    );
  });

  it("refuses a time limit that is too long for a timer", async () => {
    const limits = { requestSeconds: 3_000_000 };
    await expect(createApp(writeFolder(strutsConfig("")), { limits })).rejects.toThrow("from 1 to 2000000");
  });
});

it("warns of a missing action class and a repeated mapping, and serves the rest", async () => {
  const { lines, options } = captureLog();
  const mappings =
    '<action path="/go" type="demo.Gone"/>\n<action path="/go" type="demo.Go"/>\n<action path="/x" type="demo.Goo"/>';
  const client = (await serveFiles({ ...actionFile("Go", 'say("ran")'), ...strutsConfig(mappings) }, options)).client();
  expect(lines.map(({ level, msg }) => `${level} ${msg}`)).toEqual([
    expect.stringMatching(/^warn .*:5:\d+ warning repeated-declaration/),
    expect.stringMatching(/^warn .*There is no class "demo.Goo". Did you mean "demo.Go"\?/),
  ]);
  expect([(await client.get("/go.do")).text, (await client.get("/x.do")).status]).toEqual(["ran", 500]);
});

it("gives each request's log lines an id of their own, across awaits", async () => {
  const { lines, options } = captureLog();
  const body =
    'const log = kp.getLogger("demo"); log.info("a"); await new Promise((r) => setTimeout(r, 5)); log.info("b");';
  const served = await serveFiles(oneAction(body), options);
  await Promise.all([served.client().get("/go.do"), served.client().get("/go.do")]);
  const ids = [...new Set(lines.map(({ requestId }) => requestId))];
  expect(ids.map((id) => lines.filter(({ requestId }) => requestId === id).map(({ msg }) => msg))).toEqual([
    ["a", "b"],
    ["a", "b"],
  ]);
});

it("starts its parts in a container's order, and stops them in reverse", async () => {
  const part = (name, start, stop, base = "") =>
    classFile(
      name,
      `${base} { async ${start} { events.push("+${name}"); } async ${stop}() { events.push("-${name}"); } }`,
    );
  vi.stubGlobal("events", []);
  onTestFinished(vi.unstubAllGlobals);
  const app = await createApp(
    writeFolder({
      ...part("Listener", "contextInitialized()", "contextDestroyed"),
      ...part("Filter", "init()", "destroy"),
      ...part("Plug", "init()", "destroy"),
      ...part(
        "Controller",
        "init() { await super.init(); await this.done(); } async done()",
        "destroy",
        "extends kp.ActionServlet",
      ),
      ...strutsConfig("", '<plug-in className="demo.Plug"/>'),
      ...webXml(
        `<filter><filter-name>f</filter-name><filter-class>demo.Filter</filter-class></filter>
         <listener><listener-class>demo.Listener</listener-class></listener>`,
        "",
        "demo.Controller",
      ),
    }),
  );
  await app.close();
  expect(globalThis.events.join(" ")).toBe("+Listener +Filter +Plug +Controller -Controller -Plug -Filter -Listener");
});
