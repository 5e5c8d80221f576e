import { expect, test } from "vitest";
import { asciiName } from "./parameter-names.js";

test("names stay apart, also where they share a place or are too long to keep", () => {
  const rows = Array.from({ length: 40_000 }, (_, index) => `lines[${index}].item`);
  const names = ["__proto__", "7", "07", "x".repeat(65), ...rows, ...rows];
  expect(names.map((name) => asciiName(Buffer.from(`&${name}=`), 1, name.length + 1))).toEqual(names);
});
