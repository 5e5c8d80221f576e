import type { Page, ParsedFile } from "../../inspect/application/read-pages.js";
import { type PageNode, splitName } from "../../pages/parse/nodes.js";

/** Stands for each character of a tag, an expression or a script. It is from Unicode's private use area. */
export const COMPUTED = "\ue000";

/** The bodies of these are values, and are not written where they stand. */
const CAPTURING = ["set", "param", "attribute", "define", "put", "add", "multibox", "parseDate", "parseNumber"];

/** Each file once, however many pages include it. A page that makes a script, say, is left out. */
export function htmlFilesOf(pages: readonly Page[]): ParsedFile[] {
  const files = pages.filter(({ unit }) => unit.options.contentType.includes("html")).flatMap((page) => page.files);
  return [...new Map(files.map((file) => [file.path, file])).values()];
}

/** The file's own HTML, with all else masked, so that an HTML parser can read it and offsets stay as they are. */
export function markupOf({ source, nodes }: ParsedFile): string {
  let markup = "";
  const keep = (node: PageNode): void => {
    if (node.kind === "text") markup = markup.padEnd(node.start, COMPUTED) + source.text.slice(node.start, node.end);
    if (node.kind === "element" && !CAPTURING.includes(splitName(node.name).localName)) node.children.forEach(keep);
  };
  nodes.forEach(keep);
  return markup;
}

export function abridged(text: string): string {
  const line = text.trim().replace(/\s+/g, " ");
  return line.length > 50 ? `${line.slice(0, 49)}…` : line;
}
