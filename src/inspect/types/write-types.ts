import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Application } from "../application/read-application.js";
import type { DeclaredBundle } from "../application/read-bundles.js";
import { declarationsOf } from "./declarations.js";
import { constantsClassOf, constantsOf } from "./key-constants.js";

const HEADER = "// Written by `kingpost types`. Run it again instead of editing this file.";

/** Gives the paths of the files that it wrote, from the application's folder. */
export function writeTypes(application: Application): string[] {
  const { root } = application.environment;
  const bundles = application.modules.flatMap((module) => module.bundles).filter(({ keys }) => keys);
  const files = new Map([["src/kingpost-names.d.ts", declarationsOf(application)], ...bundles.map(constantsFile)]);
  for (const path of files.keys()) {
    if (existsSync(join(root, path)) && !readFileSync(join(root, path), "utf8").includes(HEADER)) {
      throw new UsageError(`${path} was not written by this command. Rename it, so that it is not overwritten.`);
    }
  }
  for (const [path, text] of files) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), `${HEADER}\n${text}\n`);
  }
  return [...files.keys()];
}

function constantsFile(bundle: DeclaredBundle): [string, string] {
  const parts = constantsClassOf(bundle).split(".");
  const entries = Array.from(constantsOf(bundle), ([name, key]) => `  ${name}: ${JSON.stringify(key)},`);
  return [`src/${parts.join("/")}.ts`, [`export const ${parts.at(-1)} = {`, ...entries, "} as const;"].join("\n")];
}
