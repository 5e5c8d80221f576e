import type { Environment } from "../app/environment.js";
import type { Diagnostic } from "../diagnostics/diagnostic.js";
import { PageLoader } from "./page-loader.js";
import type { TagUse } from "./tags/tag.js";

/**
 * The problems of a page or a tag file, and of all that it includes statically or uses, found without running it.
 * `visit` is shown every use of a tag, so that a caller can look for what its attributes refer to.
 */
export async function checkPage(
  path: string,
  environment: Environment,
  visit?: (use: TagUse) => void,
): Promise<readonly Diagnostic[]> {
  const inspection = await PageLoader.of(environment).inspect(path);
  if (!inspection) throw new Error(`There is no page "${path}".`);
  for (const { uses } of [inspection.page, ...inspection.tagFiles.values()]) for (const use of uses) visit?.(use);
  return inspection.diagnostics;
}
