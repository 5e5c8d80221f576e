import { expect, it } from "vitest";
import { Logs } from "./logs.js";

function logsWith(options) {
  const lines = [];
  const logs = new Logs({ levels: {}, format: "json", destination: { write: (line) => lines.push(line) }, ...options });
  return { logs, lines };
}

it("takes a logger's level from the nearest name that has one", () => {
  const { logs, lines } = logsWith({ levels: { root: "warn", demo: "debug", "demo.quiet": "silent" } });
  for (const name of ["other", "demo.orders.Dao", "demonstration", "demo.quiet.Part"]) logs.get(name).debug("hello");
  expect(lines.map((line) => JSON.parse(line).name)).toEqual(["demo.orders.Dao"]);
});

it("puts the request's id on a line, and leaves out an error's other fields", () => {
  const { logs, lines } = logsWith({ requestId: () => "r-1" });
  logs.get("demo").error({ err: Object.assign(new Error("down"), { password: "hunter2" }) }, "failed");
  expect(JSON.parse(lines[0])).toMatchObject({ level: "error", requestId: "r-1", err: { message: "down" } });
  expect(lines[0]).not.toContain("hunter2");
});

it("writes readable lines that a message cannot forge", () => {
  const { logs, lines } = logsWith({ format: "readable", requestId: () => "r-1" });
  logs.get("demo").warn({ status: 404 }, "one\ntwo");
  expect(lines[0]).toMatch(/^\d\d:\d\d:\d\d\.\d{3} WARN {2}\[r-1\] demo: one\n {4}two status=404\n$/);
});
