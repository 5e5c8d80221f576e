import type { Environment } from "../../app/environment.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { compileExpression, type Vocabulary } from "../../el/compile.js";
import { ElSyntaxError } from "../../el/errors.js";
import type { Code, ElNode, PageNode } from "../parse/nodes.js";
import { problems } from "../problems.js";
import type { PageFile } from "../read/page-file.js";
import type { Unit } from "../read/read-unit.js";
import type { PageContext } from "../runtime/page-context.js";
import type { TagUse } from "../tags/tag.js";
import { analyseElement } from "./analyse-element.js";
import { type Analysis, type Place, positionIn } from "./analysis.js";
import type { Plan, Script, Step } from "./plan.js";
import { textOf } from "./text-of.js";
import { vocabularyOf } from "./vocabulary.js";

/** Checks a unit against its libraries and lets each tag prepare itself. All problems are reported. */
export async function analyse(unit: Unit, environment: Environment, report: Report): Promise<Plan> {
  const analysis = new UnitAnalysis(unit, environment, report);
  const steps: Step[] = [];
  for (const file of unit.outline.sequence) append(steps, await analysis.stepsOfFile(file, []));
  const { declarations, scripts, uses } = analysis;
  return { steps, declarations, scripts, uses };
}

class UnitAnalysis implements Analysis {
  readonly vocabulary: Vocabulary<PageContext>;
  readonly declarations: Script[] = [];
  readonly scripts: Script[] = [];
  readonly uses: TagUse[] = [];

  constructor(
    readonly unit: Unit,
    readonly environment: Environment,
    readonly report: Report,
  ) {
    this.vocabulary = vocabularyOf(unit.libraries);
  }

  stepsOfFile(file: PageFile, ancestors: readonly TagUse[]): Promise<Step[]> {
    return this.stepsOf(this.unit.nodesOf(file), { file, ancestors });
  }

  async stepsOf(nodes: readonly PageNode[], place: Place): Promise<Step[]> {
    const steps: Step[] = [];
    for (const node of nodes) append(steps, await this.#stepsOfNode(node, place));
    return steps;
  }

  scriptOf({ code, codeStart }: Code, place: Place): Script {
    const script = { code, at: positionIn(place, codeStart) };
    this.scripts.push(script);
    return script;
  }

  noteUse(use: TagUse): void {
    this.uses.push(use);
  }

  async #stepsOfNode(node: PageNode, place: Place): Promise<Step[]> {
    switch (node.kind) {
      case "text":
        return [{ kind: "text", text: textOf(node, this.unit, place) }];
      case "el":
        return this.#stepsOfEl(node, place);
      case "expression":
      case "scriptlet":
        return [{ kind: node.kind, script: this.scriptOf(node, place) }];
      case "declaration":
        this.declarations.push(this.scriptOf(node, place));
        return [];
      case "directive": {
        const included = this.unit.outline.includedAt(place.file.path, node);
        return included ? this.stepsOfFile(included, place.ancestors) : [];
      }
      case "element":
        return analyseElement(node, place, this);
      case "comment":
        return [];
    }
  }

  #stepsOfEl({ expression, start }: ElNode, place: Place): Step[] {
    try {
      return [{ kind: "el", evaluate: compileExpression(expression, this.vocabulary), at: positionIn(place, start) }];
    } catch (error) {
      if (!(error instanceof ElSyntaxError)) throw error;
      this.report(problems.error("bad-expression", positionIn(place, start), error.message));
      return [];
    }
  }
}

/** Joins neighbouring text. */
function append(steps: Step[], more: readonly Step[]): void {
  for (const step of more) {
    const last = steps.at(-1);
    if (step.kind === "text" && last?.kind === "text")
      steps[steps.length - 1] = { ...last, text: last.text + step.text };
    else if (step.kind !== "text" || step.text !== "") steps.push(step);
  }
}
