import fc from "fast-check";
import { expect, test } from "vitest";
import { SourceFile } from "../diagnostics/source-file.js";
import { parseProperties, readProperties } from "./properties-file.js";

const parse = (text, report?) => parseProperties(new SourceFile("a.properties", text), report);
const pairs = (text) => parse(text).map(({ key, value }) => [key, value]);

test.each([
  ["a=b:c", "a", "b:c"],
  ["  a \t: b  ", "a", "b  "],
  ["a b", "a", "b"],
  ["a==b", "a", "=b"],
  ["alone", "alone", ""],
  ["two\\ words\\:=x", "two words:", "x"],
  ["a=\\  b", "a", "  b"],
  ["a=one \\\r\n   two\\\n\t# three", "a", "one two# three"],
  ["a=C:\\\\temp\\\\\n", "a", "C:\\temp\\"],
  ["a=\\u00\\\n  e4\\t\\q", "a", "ä\tq"],
  ["# a comment \\\na=b # no comment\n! another", "a", "b # no comment"],
  ["a=b\\", "a", "b"],
])("%j", (text, key, value) => {
  expect(pairs(text)).toEqual([[key, value]]);
});

test("each key knows its place, whatever the line ends", () => {
  const places = parse("a=1\\\n 2\r\n\r  b=3\nc").map(({ position }) => `${position.line}:${position.column}`);
  expect(places).toEqual(["1:1", "4:3", "5:1"]);
});

test.each([
  ["UTF-8", Buffer.from("a=Größe")],
  ["UTF-8 with a mark", Buffer.from("\ufeffa=Größe")],
  ["Latin-1", Buffer.from("a=Größe", "latin1")],
  ["UTF-16LE", Buffer.from("\ufeffa=Größe", "utf16le")],
  ["UTF-16BE without a mark", Buffer.from("a=Größe", "utf16le").swap16()],
])("reads %s", (_name, bytes) => {
  expect(readProperties("a.properties", bytes).get("a").value).toBe("Größe");
});

test("a stray byte in UTF-8 is a warning, and plain Latin-1 is none", () => {
  const problems = [];
  const latin1 = Buffer.from("b=ü", "latin1");
  readProperties("latin1.properties", latin1, (problem) => problems.push(problem));
  readProperties("mixed.properties", Buffer.concat([Buffer.from("a=Größe\n"), latin1]), (problem) =>
    problems.push(problem),
  );
  expect(problems).toMatchObject([{ severity: "warning", code: "mixed-encoding", file: "mixed.properties", line: 2 }]);
});

test("a bad escape is reported where it stands, and the rest is read", () => {
  const problems = [];
  const properties = parse("a=1\npath=C:\\users\nb=\\u12\nc=3", (problem) => problems.push(problem));
  expect(problems).toMatchObject([
    { code: "bad-unicode-escape", file: "a.properties", line: 2, column: 8 },
    { line: 3, column: 3 },
  ]);
  expect(properties.map(({ value }) => value)).toEqual(["1", "C:\\users", "\\u12", "3"]);
  expect(() => parse("a=\\u")).toThrow("a.properties:1:3 error bad-unicode-escape");
});

const AWKWARD = fc.string({ unit: fc.constantFrom(..."ab=: \t\f\\\n\r#!u0ä€") });

test("whatever is written with escapes is read back, wherever its lines are broken", () => {
  const unicode = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  const property = fc.property(
    fc.array(
      fc.tuple(
        AWKWARD.map((key) => `k${key}`),
        AWKWARD,
      ),
    ),
    fc.constantFrom("=", " = ", ":", "\t"),
    fc.constantFrom("\n", "\r\n", "\r"),
    fc.boolean(),
    (entries, separator, lineEnd, breaksLines) => {
      const spell = (character) => character.replace(/[ =:#!\\]/, "\\$&").replace(/[\t\f\n\r€]/, unicode);
      const write = (text) => [...text].map(spell).join(breaksLines ? `\\${lineEnd}  ` : "");
      const lines = entries.map(([key, value]) => write(key) + separator + write(value));
      expect(pairs(lines.join(`${lineEnd}# note${lineEnd}`))).toEqual(entries);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

test("any text parses, to at most one entry a line", () => {
  const property = fc.property(AWKWARD, (text) => {
    const lines = parse(text, () => {}).map(({ position }) => position.line);
    expect(lines).toEqual([...new Set(lines)].sort((one, other) => one - other));
  });
  fc.assert(property, { seed: 2, numRuns: 1000 });
});
