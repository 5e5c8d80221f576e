import { spawnSync } from "node:child_process";
import { join, resolve } from "node:path";
import { describe, expect, test } from "vitest";
import { serveFiles, writeFolder } from "../../test/support/server.js";
import { flowsOf } from "./engines.js";

const SERVICE = `
  import { ActionErrors, ActionMessage, type int } from "kingpost";
  import { GhostUpdateError, RefusalError } from "kingpost/flow";
  export class Service {
    limit: int = 0;
    closed = false;
    constructor(private readonly helper?: unknown) {}
    echo(value: unknown) { return value; }
    self() { return () => this; }
    describe() { return [this.helper?.constructor.name, this.limit]; }
    close() { this.closed = true; }
    fail() { throw new Error("private-marker"); }
    ghost() { throw new GhostUpdateError(); }
    refuse() {
      const errors = new ActionErrors();
      errors.add("code", new ActionMessage("Not today.", false));
      throw new RefusalError(errors);
    }
    private hidden() {}
  }`;

/** Shows the errors and the state without a page. */
const SHOW = `
  import { Action } from "kingpost";
  import { sessionState } from "kingpost/flow";
  export class Show extends Action {
    execute(mapping, form, request, response) {
      const errors = this.getErrors(request).get().map((each) => each.getKey());
      const state = [...sessionState(request)].map(([key, value]) => key + "=" + typeof value + ":" + value);
      response.getWriter().write([request.getParameter("via"), ...errors, ...state].filter(Boolean).join(" "));
      return null;
    }
  }`;

const call = (method, attributes = "", inner = "") =>
  `<call service="s" method="${method}" ${attributes}>${inner}</call>`;
const FLOWS = `<service name="s" type="demo.Service"/>
  ${["fail", "ghost", "refuse"].map((name) => `<flow name="${name}">${call(name)}</flow>`).join("")}
  <flow name="count"><set into="count" value="\${count + 1}"/></flow>`;

function serve({ mappings = "", flows = FLOWS, forwards = "", files = {}, options = {} } = {}) {
  const config = `<struts-config><global-forwards><forward name="success" path="/show.do"/>${forwards}</global-forwards>
    <action-mappings><action path="/show" type="demo.Show"/><action path="/start" type="kingpost.flow.InitializeSessionStateAction"/>
    ${mappings}</action-mappings></struts-config>`;
  return serveFiles(
    {
      "src/demo/Service.ts": SERVICE,
      "src/demo/Show.ts": SHOW,
      "webapp/WEB-INF/business-flows.xml": `<business-flows>\n${flows}</business-flows>`,
      "webapp/WEB-INF/struts-config.xml": config,
      ...files,
    },
    options,
  );
}

async function visitor(application) {
  const client = (await serve(application)).client();
  await client.get("/start.do");
  return client;
}

const property = (key, value) => `<set-property key="${key}" value="${value}"/>`;
const invoke = (path, kind, inner = "") =>
  `<action path="${path}" type="kingpost.flow.Invoke${kind}BusinessFlowAction" input="/show.do?via=input">${inner}</action>`;
const update = (path, keys, inner = "") =>
  `<action path="${path}" type="kingpost.flow.UpdateSessionStateAction">${property("dataKeys", keys)}${inner}</action>`;

