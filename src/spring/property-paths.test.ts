import { expect, test } from "vitest";
import { bindingPath, matchesAny } from "./property-paths.js";

test.each([
  ["lines[0].city", "lines[0].city"],
  ["prices[tea]", "prices(tea)"],
  ["prices['1'].net", "prices(1).net"],
  ['prices["a]b"]', "prices(a]b)"],
  ["[[[", "[[["],
])("%s is bound as %s", (written, bound) => {
  expect(bindingPath(written)).toBe(bound);
});

test.each([
  ["id", "id", true],
  ["idea", "id", false],
  ["owner.id", "*.id", true],
  ["owner.id", "own*", true],
  ["a", "a*a", false],
  ["lines[007].net", "lines[7].net", true],
  ["lines[7].net", "lines[*].net", true],
  ["x.role.y", "*role*", true],
  ["prices(tea)", "prices['tea']", true],
])("%s against %s is %s", (path, pattern, expected) => {
  expect(matchesAny(path, [pattern])).toBe(expected);
});
