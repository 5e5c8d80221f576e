import { posix } from "node:path";
import type { Report } from "../../diagnostics/diagnostic.js";
import { asError } from "../../values/exceptions.js";
import type { Analysis } from "../analyse/analyse.js";
import type { Gap } from "../emit/context.js";
import { emitModule } from "../emit/emit-module.js";
import { moduleOwnerOf } from "../emit/placement.js";
import { type ClassSymbol, withNested } from "../model/symbols.js";
import { problems } from "../problems.js";
import { formatModule } from "./format.js";
import type { OutputFolder } from "./output-folder.js";
import type { Progress } from "./read-program.js";

export interface Outputs {
  readonly out: OutputFolder;
  readonly report: Report;
  readonly onProgress: Progress;
}

/** Returns the places where Java was left standing. */
export async function writeModules(
  topLevel: readonly ClassSymbol[],
  analysis: Analysis,
  outputs: Outputs,
): Promise<Gap[]> {
  const { out, report, onProgress } = outputs;
  const owners = topLevel.flatMap(withNested).filter((symbol) => moduleOwnerOf(symbol) === symbol);
  const gaps: Gap[] = [];
  for (const [index, owner] of owners.entries()) {
    if (!owner.declaration) continue;
    const { unit, start } = owner.declaration;
    const { path, text } = emitModule(owner, unit, analysis, gaps);
    const formatted = await formatModule(text).catch((thrown) => {
      const message = `src/${path} needs repair: ${asError(thrown).message.split("\n")[0]}`;
      report(problems.error("malformed-output", unit.positionAt(start), message));
      return text;
    });
    out.write(posix.join("src", path), formatted);
    onProgress("Writing classes", index + 1, owners.length);
  }
  return gaps;
}
