import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ClassTable } from "../model/class-table.js";
import { entries } from "./entries/index.js";
import { probesOf, SETTLED } from "./fixtures/probes.js";
import { readLibrary } from "./read-library.js";

const MODULES = {
  root: "src/index.js",
  java: "src/java/index.js",
  tags: "src/pages/tags/index.js",
  spring: "src/spring/index.js",
};

test("every member that the library describes compiles against the run time", { timeout: 300_000 }, () => {
  const added = vi.spyOn(ClassTable.prototype, "add");
  readLibrary(entries);
  const probes = probesOf(added.mock.calls.flat());
  const failures = compile(probes.map(({ code }) => code)).map(({ line, message }) => {
    return `${probes[line]?.label}: ${message}`;
  });
  expect(probes.length).toBeGreaterThan(4000);
  expect(failures).toEqual([]);
});

/** Checks one line for each probe, with the options of a migrated project. */
function compile(lines) {
  const folder = mkdtempSync(join(tmpdir(), "kingpost-library-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const imports = Object.entries(MODULES)
    .map(([name, path]) => `import * as ${name} from "${resolve(path)}";`)
    .join("");
  writeFileSync(join(folder, "probes.mts"), [imports + SETTLED, ...lines].join("\n"));
  const compilerOptions = {
    strict: false,
    noEmit: true,
    skipLibCheck: true,
    target: "es2023",
    lib: ["es2023"],
    module: "nodenext",
    types: ["node"],
    typeRoots: [resolve("node_modules/@types")],
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, files: ["probes.mts"] }));
  const { stdout, stderr, error } = spawnSync(resolve("node_modules/.bin/tsc"), [], { cwd: folder, encoding: "utf8" });
  expect(error ?? stderr).toBe("");
  return Array.from(stdout.matchAll(/^probes\.mts\((\d+),\d+\): (.*)/gm), ([, line, message]) => ({
    line: line - 2,
    message,
  }));
}
