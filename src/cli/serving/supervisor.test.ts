import { expect, it } from "vitest";
import { restartDelay } from "./supervisor.js";

it("replaces a worker at once, and ever more slowly while they keep dying", () => {
  expect([0, 1, 2, 3, 8, 5000].map(restartDelay)).toEqual([0, 250, 500, 1000, 30_000, 30_000]);
});
