import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { Exception, NullPointerException } from "../../values/exceptions.js";
import {
  acquire,
  caught,
  constructed,
  continueConstruction,
  doubleToInt,
  hold,
  intDivide,
  intRemainder,
  untranslated,
  untranslatedValue,
} from "./index.js";

const pause = () => new Promise(setImmediate);

it("divides ints as 64-bit arithmetic cut to 32 bits does", () => {
  const agrees = fc.property(fc.integer(), fc.integer().filter(Boolean), (a, b) => {
    expect(intDivide(a, b)).toBe(Number(BigInt.asIntN(32, BigInt(a) / BigInt(b))));
    expect(intRemainder(a, b)).toBe(Number(BigInt(a) % BigInt(b)));
  });
  fc.assert(agrees, { seed: 5, examples: [[-(2 ** 31), -1]] });
  expect([Number.NaN, -0.5, 1e10, -Infinity].map(doubleToInt)).toEqual([0, 0, 2 ** 31 - 1, -(2 ** 31)]);
});

describe("a monitor", () => {
  it("admits one chain of calls at a time, again and again, and is freed by a failure", async () => {
    const monitor = {};
    const trail: string[] = [];
    async function guarded(name: string, depth: number): Promise<void> {
      const lock = hold(await acquire(monitor));
      try {
        trail.push(name);
        await pause();
        if (depth === 0) throw new Error(name);
        await guarded(name, depth - 1);
      } finally {
        lock.release();
      }
    }
    await Promise.allSettled([guarded("a", 1), guarded("b", 1), guarded("c", 0)]);
    expect(trail).toEqual(["a", "a", "b", "b", "c"]);
  });
});

describe("construction that waits", () => {
  it("runs a subclass's part after its superclass's, and gives plain objects back at once", async () => {
    const steps: string[] = [];
    continueConstruction(steps, () => pause().then(() => void steps.push("base")));
    continueConstruction(steps, async () => void steps.push("derived"));
    expect(await constructed(steps)).toEqual(["base", "derived"]);
    expect(constructed(steps)).toBe(steps);
  });

  it("fails every user of a class whose static initialiser failed", async () => {
    class Broken {}
    continueConstruction(Broken, () => Promise.reject(new Error("no database")));
    await pause();
    await expect(constructed(new Broken())).rejects.toThrow("no database");
  });
});

describe("untranslated code", () => {
  it("names its reason and its Java, and is not hidden by a catch of Exception", () => {
    const attempt = () => {
      try {
        untranslated("x.Y is not available", "Y.run()");
      } catch (thrown) {
        caught(thrown, Exception);
      }
    };
    expect(attempt).toThrow("This code was not translated (x.Y is not available): Y.run()");
  });

  it("fails as the value of a field only when that is used", () => {
    const value = untranslatedValue("x.Y is not available", "new Y()");
    expect(() => value.run()).toThrow("new Y()");
  });
});

it("shows a catch JavaScript's errors as Java's", () => {
  expect(caught(new TypeError("Cannot read properties of null"))).toBeInstanceOf(NullPointerException);
  expect(caught("text", Exception).getMessage()).toBe("text");
});