describe("invoking a flow", () => {
  test.each([
    ["", "fail", "", "input errors.flow"],
    ["Find", "fail", "", "input errors.flow.find"],
    ["Find", "fail", property("messageKey", "errors.mailbox"), "input errors.mailbox"],
    ["Find", "refuse", property("messageKey", "errors.mailbox"), "input Not today."],
    ["RetrieveDetail", "fail", "", "input errors.flow.retrieveDetail"],
    ["RetrieveSummary", "fail", "", "input errors.flow.retrieveSummary"],
    ["Validate", "fail", "", "input errors.flow.validate"],
    ["Validate", "refuse", "", "input Not today."],
    ["Save", "fail", '<forward name="ghostUpdate" path="/show.do?via=ghost"/>', "input errors.flow.save"],
    ["Save", "ghost", '<forward name="ghost_update" path="/show.do?via=ghost"/>', "ghost errors.flow.ghostUpdate"],
    ["Save", "ghost", "", "input errors.flow.ghostUpdate"],
  ])("Invoke%s after the flow %s %s", async (kind, flow, forward, expected) => {
    const client = await visitor({ mappings: invoke("/run", kind, property("flowName", flow) + forward) });
    expect((await client.get("/run.do")).text).toBe(expected);
  });

  test("a subclass brings its own message", async () => {
    const source = `import { InvokeBusinessFlowAction } from "kingpost/flow";
      export class Send extends InvokeBusinessFlowAction { protected override readonly messageKey = "errors.send"; }`;
    const mappings = `<action path="/run" type="demo.Send" input="/show.do">${property("flowName", "fail")}</action>`;
    const client = await visitor({ mappings, files: { "src/demo/Send.ts": source } });
    expect((await client.get("/run.do")).text).toBe("errors.send");
  });

  test("the name comes from the last configured forward only", async () => {
    const client = await visitor({
      mappings: `<action path="/once" forward="/plain.do?flowName=count"/>${invoke("/plain", "")}
        <action path="/twice" forward="/first.do?flowName=count"/>${invoke("/first", "", '<forward name="success" path="/plain.do"/>')}
        <action path="/switch" type="org.apache.struts.actions.SwitchAction"/>`,
    });
    expect((await client.get("/once.do?flowName=fail")).text).toBe("count=number:1");
    expect((await client.get("/twice.do")).status).toBe(404);
    expect((await client.get("/switch.do?prefix=&page=/plain.do%3FflowName=count")).status).toBe(404);
    expect((await client.get("/show.do")).text).toBe("count=number:2");
  });
});

describe("updating the state", () => {
  const sku = `export class Sku {
    constructor(readonly code: string) {}
    static fromText(text: string) { if (!/^S\\d$/.test(text)) throw new Error("no"); return new Sku(text); }
    toString() { return this.code; } }`;
  const application = {
    mappings:
      update("/set", "id:java.lang.Long, on:boolean, sku:demo.Sku") +
      update("/chain", "id:int", '<forward name="success" path="/fixed.do?dataKey=mode&amp;dataValue=edit"/>') +
      update("/fixed", "mode:java.lang.String"),
    files: { "src/demo/Sku.ts": sku },
  };

  test("values get the listed types, also an application's own, and a chain keeps its steps apart", async () => {
    const client = await visitor(application);
    const { text } = await client.get(
      "/set.do?dataKey=id&dataValue=7&dataKey=on&dataValue=true&dataKey=sku&dataValue=S1",
    );
    expect(text).toBe("id=bigint:7 on=boolean:true sku=object:S1");
    await client.get("/start.do");
    expect((await client.get("/chain.do?dataKey=id&dataValue=7")).text).toBe("id=number:7 mode=string:edit");
  });

  test.each([
    "dataKey=id&dataValue=",
    "dataKey=id&dataValue=99999999999999999999",
    "dataKey=sku&dataValue=nope",
    "dataKey=id&dataValue=1&dataValue=2",
    "dataKey=id&dataType=java.lang.Long",
    "dataKey=id&dataValue=1&dataKey=__proto__",
  ])("%s is refused and stores nothing", async (query) => {
    const client = await visitor(application);
    expect((await client.get(`/set.do?${query}`)).status).toBe(400);
    expect((await client.get("/show.do")).text).toBe("");
  });
});

describe("without a session state", () => {
  const mappings = invoke("/run", "", property("flowName", "count")) + update("/set", "id:int");

  test.each(["/run.do", "/set.do?dataKey=id", "/show.do"])("%s leads to the entry point", async (path) => {
    const { status, headers } = await (await serve({ mappings, options: { contextPath: "/app" } })).client().get(path);
    expect([status, headers.location]).toEqual([302, expect.stringMatching(/\/app\/start\.do$/)]);
  });

  test("the forward sessionExpired names another", async () => {
    const { client } = await serve({
      forwards: '<forward name="sessionExpired" path="/welcome.html" redirect="true"/>',
    });
    expect((await client().get("/show.do")).headers.location).toMatch(/\/welcome\.html$/);
  });
});

