import { expect, test } from "vitest";
import { parseParameters } from "./url-encoding.js";

test("names stay apart, also where they share a place or are too long to keep", () => {
  const rows = Array.from({ length: 40_000 }, (_, index) => `lines[${index}].item`);
  const names = ["__proto__", "7", "07", "x".repeat(65), ...rows];
  for (const _time of ["first", "again"]) {
    const parameters = new Map();
    parseParameters(Buffer.from(names.join("=&")), () => "UTF-8", parameters);
    expect([...parameters.keys()]).toEqual(names);
  }
});
