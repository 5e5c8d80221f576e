import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { PropertyPathError } from "./errors.js";
import { formatPath, leadingName, parsePath } from "./property-path.js";

const seeded = { seed: 1310, numRuns: 2000 };
const name = fc.stringMatching(/^[A-Za-z_é$ -]{1,6}$/);
const subscript = fc.oneof(fc.nat(), fc.stringMatching(/^[a-z.[\]( ]{0,6}$/));
const path = fc
  .array(fc.tuple(name, fc.array(subscript, { maxLength: 3 })), { minLength: 1, maxLength: 40 })
  .map((parts) =>
    parts.flatMap(([name, [first = null, ...more]]) => [
      { name, subscript: first },
      ...more.map((subscript) => ({ name: "", subscript })),
    ]),
  );

describe("parsePath", () => {
  it("reads nested, indexed and mapped steps", () => {
    expect(parsePath("order.lines[02].notes(a.b[1])[3]")).toEqual([
      { name: "order", subscript: null },
      { name: "lines", subscript: 2 },
      { name: "notes", subscript: "a.b[1]" },
      { name: "", subscript: 3 },
    ]);
  });

  it.each(["", ".", "a.", ".a", "a..b", "a[", "a[]", "a[x]", "a[-1]", "a[1.5]", "a(b"])("refuses %j", (text) => {
    expect(() => parsePath(text)).toThrow(`"${text}" is not a property path`);
  });

  it("reads back every path that is written", () => {
    fc.assert(
      fc.property(path, (steps) => {
        expect(parsePath(formatPath(steps))).toEqual(steps);
        expect(leadingName(formatPath(steps))).toBe(steps[0].name);
      }),
      seeded,
    );
  });

  it("either refuses any text or gives a path that is stable", () => {
    const text = fc.string({ unit: fc.constantFrom(..."ab01.[]() "), maxLength: 12 });
    fc.assert(
      fc.property(text, (text) => {
        let steps: ReturnType<typeof parsePath>;
        try {
          steps = parsePath(text);
        } catch (error) {
          return void expect(error).toBeInstanceOf(PropertyPathError);
        }
        expect(parsePath(formatPath(steps))).toEqual(steps);
      }),
      seeded,
    );
  });
});
