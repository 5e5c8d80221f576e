import { cpSync, readdirSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { packageFolder } from "../app/package-folder.js";
import { UsageError } from "../diagnostics/usage-error.js";
import { projectFiles } from "./manifest.js";

/** Writes the starter example as a project of its own. */
export function init(folder: string): void {
  const found = statSync(folder, { throwIfNoEntry: false });
  if (found && (!found.isDirectory() || readdirSync(folder).some((name) => name !== ".git"))) {
    throw new UsageError(`"${folder}" is not empty. Name a new or an empty folder.`);
  }
  cpSync(join(packageFolder(), "examples", "starter"), folder, { recursive: true });
  for (const [name, text] of Object.entries(projectFiles(folder, { strict: true, hasTests: true }))) {
    writeFileSync(join(folder, name), text);
  }
}
