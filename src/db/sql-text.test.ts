import { expect, test } from "vitest";
import { withNativePlaceholders } from "./sql-text.js";

test.each([
  ["a = ? and b = ?", "a = $1 and b = $2"],
  [`'?' || "?" || ? -- ?`, `'?' || "?" || $1 -- ?`],
  ["'\\' || ? || E'\\'?' || ?", "'\\' || $1 || E'\\'?' || $2"],
  ["$$ ? $$ || $fn$ $$ ? $fn$ || ?", "$$ ? $$ || $fn$ $$ ? $fn$ || $1"],
  ["data ?? ? and ?::int = 1", "data ? $1 and $2::int = 1"],
])("PostgreSQL is given %s as %s", (sql, expected) => {
  expect(withNativePlaceholders(sql, "postgres").sql).toBe(expected);
});

test.each([
  ["mysql", "'\\'?' = `?` and \"?\" = ? # ?", 1],
  ["mysql", "5--? -- ?", 1],
  ["sqlite", "[?] = '\\' and `?` = ? /* ? */", 1],
] as const)("%s counts the placeholders of %s", (dialect, sql, count) => {
  expect(withNativePlaceholders(sql, dialect)).toEqual({ sql, count });
});
