import { expect, test, vi } from "vitest";
import { BoundedCache } from "./bounded-cache.js";

test("computes a value once, until the cache overflows", () => {
  const compute = vi.fn((key) => key.toUpperCase());
  const cache = new BoundedCache(compute, 2);
  expect([..."abab"].map((key) => cache.get(key)).join("")).toBe("ABAB");
  expect(compute).toHaveBeenCalledTimes(2);
  cache.get("c");
  cache.get("a");
  expect(compute).toHaveBeenCalledTimes(4);
});

test("keeps no long key", () => {
  const cache = new BoundedCache(() => ({}));
  expect(cache.get("x".repeat(5000))).not.toBe(cache.get("x".repeat(5000)));
});
