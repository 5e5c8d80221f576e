import { expect, it, onTestFinished, vi } from "vitest";
import { Batches } from "./batches.js";

it("sends answers together, but holds none behind slow requests", async () => {
  vi.useFakeTimers({ toFake: ["performance"] });
  onTestFinished(vi.useRealTimers);
  const events = [];
  const batches = new Batches();
  for (const [name, milliseconds] of Object.entries({ a: 0, slow: 50, b: 0, c: 0 })) {
    batches.add(() => {
      vi.advanceTimersByTime(milliseconds);
      events.push(`run ${name}`);
      return () => events.push(`send ${name}`);
    });
  }
  await new Promise(setImmediate);
  expect(events.join(", ")).toBe("run a, run slow, send a, send slow, run b, run c, send b, send c");
});
