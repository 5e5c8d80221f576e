import { readFileSync } from "node:fs";
import { join } from "node:path";
import iconv from "iconv-lite";
import { afterEach, expect, test, vi } from "vitest";
import { writeFolder } from "../../../test/support/server.js";
import { shopWith } from "../../../test/support/shop.js";
import { run } from "../run.js";

afterEach(() => vi.restoreAllMocks());

async function kingpost(...argv: string[]) {
  const [log, info, error] = (["log", "info", "error"] as const).map((name) =>
    vi.spyOn(console, name).mockClear().mockReturnValue(),
  );
  const status = await run(argv);
  return { status, out: [...log.mock.calls, ...info.mock.calls].join("\n"), err: error.mock.calls.join("\n") };
}

test("check exits with 1 on an error, and --json prints exactly five fields", async () => {
  const { status, out } = await kingpost("check", shopWith(["order.jsp", "order.title", "order.titel"]), "--json");
  expect(status).toBe(1);
  expect(JSON.parse(out)).toEqual([
    {
      severity: "error",
      code: "missing-message",
      file: "webapp/order.jsp",
      line: 2,
      message: 'There is no message "order.titel" in shop.Messages. Did you mean "order.title"?',
    },
  ]);
});

test("check exits with 0 on warnings", async () => {
  const folder = shopWith(["order.jsp", "<!-- more -->", "Thank you"]);
  expect(await kingpost("check", "--json", folder)).toMatchObject({ status: 0, out: "[]" });
  const { status, out } = await kingpost("check", "--pitfalls", folder);
  expect([status, out.split("\n").at(-1)]).toEqual([0, "0 errors, 1 warning."]);
});

test("routes prints a table, or JSON", async () => {
  const folder = shopWith();
  expect((await kingpost("routes", folder)).out).toMatch(
    /^\/order +shop.OrderAction +orderForm \(session\) +placed: \/save.do\?flowName=saveOrder\n +parameter: place +input: .order$/m,
  );
  expect(JSON.parse((await kingpost("routes", folder, "--json")).out)[3]).toMatchObject({
    path: "/order",
    type: "shop.OrderAction",
    form: "orderForm",
    forwards: [{ name: "placed", path: "/save.do?flowName=saveOrder", redirect: false }],
    line: 19,
  });
});

test("graph draws the whole, or what one path leads to", async () => {
  const folder = shopWith();
  const file = join(folder, "graph.svg");
  await kingpost("graph", folder, "--out", file);
  for (const text of ["/search", "saveOrder", "orders.save", ".order"])
    expect(readFileSync(file, "utf8")).toContain(`>${text}<`);
  const { out } = await kingpost("graph", folder, "--from", "/start.do");
  expect([out.includes(">/edit<"), out.includes(">/search<")]).toEqual([true, false]);
});

test.each([
  ["UTF-8", "/größe", true],
  ["UTF-16", "/größe", true],
  ["UTF-32LE", "/größe", true],
  ["UTF-32BE", "/größe", true],
  ["ISO-8859-1", "/größe", false],
  ["Shift_JIS", "/注文", false],
])("routes and graph read a lone file in %s", async (encoding, path, addBOM) => {
  const xml = `<?xml version="1.0" encoding="${encoding}"?>
    <struts-config><action-mappings><action path="${path}" forward="/&lt;a\\n&gt;.jsp"/></action-mappings></struts-config>`;
  const file = join(writeFolder({ "config.xml": iconv.encode(xml, encoding, { addBOM }) }), "config.xml");
  expect(JSON.parse((await kingpost("routes", file, "--json")).out)).toMatchObject([{ path, forward: "/<a\\n>.jsp" }]);
  const { out } = await kingpost("graph", file);
  expect(out).toContain(`>${path}<`);
  expect(out).toContain(">/&lt;a\\n&gt;.jsp<");
});

test("a file that cannot be read is named with its line, and gives 1", async () => {
  const file = join(writeFolder({ "config.xml": "<struts-config>\n<a></b>" }), "config.xml");
  expect(await kingpost("routes", file)).toMatchObject({
    status: 1,
    out: "",
    err: expect.stringMatching(/^config.xml:2:/),
  });
});

test.each([
  [["check"], "missing required args"],
  [["check", "no/such/folder"], "there is no such folder"],
  [["check", "SHOP", "--pitfall"], "Unknown option"],
  [["types", "SHOP/src"], 'it has no "webapp" folder'],
  [["routes", "SHOP/webapp/WEB-INF/validation.xml"], "not <struts-config>"],
  [["graph", "SHOP", "--from", "/strt"], 'Did you mean "/start"?'],
  [["graph", "SHOP", "--out", "SHOP/no/folder.svg"], "cannot be written"],
])("%j is a wrong call", async (argv, saying) => {
  const folder = shopWith();
  const { status, err } = await kingpost(...argv.map((word) => word.replace("SHOP", folder)));
  expect([status, err.split("\n").length]).toEqual([2, 1]);
  expect(err).toContain(saying);
});

test.each(["check", "types", "routes", "graph"])("%s has help", async (command) => {
  expect(await kingpost(command, "--help")).toMatchObject({
    status: 0,
    out: expect.stringContaining(`${command} <app>`),
  });
});