test("services get their dependencies from configuration, run without a request, and are closed", async () => {
  const { app } = await serve({
    options: { dataSources: { default: "sqlite::memory:" } },
    flows: `<service name="s" type="demo.Service" destroy="close"><arg dataSource="default"/></service>
      <service name="t" type="demo.Service"><arg service="s"/><property name="limit" value="\${empty env.NO_SUCH ? '25' : 0}"/></service>
      <flow name="job"><transaction>${call("describe", 'into="s"')}${call("self", 'into="self"')}</transaction>
        <call service="t" method="describe" into="t"/></flow>`,
  });
  const state = await flowsOf(app.context).run("job");
  expect([state.get("s"), state.get("t")]).toEqual([
    ["DataSource", 0],
    ["Service", 25],
  ]);
  await app.close();
  expect(state.get("self")().closed).toBe(true);
});

test("a service's value sees what a listener or plug-in has left in the application scope", async () => {
  const { app } = await serve({
    files: {
      "src/demo/Limits.ts": `export class Limits {
        contextInitialized(event) { event.getServletContext().setAttribute("limits", { most: 7 }); } }`,
      "webapp/WEB-INF/web.xml": "<web-app><listener><listener-class>demo.Limits</listener-class></listener></web-app>",
    },
    flows: `<service name="s" type="demo.Service"><property name="limit" value="\${applicationScope.limits.most}"/></service>
      <flow name="job">${call("describe", 'into="s"')}</flow>`,
  });
  expect((await flowsOf(app.context).run("job")).get("s")).toEqual([undefined, 7]);
});

test.each([
  [
    { mappings: '<action path="/a" forward="/b.do?flowName=cuont"/>' },
    /struts-config.xml:3:\d+ error unknown-flow.*Did you mean "count"/,
  ],
  [{ mappings: invoke("/a", "", property("flowName", "nope")) }, /struts-config.xml:3:\d+ error unknown-flow/],
  [
    { forwards: '<forward name="a" path="/b.do?x=1&amp;flowName=nope"/>' },
    /struts-config.xml:1:\d+ error unknown-flow/,
  ],
  [{ mappings: update("/a", "") }, /needs <set-property key="dataKeys"/],
  [{ mappings: update("/a", "id") }, /must be a key and its type/],
  [{ mappings: update("/a", "id:java.lang.Lnog") }, /Did you mean "java.lang.Long"/],
  [{ mappings: update("/a", "id:demo.Service") }, /static fromText/],
  [{ flows: '<service name="s" type="demo.Servise"/>' }, /business-flows.xml:2:\d+ error missing-class/],
  [
    { flows: `<service name="s" type="demo.Service"/><flow name="f">${call("hidden")}</flow>` },
    /flows.xml:2:\d+ error unknown-service-method/,
  ],
  [{ flows: '<service name="s" type="demo.Service"><arg dataSource="shop"/></service>' }, /no data source "shop"/],
  [{ flows: '<service name="s" type="demo.Service"><arg service="s"/></service>' }, /No service "s" is declared above/],
  [{ flows: '<service name="s" type="demo.Service"><arg/></service>' }, /exactly one of the attributes/],
  [
    { flows: '<service name="s" type="demo.Service">\n<property name="limit" value="x"/></service>' },
    /flows.xml:3:\d+ error failing-service/,
  ],
])("%j stops the start", async (application, message) => {
  await expect(serve(application)).rejects.toThrow(message);
});

test("the sources of the flows suite and of the example pass the type checker", () => {
  const compilerOptions = {
    noEmit: true,
    rootDir: "/",
    typeRoots: [resolve("node_modules/@types")],
    paths: { kingpost: [resolve("src/index.ts")], "kingpost/*": [resolve("src/*/index.ts")] },
  };
  const include = ["conformance/flows/src", "examples/messages/src"].map((folder) => resolve(folder));
  const config = { extends: resolve("tsconfig.json"), compilerOptions, include };
  const project = join(writeFolder({ "tsconfig.json": JSON.stringify(config) }), "tsconfig.json");
  const { stdout, status } = spawnSync("npx", ["tsc", "--project", project], { encoding: "utf8" });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
}, 180_000);
