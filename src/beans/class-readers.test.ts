import { expect, test } from "vitest";
import { declareMembers } from "./declarations.js";
import { pathReader } from "./read.js";

class Part {
  name = "field";
}
declareMembers(Part, () => [{ name: "name", kind: "field" }]);

class Bolt extends Part {
  getName() {
    return "getter";
  }
}

test("one reader follows the class of each bean that it meets", () => {
  const disguised = Object.assign(new Bolt(), { constructor: "Part" });
  const beans = [new Part(), new Bolt(), new Part(), { name: "entry" }, disguised, new Map(), new Part()];
  expect(beans.map(pathReader("name"))).toEqual(["field", "getter", "field", "entry", "getter", null, "field"]);
});

test("a member's name is never taken for code", () => {
  const name = 'a"];throw 1;//\u2028';
  class Odd {
    [name] = "read";
  }
  declareMembers(Odd, () => [{ name, kind: "field" }]);
  expect(pathReader(name)(new Odd())).toBe("read");
});
