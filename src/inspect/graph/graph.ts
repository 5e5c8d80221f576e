import { mappingPathOf } from "../../controller/urls.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { UsageError } from "../../diagnostics/usage-error.js";
import type { Application } from "../application/read-application.js";
import { type Chart, type ChartNode, chartOf, partFrom } from "./chart.js";
import { draw } from "./draw.js";
import { untangle } from "./untangle.js";

/** An SVG of the whole application, or of what can be reached from one action. */
export async function graphOf(application: Application, from?: string): Promise<string> {
  const chart = await chartOf(application);
  return draw(untangle(from === undefined ? chart : partFrom(chart, actionAt(from, chart))));
}

function actionAt(path: string, { nodes }: Chart): ChartNode {
  const actions = new Map(nodes.filter(({ kind }) => kind === "action").map((node) => [node.title, node]));
  const action = actions.get(path) ?? actions.get(mappingPathOf(path));
  if (!action) throw new UsageError(`There is no action "${path}".${didYouMean(mappingPathOf(path), actions.keys())}`);
  return action;
}
