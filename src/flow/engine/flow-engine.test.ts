import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { DataSource } from "../../db/data-source.js";
import { GhostUpdateError } from "../../db/errors.js";
import { CallTimeoutError } from "../errors.js";
import { loadFlows } from "../load-flows.js";

/** The flow "main", whose service "s" has the given methods and `note`, `echo` and `fail`. */
function flow(steps, methods = {}, { more = "", dataSources = {} } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "kingpost-test-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, "business-flows.xml");
  writeFileSync(
    file,
    `<business-flows><service name="s" type="S"/>\n<flow name="main">${steps}</flow>${more}</business-flows>`,
  );
  const notes = [];
  const logged = [];
  const s = {
    note: (value) => notes.push(value),
    echo: (value) => value,
    fail: () => Promise.reject(new Error("failed")),
    ...methods,
  };
  const log = (fields, message) => logged.push({ ...fields, message });
  const engine = loadFlows(file, { services: { s }, dataSources, logger: { info: log, error: log } });
  return { run: async (state?) => Object.fromEntries(await engine.run("main", state)), engine, notes, logged };
}

const call = (method, attributes = "", value = undefined, inner = "") =>
  `<call service="s" method="${method}" ${attributes}>${value ? `<arg value="${value}"/>` : ""}${inner}</call>`;
const note = (value, attributes = "") => call("note", attributes, value);
const undo = (value, method = "note") =>
  `<compensate service="s" method="${method}"><arg value="${value}"/></compensate>`;

function gate() {
  let pass = () => {};
  const passed = new Promise<void>((resolve) => {
    pass = resolve;
  });
  return { pass, passed };
}

describe("steps", () => {
  test("a result goes into the state, or into a variable that ends with the flow; null removes a key", async () => {
    const { run } = flow(
      `${call("echo", 'var="double"', "${n * 2}")}${call("echo", 'into="text"', "${double} items")}<set into="old" value="\${null}"/>`,
    );
    expect(await run({ n: 2, old: 1 })).toEqual({ n: 2, text: "4 items" });
  });

  test.each([
    [1, ["one"]],
    [2, ["big", "several"]],
    [0, ["none"]],
  ])("conditions choose the steps for %d", async (n, expected) => {
    const { run, notes } = flow(`${note("big", 'if="${n gt 1}"')}<choose>
      <when test="\${n == 1}">${note("one")}</when><when test="\${n gt 0}">${note("several")}</when>
      <otherwise>${note("none")}</otherwise></choose>`);
    await run({ n });
    expect(notes).toEqual(expected);
  });

  test("a loop runs a sub-flow for each item and collects results", async () => {
    const loop = `<for-each items="\${ids}" var="id" collect="\${next}" into="all">
      <run flow="sub"/>${call("echo", 'var="next"', "${id + 1}")}</for-each>`;
    const { run, notes } = flow(loop, {}, { more: `<flow name="sub">${note("${id}")}</flow>` });
    expect(await run({ ids: [1, 2] })).toEqual({ ids: [1, 2], all: [2, 3] });
    expect(notes).toEqual([1, 2]);
    expect(await run()).toEqual({ all: [] });
    await expect(run({ ids: 5 })).rejects.toThrow("needs a list, which ${ids} is not");
  });

  test("parallel calls are under way together", async () => {
    const { pass, passed } = gate();
    const steps = `<parallel>${call("wait", 'into="a"')}${call("release", 'var="b"')}</parallel>${note("${a}${b}")}`;
    const { run, notes } = flow(steps, { wait: () => passed.then(() => "A"), release: () => pass() ?? "B" });
    await run();
    expect(notes).toEqual(["AB"]);
  });

  test("an unknown flow is refused with the nearest name", async () => {
    await expect(flow("").engine.run("mian")).rejects.toThrow('There is no flow "mian". Did you mean "main"?');
  });
});

describe("the state", () => {
  test("that was given is never changed, not even inside an object", async () => {
    const state = { order: { lines: [1] } };
    const add = ({ lines }) => lines.push(2);
    expect(await flow(call("add", "", "${order}"), { add }).run(state)).toEqual({ order: { lines: [1, 2] } });
    await expect(flow(call("add", "", "${order}") + call("fail"), { add }).run(state)).rejects.toThrow("failed");
    expect(state).toEqual({ order: { lines: [1] } });
  });

  test("is out of the reach of a call that timed out, which is told to stop", async () => {
    const held = [];
    const slow = (order, signal) => (held.push({ order, signal }) === 1 ? new Promise(() => {}) : null);
    const steps = call(
      "slow",
      'timeout="5ms" retries="1" retryDelay="1ms"',
      "${order}",
      '<arg value="${abortSignal}"/>',
    );
    const result = await flow(steps, { slow }).run({ order: { lines: [1] } });
    held[0].order.lines.push("late");
    expect(result).toEqual({ order: { lines: [1] } });
    expect(held.map(({ signal }) => signal.aborted)).toEqual([true, false]);
  });
});

