import type { Chart, ChartEdge, ChartNode } from "./chart.js";

/** With more nodes than this leading to one, their arrows would cross the whole picture. */
const MOST_SOURCES = { action: 3, page: 3, missing: 3, elsewhere: 3, flow: 1, mention: 0 };

/**
 * Repeats a flow, a much-used page and the page of a failure beside each action that leads there. A much-used
 * action stays in one place and keeps its plain forwards; redirects and failures end at a mention of it.
 */
export function untangle({ nodes, edges }: Chart): Chart {
  const byId = new Map(nodes.map((node) => [node.id, node]));
  const sources = new Map<string, Set<string>>();
  for (const { from, to } of edges) sources.set(to, (sources.get(to) ?? new Set()).add(from));
  const leadsOn = new Set(edges.map(({ from }) => from));

  const succeeding = new Set(
    edges.filter(({ kind }) => kind !== "failure").map(({ from, to }) => `${to} from ${from}`),
  );
  const onlyFails = ({ from, to }: ChartEdge) => !succeeding.has(`${to} from ${from}`);

  const copies = new Map<string, ChartNode>();
  const rerouted = edges.map((edge): ChartEdge => {
    const target = byId.get(edge.to);
    if (!target) return edge;
    const most = target.kind === "page" && onlyFails(edge) ? 1 : MOST_SOURCES[target.kind];
    if ((sources.get(target.id)?.size ?? 0) <= most) return edge;
    if (target.kind === "action" ? edge.kind === "forward" : leadsOn.has(target.id)) return edge;
    const id = `${target.id} from ${edge.from}`;
    copies.set(id, target.kind === "action" ? { ...target, id, kind: "mention", details: [] } : { ...target, id });
    return { ...edge, to: id };
  });
  const targets = new Set(rerouted.map(({ to }) => to));
  const kept = nodes.filter(({ id, kind }) => kind === "action" || targets.has(id));
  return { nodes: [...kept, ...copies.values()], edges: rerouted };
}
