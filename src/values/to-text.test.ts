import { expect, test } from "vitest";
import { toText } from "./to-text.js";

test("a date prints as in Java, also inside a list", () => {
  expect(toText([new Date(1236262029045), null])).toBe("[Thu Mar 05 14:07:09 UTC 2009, null]");
});

test("an own toString comes first", () => {
  class Day extends Date {
    override toString = () => "a day";
  }
  class Path extends Array {
    override toString() {
      return this.join("/");
    }
  }
  expect([new Day(), Path.of("a", "b"), { toString: () => "a literal" }].map(toText)).toEqual([
    "a day",
    "a/b",
    "a literal",
  ]);
});

test("an entry named toString is data", () => {
  expect(toText({ toString: "x" })).toBe("{toString=x}");
  expect(toText(Object.assign(Object.create(null), { a: 1 }))).toBe("{a=1}");
});
