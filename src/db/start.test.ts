import { existsSync } from "node:fs";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { serveFiles } from "../../test/support/server.js";
import { environmentOf } from "../app/environment.js";
import { dataSourceOf, dataSourcesOf } from "./data-sources.js";
import { readDeclarations } from "./declarations.js";
import { loadPackage } from "./drivers/connecting.js";
import { servers, startRelay } from "./fixtures/databases.js";

afterEach(() => vi.unstubAllEnvs());

function parameters(values) {
  const elements = Object.entries(values).map(([name, value]) => {
    return `<context-param><param-name>kingpost.dataSource.${name}</param-name><param-value>${value}</param-value></context-param>`;
  });
  return { "webapp/WEB-INF/web.xml": `<web-app version="2.5">\n${elements.join("")}</web-app>` };
}

const contextFile = (content) => ({ "webapp/META-INF/context.xml": `<Context>${content}</Context>` });
const resource = (attributes) => contextFile(`<Resource name="jdbc/shop" type="javax.sql.DataSource" ${attributes}/>`);
const strutsSource = {
  "webapp/WEB-INF/struts-config.xml": `<struts-config><data-sources><data-source type="org.apache.commons.dbcp.BasicDataSource">
    <set-property property="driverClassName" value="org.sqlite.JDBC"/><set-property property="url" value="jdbc:sqlite:a.db"/>
    <set-property property="maxActive" value="-1"/></data-source></data-sources></struts-config>`,
};
const tomcat5 =
  contextFile(`<Resource name="jdbc/shop" type="javax.sql.DataSource"/><Resource name="mail/x" type="javax.mail.Session"/>
  <ResourceParams name="jdbc/shop"><parameter><name>url</name><value>jdbc:sqlite:a.db</value></parameter></ResourceParams>`);

function captureLog() {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  onTestFinished(() => write.mockRestore());
  return () => write.mock.calls.join("\n");
}

test.each([
  ["a context parameter", "default", parameters({ url: "sqlite:a.db" })],
  ["a named context parameter", "shop", parameters({ "shop.url": "sqlite:a.db" })],
  ["<data-source>", "org.apache.struts.action.DATA_SOURCE", strutsSource],
  ["context.xml", "jdbc/shop", resource('url="jdbc:sqlite:a.db" maxTotal="4"')],
  ["Tomcat 5's context.xml", "jdbc/shop", tomcat5],
  [
    "the settings",
    "shop",
    { "kingpost.config.ts": 'export default { dataSources: { shop: { url: "sqlite:a.db" } } };' },
  ],
])("one from %s opens at the start and closes at the end", async (_, name, files) => {
  const { app } = await serveFiles(files);
  const source = dataSourceOf(app.context);
  expect(existsSync(`${environmentOf(app.context).root}/a.db`)).toBe(true);
  expect(dataSourceOf(app.context, `java:comp/env/${name}`)).toBe(source);
  expect(app.context.getAttribute(name)).toBe(source);
  expect(await source.query("select 1 as one")).toEqual([{ one: 1 }]);
  await app.close();
  await expect(source.query("select 1")).rejects.toThrow("is closed");
});

test.each(["KINGPOST_DATABASE_URL", "KINGPOST_DATABASE_URL_JDBC_SHOP"])(
  "%s replaces a declared URL",
  async (variable) => {
    vi.stubEnv(variable, "sqlite::memory:");
    const { app } = await serveFiles(resource('url="jdbc:oracle:thin:@db:1521:shop"'));
    expect(String(dataSourceOf(app.context, "jdbc/shop"))).toBe("sqlite::memory:");
  },
);

test("a URL that replaces another keeps its limits but not its password", async () => {
  vi.stubEnv("KINGPOST_DATABASE_URL", "sqlite::memory:");
  const { app } = await serveFiles(resource('url="jdbc:sqlite:a.db" username="ann" password="sesame" maxActive="3"'));
  const { values } = readDeclarations(environmentOf(app.context), [], expect.fail).get("jdbc/shop");
  expect(Object.keys(values).sort()).toEqual(["maxConnections", "url"]);
});

test("DriverManager's URLs have one pool each, and KINGPOST_JDBC_URL replaces them", async () => {
  const sources = dataSourcesOf(environmentOf((await serveFiles({})).app.context));
  expect(sources.forUrl("jdbc:sqlite:a.db")).toBe(sources.forUrl("jdbc:sqlite:a.db"));
  vi.stubEnv("KINGPOST_JDBC_URL", "sqlite::memory:");
  expect(String(await sources.forUrl("jdbc:db2:shop", { user: "ann" }))).toBe("sqlite::memory:");
});

test("migrations are named like a class", async () => {
  const schema = `export const Schema = { "1": (db) => db.schema.createTable("notes").addColumn("text", "text").execute() };`;
  const { app } = await serveFiles({
    ...parameters({ url: "sqlite:", migrations: "demo.Schema" }),
    "src/demo/Schema.ts": schema,
  });
  expect(await dataSourceOf(app.context).query("select * from notes")).toEqual([]);
});

test.each([
  [{ ulr: "sqlite:" }, 'no setting "ulr". Did you mean "url"?'],
  [{ url: "sqlite:", maxConnections: "many" }, '"many" is not a whole number'],
  [{ url: "sqlite:", migrations: "demo.Nothing" }, "must be an exported object of migrations"],
  [{ url: "sqlite:", migrations: "demo.Broken" }, 'The migration "1" failed: no such table: nowhere'],
])("%j stops the start, without showing the password on its line", async (values, message) => {
  const broken = 'export const Broken = { "1": (db) => db.deleteFrom("nowhere").execute() };';
  const error = await serveFiles({
    ...parameters({ password: "sesame", ...values }),
    "src/demo/Broken.ts": broken,
  }).catch((thrown) => thrown);
  expect(error.message).toMatch(/web\.xml:2:\d+ error invalid-data-source/);
  expect(error.message).toContain(message);
  expect(error.message).not.toContain("sesame");
});

test("a database without a driver fails only those who use it", async () => {
  const log = captureLog();
  const { app } = await serveFiles(resource('url="jdbc:oracle:thin:ann/sesame@db" password="sesame"'), {
    logLevels: { root: "info" },
  });
  expect(() => dataSourceOf(app.context)).toThrow('"jdbc/shop" cannot be used. There is no driver for "oracle"');
  expect(() => dataSourceOf(app.context, "jdbc/shpo")).toThrow('Did you mean "jdbc/shop"?');
  expect(log()).toContain("unusable-data-source");
  expect(log()).not.toContain("sesame");
});

test("a driver that is not installed is named", async () => {
  const missing = () => Promise.reject(new Error("Cannot find package"));
  await expect(loadPackage("pg", missing)).rejects.toThrow("Install it with: npm install pg");
});

for (const { name, available, create } of servers) {
  test.runIf(available)(`an application starts although ${name} is down, and logs why`, async () => {
    const scratch = await create();
    const relay = await startRelay(scratch.url);
    onTestFinished(() => relay.down().then(scratch.drop));
    await relay.down();
    const log = captureLog();
    const { app } = await serveFiles({}, { dataSources: { shop: relay.url }, logLevels: { root: "info" } });
    expect(log()).toMatch(/is not available.*ECONNREFUSED/);
    await relay.up();
    expect(await dataSourceOf(app.context).query("select 1")).toHaveLength(1);
  });
}
