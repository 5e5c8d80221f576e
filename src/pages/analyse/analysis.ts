import type { Environment } from "../../app/environment.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { Position } from "../../diagnostics/source-file.js";
import type { Vocabulary } from "../../el/compile.js";
import type { Code, PageNode } from "../parse/nodes.js";
import type { PageFile } from "../read/page-file.js";
import type { Unit } from "../read/read-unit.js";
import type { PageContext } from "../runtime/page-context.js";
import type { TagUse } from "../tags/tag.js";
import type { Script, Step } from "./plan.js";

/** Where in a unit some nodes stand. */
export interface Place {
  readonly file: PageFile;
  readonly ancestors: readonly TagUse[];
}

/** What the parts of one unit's analysis share. */
export interface Analysis {
  readonly unit: Unit;
  readonly environment: Environment;
  readonly vocabulary: Vocabulary<PageContext>;
  readonly report: Report;
  stepsOf(nodes: readonly PageNode[], place: Place): Promise<Step[]>;
  /** Notes a piece of code as one of the unit's scripts. */
  scriptOf(code: Code, place: Place): Script;
  noteUse(use: TagUse): void;
}

export function positionIn({ file }: Place, offset: number): Position {
  return file.source.positionAt(offset);
}
