import { selectAll } from "css-select";
import { type AnyNode, type Element, hasChildren, isTag, isText } from "domhandler";
import { didYouMean } from "../diagnostics/nearest-name.js";

const UNSEEN = new Set(["head", "script", "style", "template"]);
const INLINE = new Set(["a", "abbr", "b", "code", "em", "i", "mark", "small", "span", "strong", "time", "u"]);

export function select(selector: string, root: AnyNode): Element[] {
  return selectAll<AnyNode, Element>(selector, root);
}

/** The text that a reader sees, with single spaces. */
export function visibleText(node: AnyNode): string {
  return textWithin(node).replace(/\s+/g, " ").trim();
}

function textWithin(node: AnyNode): string {
  if (isText(node)) return node.data;
  const children = hasChildren(node) ? node.children.filter((child) => !isTag(child) || !UNSEEN.has(child.name)) : [];
  const text = children.map(textWithin).join("");
  return isTag(node) && !INLINE.has(node.name) ? ` ${text} ` : text;
}

/** The first element that goes by a name. If none does, the error lists the names that there are. */
export function findNamed(
  kind: string,
  name: string,
  elements: readonly Element[],
  namesOf: (element: Element) => (string | undefined)[],
): Element {
  const found = elements.find((element) => namesOf(element).includes(name));
  if (found) return found;
  const names = [...new Set(elements.flatMap(namesOf))].filter((one) => one !== undefined && one !== "").map(String);
  const advice = didYouMean(name, names) || ` There are: ${names.map((one) => `"${one}"`).join(", ") || "none"}.`;
  throw new Error(`There is no ${kind} "${name}".${advice}`);
}