describe("failures", () => {
  test.each([
    [new Error("down"), 3],
    [new GhostUpdateError(), 1],
  ])("%s is tried %d times", async (error, expected) => {
    let attempts = 0;
    const broken = () => Promise.reject(++attempts && error);
    await expect(flow(call("broken", 'retries="2" retryDelay="1ms"'), { broken }).run()).rejects.toBe(error);
    expect(attempts).toBe(expected);
  });

  test("calls are compensated last first, with the values that they had, although one compensation fails", async () => {
    const { run, notes, logged } = flow(`
      <for-each items="\${ids}" var="id">${call("echo", 'into="last"', "${id}", undo("undo ${last}"))}</for-each>
      ${call("echo", "", "x", undo("x", "fail"))}${call("echo", 'if="${false}"', "y", undo("skipped"))}
      ${call("fail", "", "z", undo("never done"))}`);
    await expect(run({ ids: [1, 2] })).rejects.toThrow("failed");
    expect(notes).toEqual(["undo 2", "undo 1"]);
    expect(logged[0].message).toBe("The compensating call s.fail failed.");
  });

  test("a failure in parallel lets calls under way finish and be compensated, and starts no more", async () => {
    const slow = () => new Promise((resolve) => setImmediate(resolve));
    const branch = `<sequence>${call("slow", "", "x", undo("undone"))}${note("too late")}</sequence>`;
    const { run, notes } = flow(`<parallel>${branch}${call("fail")}</parallel>`, { slow });
    await expect(run()).rejects.toThrow("failed");
    expect(notes).toEqual(["undone"]);
  });
});

describe("a transaction", () => {
  async function withDatabase(steps, methods = () => ({})) {
    const source = new DataSource("sqlite::memory:");
    onTestFinished(() => source.close());
    await source.update("create table names (name text)");
    const add = (name) => source.update("insert into names values (?)", [name]);
    const { run } = flow(steps, { add, ...methods(add) }, { dataSources: { default: source } });
    return { run, names: async () => (await source.query("select name from names")).map(({ name }) => name) };
  }

  test("commits its calls together", async () => {
    const { run, names } = await withDatabase(
      `<transaction><parallel>${call("add", "", "a")}${call("add", "", "b")}</parallel></transaction>`,
    );
    await run();
    expect(await names()).toEqual(["a", "b"]);
  });

  test("is rolled back before the compensations run", async () => {
    const { run, names } = await withDatabase(
      `<transaction>${call("add", "", "a", undo("apology", "add"))}${call("fail")}</transaction>`,
    );
    await expect(run()).rejects.toThrow("failed");
    expect(await names()).toEqual(["apology"]);
  });

  test("is rolled back at a timeout, which is not retried, and the late call cannot write", async () => {
    const { pass, passed } = gate();
    const late = [];
    const { run, names } = await withDatabase(
      `<transaction>${call("add", "", "a")}${call("slow", 'timeout="5ms" retries="3"')}</transaction>`,
      (add) => ({ slow: () => late.at(late.push(passed.then(() => add("late"))) - 1) }),
    );
    await expect(run()).rejects.toThrow(CallTimeoutError);
    pass();
    await expect(late[0]).rejects.toThrow("rolled back");
    expect([late.length, await names()]).toEqual([1, []]);
  });

  test("does not commit the half that it did before a step beside it failed", async () => {
    const steps = `<transaction>${call("addThenWait")}${call("add", "", "b")}</transaction>${call("failLater")}`;
    const [added, failed] = [gate(), gate()];
    const { run, names } = await withDatabase(`<parallel>${steps}</parallel>`, (add) => ({
      addThenWait: () => add("a").then(() => added.pass() ?? failed.passed),
      failLater: () => added.passed.then(() => setImmediate(failed.pass) && Promise.reject(new Error("beside"))),
    }));
    await expect(run()).rejects.toThrow(/^beside$/);
    expect(await names()).toEqual([]);
  });
});

test("a run logs its calls with their durations, and no value", async () => {
  const { run, logged } = flow(`<for-each items="\${words}" var="w">${note("${w}")}</for-each>\n${call("fail")}`);
  await expect(run({ words: ["sesame", "sesame"] })).rejects.toThrow();
  const milliseconds = expect.any(Number);
  expect(logged).toEqual([
    {
      flow: "main",
      outcome: "failed",
      message: "The flow main failed.",
      milliseconds,
      steps: [
        { call: "s.note", line: 2, attempts: 2, failures: 0, milliseconds },
        { call: "s.fail", line: 3, attempts: 1, failures: 1, milliseconds },
      ],
    },
  ]);
});

test.each([
  ['<run flow="mian"/>', 'unknown-flow: There is no flow "mian". Did you mean "main"?'],
  ['<call service="t" method="note"/>', 'unknown-service: There is no service "t"'],
  [call("nose"), 'unknown-service-method: The service has no public method "nose"'],
  [call("constructor"), "unknown-service-method"],
  [call("note", "", "x", undo("x", "gone")), 'no public method "gone"'],
  ['<parallel><run flow="other"/></parallel></flow><flow name="other"><run flow="main"/>', "main -> other -> main"],
  ["<transaction/>", 'unknown-data-source: There is no data source "default". None is configured.'],
  ['</flow><flow name="main">', 'Line 2 has a flow "main" already'],
  ["<cal/>", '<cal> does not belong in <flow>. Did you mean "call"?'],
  [call("note", 'intoo="x"'), 'has no attribute "intoo". Did you mean "into"?'],
  ['<call service="s"/>', '<call> needs the attribute "method"'],
  [note("${1 +}"), "invalid-flow"],
  [note("x", 'if="n == 1"'), 'as in if="${n == 1}"'],
  [note("x", 'timeout="5"'), "such as 250ms, 5s or 2m"],
  [note("x", 'retries="99"'), "from 0 to 10"],
  ['<for-each items="${a}" var="b" into="c"/>', 'needs the attribute "collect"'],
  ['<choose><otherwise/><when test="${a}"/></choose>', "must be the last branch"],
  ['<set value="1"/>', 'needs the attribute "into" or "var"'],
])("%s is reported with its line", (steps, message) => {
  expect(() => flow(`\n${steps}`)).toThrow(message);
  expect(() => flow(`\n${steps}`)).toThrow(/^\S+business-flows\.xml:3:\d+ error /);
});
