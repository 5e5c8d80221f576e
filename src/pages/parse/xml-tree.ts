import { SaxesParser, type SaxesTagNS } from "saxes";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";
import type { Span } from "./nodes.js";

export interface XmlNode extends Span {
  readonly tag: Pick<SaxesTagNS, "name" | "prefix" | "uri" | "local" | "attributes" | "ns">;
  readonly children: (XmlNode | XmlText)[];
  /** Where its start tag ends. */
  readonly contentStart: number;
  end: number;
}

interface XmlText extends Span {
  text: string;
  end: number;
}

/** Unlike a configuration file, a document needs its namespaces and the order of its text and elements. */
export function readTree(source: SourceFile, report: Report): XmlNode | undefined {
  const parser = new SaxesParser({ xmlns: true, position: false });
  const open: XmlNode[] = [];
  let root: XmlNode | undefined;
  let failed = false;
  let start = 0;
  const addText = (text: string) => {
    const siblings = open.at(-1)?.children;
    const last = siblings?.at(-1);
    if (last && "text" in last) Object.assign(last, { text: last.text + text, end: parser.position });
    else siblings?.push({ text, start: last?.end ?? open.at(-1)?.contentStart ?? 0, end: parser.position });
  };
  parser.on("text", addText);
  parser.on("cdata", addText);
  parser.on("opentagstart", () => {
    start = source.text.lastIndexOf("<", parser.position - 2);
  });
  parser.on("opentag", (tag) => {
    const node = { tag, children: [], start, contentStart: parser.position, end: parser.position };
    open.at(-1)?.children.push(node);
    open.push(node);
  });
  parser.on("closetag", () => {
    root = open.pop();
    if (root) root.end = parser.position;
  });
  parser.on("error", ({ message }) => {
    const at = source.positionAt(Math.max(0, parser.position - 1));
    if (!failed) report(problems.error("page-syntax", at, `This is not well-formed XML: ${message}`));
    failed = true;
  });
  parser.write(source.text).close();
  return failed ? undefined : root;
}
