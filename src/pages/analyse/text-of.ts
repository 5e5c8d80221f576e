import type { PageNode, TextNode } from "../parse/nodes.js";
import type { Unit } from "../read/read-unit.js";
import type { Place } from "./analysis.js";

/** Tomcat cuts text before each "<", and drops the pieces that are only white space. */
const TRIMMED = /^[ \t\r\n\f]+(?=<|$)/;

export function textOf({ text }: TextNode, { options }: Unit, { ancestors }: Place): string {
  return options.trimsWhitespace && ancestors[0]?.name !== "jsp:text" ? text.replace(TRIMMED, "") : text;
}

/** Null if there is more to the nodes than text. */
export function constantTextOf(nodes: readonly PageNode[], unit: Unit, place: Place): string | null {
  if (!nodes.every(({ kind }) => kind === "text" || kind === "comment")) return null;
  return nodes.map((node) => (node.kind === "text" ? textOf(node, unit, place) : "")).join("");
}

export function isBlank(node: PageNode): boolean {
  return node.kind === "comment" || (node.kind === "text" && node.text.trim() === "");
}

/** The nodes without the white space at both ends. */
export function trimmed(nodes: readonly PageNode[]): PageNode[] {
  const first = nodes.findIndex((node) => !isBlank(node));
  const last = nodes.findLastIndex((node) => !isBlank(node));
  return nodes.slice(Math.max(first, 0), last + 1).map((node, index, { length }) => {
    if (node.kind !== "text") return node;
    const text = index === 0 ? node.text.trimStart() : node.text;
    return { ...node, text: index === length - 1 ? text.trimEnd() : text };
  });
}
