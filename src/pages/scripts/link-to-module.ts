import { dirname, resolve } from "node:path";
import type { Environment } from "../../app/environment.js";
import type { Link } from "../../classes/application-module.js";
import type { Dependency } from "../../classes/compile-module.js";
import { findModuleFile } from "../../classes/module-graph.js";
import { DiagnosticError, type Report } from "../../diagnostics/diagnostic.js";
import { problems } from "../problems.js";

/** Resolves an import statement in a page: a path from the page's file, one on the class path, or a package. */
export async function linkToModule(
  specifier: string,
  { at, deferrable, required }: Dependency,
  { root, classes }: Environment,
  report: Report,
): Promise<Link | undefined> {
  const from = resolve(root, at.source.name);
  const file = specifier.startsWith(".")
    ? findModuleFile(resolve(dirname(from), specifier))
    : classes.fileOf(specifier.replace(/\.[jt]s$/, "").replaceAll("/", "."));
  try {
    if (file !== undefined) {
      const module = await classes.modules.prepare(file);
      return () => (deferrable ? module.deferred() : module.evaluate());
    }
    const exports = await classes.modules.import(specifier, from);
    if (exports) return () => exports;
    if (required) report(problems.error("bad-script", at, `There is no module "${specifier}".`));
  } catch (error) {
    if (!(error instanceof DiagnosticError)) throw error;
    for (const diagnostic of error.diagnostics) report(diagnostic);
  }
  return undefined;
}
