import type { Report } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import { ElSyntaxError } from "../../el/errors.js";
import { parseTemplate } from "../../el/parse.js";
import { problems } from "../problems.js";
import type { AttributeNode, PageNode, ScriptNode, Span } from "./nodes.js";
import type { Syntax } from "./parse-page.js";
import { quote } from "./quoting.js";
import { readTree, type XmlNode } from "./xml-tree.js";

const JSP = "http://java.sun.com/JSP/Page";
const SCRIPTS: readonly ScriptNode["kind"][] = ["scriptlet", "expression", "declaration"];

/** Reads a JSP document into the nodes that the same page would have in the standard syntax. */
export function parseDocument(source: SourceFile, syntax: Syntax, report: Report): PageNode[] {
  const root = readTree(source, report);
  if (!root) return [];
  const prolog = textNode(prologOf(root, source.name), { start: 0, end: 0 });
  return [prolog, ...new Translation(source, syntax, report).element(root)];
}

function prologOf(root: XmlNode, fileName: string): string {
  const output = elementsIn(root).find(({ tag }) => tag.uri === JSP && tag.local === "output");
  const option = (name: string) => output?.tag.attributes[name]?.value;
  const omittedByDefault = (root.tag.uri === JSP && root.tag.local === "root") || fileName.endsWith(".tagx");
  const omitted = /^(true|yes)$/i.test(option("omit-xml-declaration") ?? String(omittedByDefault));
  const declaration = omitted ? "" : '<?xml version="1.0" encoding="UTF-8"?>\n';
  const name = option("doctype-root-element");
  if (name === undefined) return declaration;
  const publicId = option("doctype-public");
  const kind = publicId === undefined ? "SYSTEM" : `PUBLIC "${publicId}"`;
  return `${declaration}<!DOCTYPE ${name} ${kind} "${option("doctype-system") ?? ""}">\n`;
}

function elementsIn(node: XmlNode): XmlNode[] {
  return [node, ...node.children.flatMap((child) => ("tag" in child ? elementsIn(child) : []))];
}

class Translation {
  constructor(
    private readonly source: SourceFile,
    private readonly syntax: Syntax,
    private readonly report: Report,
  ) {}

  element(node: XmlNode): PageNode[] {
    const declared = Object.entries(node.tag.ns).filter(([prefix, uri]) => prefix !== "" && uri !== JSP);
    const taglibs = declared.map(([prefix, uri]): PageNode => {
      const [, kind, location = uri] = /^urn:jsp(tld|tagdir):(.*)/.exec(uri) ?? [];
      const values = Object.entries({ prefix, [kind === "tagdir" ? "tagdir" : "uri"]: location });
      const attributes = values.map(([name, value]) => attributeNode(name, value, node));
      return {
        kind: "directive",
        name: "taglib",
        isOptional: kind === undefined,
        attributes,
        start: node.start,
        end: node.start,
      };
    });
    const { uri, name, prefix } = node.tag;
    if (uri === JSP) return [...taglibs, ...this.#standard(node)];
    return [...taglibs, ...(this.syntax.prefixes.has(prefix) ? [this.#tag(name, node)] : this.#template(node))];
  }

  #standard(node: XmlNode): PageNode[] {
    const { start, end, contentStart, children } = node;
    const { local } = node.tag;
    if (local === "root") return this.#children(node);
    if (local.startsWith("directive.")) {
      return [
        { kind: "directive", name: local.slice("directive.".length), attributes: attributesOf(node), start, end },
      ];
    }
    const kind = SCRIPTS.find((each) => each === local);
    if (!kind) return [this.#tag(`jsp:${local}`, node)];
    const code = children.map((child) => ("text" in child ? child.text : "")).join("");
    const codeEnd = Math.max(contentStart, this.source.text.lastIndexOf("</", end - 1));
    return [{ kind, code, codeStart: contentStart, codeEnd, start, end }];
  }

  #tag(name: string, node: XmlNode): PageNode {
    const children = this.#children(node, name === "jsp:text" || name === "jsp:attribute");
    return { kind: "element", name, attributes: attributesOf(node), children, start: node.start, end: node.end };
  }

  #template(node: XmlNode): PageNode[] {
    const { name, attributes } = node.tag;
    const kept = Object.values(attributes).filter(
      (it) => it.prefix !== "xmlns" || !(it.value === JSP || this.syntax.prefixes.has(it.local)),
    );
    const written = kept.flatMap((attribute) => [
      textNode(` ${attribute.name}="`, node),
      ...this.#text(attribute.value, node, escapeAttribute),
      textNode('"', node),
    ]);
    const children = this.#children(node);
    const rest =
      children.length === 0 ? [textNode("/>", node)] : [textNode(">", node), ...children, textNode(`</${name}>`, node)];
    return [textNode(`<${name}`, node), ...written, ...rest];
  }

  /** Text that is only white space is not output. */
  #children({ children }: XmlNode, keepsSpace = false): PageNode[] {
    return children.flatMap((child) => {
      if ("tag" in child) return this.element(child);
      return keepsSpace || /[^ \t\r\n]/.test(child.text) ? this.#text(child.text, child, String) : [];
    });
  }

  #text(text: string, { start, end }: Span, written: (text: string) => string): PageNode[] {
    try {
      return (this.syntax.elIgnored ? [text] : parseTemplate(text)).map((part) =>
        typeof part === "string"
          ? textNode(written(part), { start, end })
          : { kind: "el", expression: part, start, end },
      );
    } catch (error) {
      if (!(error instanceof ElSyntaxError)) throw error;
      this.report(problems.error("bad-expression", this.source.positionAt(start), error.message));
      return [];
    }
  }
}

function textNode(text: string, { start, end }: Span): PageNode {
  return { kind: "text", text, start, end };
}

function escapeAttribute(text: string): string {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll('"', "&quot;");
}

function attributesOf(node: XmlNode): AttributeNode[] {
  const attributes = Object.values(node.tag.attributes).filter(({ name }) => !/^xmlns\b/.test(name));
  return attributes.map(({ name, value }) => attributeNode(name, value, node));
}

/** In a document, an attribute stands where its element does, and `%= … %` is an expression. */
function attributeNode(name: string, value: string, { start }: Span): AttributeNode {
  const attribute = { name, raw: quote(value), valueStart: start, start, end: start };
  const code = /^%=(.*)%$/s.exec(value)?.[1];
  return code === undefined ? attribute : { ...attribute, script: { code, codeStart: start, codeEnd: start } };
}
