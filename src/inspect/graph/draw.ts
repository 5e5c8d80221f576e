import { type Graph, instance } from "@viz-js/viz";
import { escapeHtml } from "../../values/markup.js";
import type { Chart, ChartEdge, ChartNode } from "./chart.js";

type Attributes = Record<string, string | number | boolean>;

/** One of the few fonts whose widths Graphviz knows without having the font. */
const FONT = "Helvetica";
const FAINT = "#57606a";

const NODE_STYLES: Readonly<Record<ChartNode["kind"], Attributes>> = {
  action: { shape: "box", style: "rounded,filled", fillcolor: "#e7f0fb", color: "#3b6ea8" },
  page: { shape: "note", style: "filled", fillcolor: "#fff6dc", color: "#a8842c" },
  flow: { shape: "component", style: "filled", fillcolor: "#e4f5e7", color: "#3c8a4d" },
  mention: { shape: "box", style: "rounded", color: "#9db6d4", fontcolor: "#3b6ea8" },
  missing: { shape: "box", style: "rounded,dashed", color: "#c0392b" },
  elsewhere: { shape: "box", style: "dashed", color: FAINT },
};

const EDGE_STYLES: Readonly<Record<ChartEdge["kind"], Attributes>> = {
  forward: { color: "#24292f", weight: 8 },
  redirect: { color: "#3b6ea8", fontcolor: "#3b6ea8", style: "dashed", weight: 2 },
  failure: { color: "#d08a80", fontcolor: "#b5483a", style: "dashed", penwidth: 0.8 },
  runs: { color: "#3c8a4d", arrowhead: "empty", weight: 4 },
};

const LEGEND = [
  ["#24292f", "── forward"],
  ["#3b6ea8", "- - redirect"],
  ["#b5483a", "- - input or exception"],
  ["#3c8a4d", "── runs a flow"],
];

/** Lays a chart out with Graphviz, and gives it as an SVG document. */
export async function draw({ nodes, edges }: Chart): Promise<string> {
  // Graphviz reads backslashes and colons in names, so nodes are numbered.
  const names = new Map(nodes.map(({ id }, index) => [id, `n${index}`]));
  const legend = LEGEND.map(([colour, text]) => `<td><font color="${colour}">${text}</font></td>`).join("");
  const graph: Graph = {
    name: "kingpost",
    graphAttributes: {
      rankdir: "LR",
      nodesep: 0.14,
      ranksep: 0.2,
      pad: 0.3,
      fontname: FONT,
      fontsize: 11,
      labelloc: "t",
      labeljust: "l",
      label: { html: `<table border="0" cellpadding="10"><tr>${legend}</tr></table>` },
    },
    nodeAttributes: { fontname: FONT, fontsize: 13, margin: "0.12,0.04", height: 0.3 },
    edgeAttributes: { fontname: FONT, fontsize: 11, arrowsize: 0.7 },
    // Graphviz fills a picture from the bottom up.
    nodes: nodes.toReversed().map((node) => ({
      name: names.get(node.id) ?? "",
      attributes: { ...NODE_STYLES[node.kind], label: { html: labelOf(node) } },
    })),
    edges: edges.map(({ from, to, kind, label }) => ({
      tail: names.get(from) ?? "",
      head: names.get(to) ?? "",
      attributes: { ...EDGE_STYLES[kind], ...(label && { label: { html: ` ${escapeHtml(label)} ` } }) },
    })),
  };
  return (await instance()).renderString(graph, { format: "svg" });
}

function labelOf({ kind, title, details }: ChartNode): string {
  const lines = details.map((detail) => `<font point-size="10" color="${FAINT}">${escapeHtml(detail)}</font>`);
  const heading = kind === "mention" ? `see ${escapeHtml(title)}` : `<b>${escapeHtml(title) || " "}</b>`;
  const rows = [heading, ...lines].map((line) => `<tr><td>${line}</td></tr>`);
  return `<table border="0" cellspacing="0" cellpadding="1">${rows.join("")}</table>`;
}
