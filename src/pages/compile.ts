import type { Environment } from "../app/environment.js";
import type { Diagnostic, Report } from "../diagnostics/diagnostic.js";
import { analyse } from "./analyse/analyse.js";
import { type Linked, linkPlain } from "./generate/link-plain.js";
import type { Libraries } from "./libraries/libraries.js";
import type { PageOptions } from "./read/page-options.js";
import { readUnit } from "./read/read-unit.js";
import type { TagUse } from "./tags/tag.js";

export interface Compilation {
  readonly options: PageOptions;
  readonly uses: readonly TagUse[];
  readonly diagnostics: readonly Diagnostic[];
  /** Only to be called if no diagnostic is an error. */
  readonly link: Linked | undefined;
}

/** Compiles one page or tag file: read and parse, analyse, generate. Undefined if there is no such file. */
export async function compile(
  path: string,
  environment: Environment,
  libraries: Libraries,
): Promise<Compilation | undefined> {
  const diagnostics: Diagnostic[] = [];
  const report: Report = (diagnostic) => diagnostics.push(diagnostic);

  const unit = await readUnit(path, libraries, report);
  if (!unit) return undefined;
  const plan = await analyse(unit, environment, report);
  const link =
    plan.scripts.length === 0
      ? linkPlain(unit, plan, environment)
      : await (await import("./scripts/link-scripted.js")).linkScripted(unit, plan, environment, report);
  return { options: unit.options, uses: plan.uses, diagnostics, link };
}
