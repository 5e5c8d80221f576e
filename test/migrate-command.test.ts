import { readFileSync } from "node:fs";
import { join } from "node:path";
import { afterEach, expect, it, vi } from "vitest";
import { run } from "../src/cli/run.js";
import { writeFolder } from "./support/server.js";

const PROJECT = {
  "web/WEB-INF/struts-config.xml":
    '<struts-config><action-mappings><action path="/a" type="demo.A"/></action-mappings></struts-config>',
  "src/demo/A.java":
    "package demo; public class A extends org.apache.struts.action.Action { void f() { javax.ejb.Home.find(); } }",
};

async function kingpost(...argv: string[]) {
  const [out, err] = [vi.spyOn(console, "log"), vi.spyOn(console, "error")].map((spy) =>
    spy.mockImplementation(() => {}),
  );
  const status = await run(argv);
  return { status, out: out.mock.calls.join("\n"), err: err.mock.calls.join("\n") };
}

afterEach(() => vi.restoreAllMocks());

it("writes a project, and prints a summary", async () => {
  const folder = writeFolder({});
  const { status, out } = await kingpost("migrate", writeFolder(PROJECT), folder);
  expect(status).toBe(0);
  expect(out).toContain("Methods translated: 0 of 1 (0%)");
  expect(out).toContain("EJB: 1 place, blocking 0 mappings");
  expect(JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).scripts.start).toBe("kingpost serve .");
});

it("prints nothing but the report with --json", async () => {
  const { out } = await kingpost(
    "migrate",
    writeFolder(PROJECT),
    writeFolder({}),
    "--json",
    "--web-root",
    "web",
    "--sources",
    "src",
  );
  expect(JSON.parse(out)).toMatchObject({
    methods: { total: 1, translated: 0 },
    mappings: [{ name: "/a", ready: true }],
  });
});

it("explains a wrong call in one line", async () => {
  const missing = join(writeFolder({}), "missing");
  const { status, err } = await kingpost("migrate", missing, writeFolder({}));
  expect([status, err]).toEqual([2, `kingpost: "${missing}" is not a folder.`]);
});
