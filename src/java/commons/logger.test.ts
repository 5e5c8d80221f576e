import { Logger, loggedFields, printStackTrace, System } from "kingpost/java";
import { expect, test } from "vitest";
import { runAs } from "../../app/environment.js";
import { Logs } from "../../logging/logs.js";

function logged(work) {
  const lines = [];
  const destination = { write: (line) => lines.push(JSON.parse(line)) };
  runAs({ environment: { logs: new Logs({ levels: { root: "info" }, format: "json", destination }) } }, work);
  return lines;
}

test("gaps are filled, an error keeps its stack, and the diagnostic context is added", () => {
  const lines = logged(() => {
    const log = Logger.getLogger("demo.Shop");
    log.debug("not shown");
    loggedFields.get().put("user", "ann");
    log.warn("{} of {} at 100%s {}", 1n, ["$&"], new Error("broken"));
    log.logNumbered("info", "{1} {0}", ["a", 1000]);
  });
  expect(lines).toMatchObject([
    {
      name: "demo.Shop",
      level: "warn",
      msg: "1 of [$&] at 100%s {}",
      err: { message: "broken" },
      context: { user: "ann" },
    },
    { msg: "1,000 a" },
  ]);
});

test("System.out and printStackTrace go to the log, a line at a time", () => {
  const lines = logged(() => {
    System.out.print("step ");
    System.out.println(1);
    printStackTrace(new Error("broken"));
  });
  expect(lines).toMatchObject([
    { name: "System.out", msg: "step 1" },
    { name: "System.err", level: "error", err: { message: "broken" } },
  ]);
});
