import { posix } from "node:path";
import type { Code, ScriptNode } from "../../pages/parse/nodes.js";
import { quote } from "../../pages/parse/quoting.js";
import { type Import, importStatements } from "../emit/module-names.js";
import { MultiMap } from "../model/multi-map.js";
import type { PageCode } from "./emit-page.js";
import { type Inclusion, type PageOutline, withIncluded } from "./page-outline.js";

export interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** A page has these without importing them. */
const IN_SCOPE = new Set(["raw", "PageContext", "JspException", "JspTagException", "SkipPageException"]);

/** Puts the translation where the Java was. Nothing else in a file changes, and so neither does its output. */
export function editsOf(outline: PageOutline, code: PageCode): MultiMap<Inclusion, Edit> {
  const edits = new MultiMap<Inclusion, Edit>();
  for (const [index, { values, inclusion, end, scriptlets }] of outline.parts.entries()) {
    const { values: texts = [], after = "" } = code.parts[index] ?? {};
    for (const [position, { node, inAttribute }] of values.entries()) {
      edits.add(inclusion, valueEdit(node, texts[position] ?? "", inAttribute, inclusion));
    }
    const [first, ...merged] = scriptlets;
    if (first) edits.add(inclusion, scriptEdit(first, after, inclusion));
    else if (after.trim())
      edits.add(inclusion, { start: end, end, text: element("scriptlet", laidOut(after, ""), inclusion) });
    for (const { start, end: stop } of merged) edits.add(inclusion, { start, end: stop, text: "" });
  }
  for (const [index, { inclusion, node }] of outline.declarations.entries()) {
    edits.add(inclusion, scriptEdit(node, code.declarations[index] ?? "", inclusion));
  }
  const imports = code.imports.filter((one) => one.use === "value" && !isInScope(one, outline.imports));
  for (const inclusion of outline.files.flatMap(withIncluded)) {
    const edit = importEdit(imports, edits.get(inclusion), inclusion);
    if (edit) edits.add(inclusion, edit);
  }
  return edits;
}

function valueEdit({ code, codeStart, codeEnd }: Code, text: string, inAttribute: boolean, { file }: Inclusion): Edit {
  const written = file.source.text.slice(codeStart, codeEnd);
  const padded = (/^\s*/.exec(code)?.[0] ?? "") + text + (/\s*$/.exec(code)?.[0] ?? "");
  const delimiter = file.source.text.charAt(codeStart - "'<%=".length);
  const escaped = inAttribute
    ? inAttributeValue(padded, delimiter, file.isDocument)
    : inElement(padded, file.isDocument);
  return { start: codeStart, end: codeEnd, text: isSame(code, text) ? written : escaped };
}

function scriptEdit(node: ScriptNode, text: string, inclusion: Inclusion): Edit {
  const { start, end, kind, code } = node;
  const written = inclusion.file.source.text.slice(start, end);
  if (isSame(code, text)) return { start, end, text: written };
  return { start, end, text: text.trim() === "" ? "" : element(kind, laidOut(text, code), inclusion) };
}

/** White space inside string literals is never touched by the translation, so it can be left out here too. */
function isSame(java: string, typescript: string): boolean {
  return java.replace(/\s+/g, "") === typescript.replace(/\s+/g, "");
}

/** On one line if the Java was, and else indented as the Java was. */
function laidOut(text: string, java: string): string {
  const lines = text
    .replace(/^\s*\n/, "")
    .trimEnd()
    .replace(/\n\s*\n(\s*\n)+/g, "\n\n")
    .split("\n");
  if (!java.trim().includes("\n") && !/\/\/|`/.test(text)) return ` ${lines.map((line) => line.trim()).join(" ")} `;
  const margin = Math.min(...lines.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  const indent = /\n([ \t]*)\S/.exec(java)?.[1] ?? "  ";
  const lineEnd = java.includes("\r\n") ? "\r\n" : "\n";
  const closing = /\n([ \t]*)$/.exec(java)?.[1] ?? "";
  return ["", ...lines.map((line) => (line.trim() ? indent + line.slice(margin) : "")), closing].join(lineEnd);
}

function element(kind: ScriptNode["kind"], code: string, { file }: Inclusion): string {
  if (file.isDocument) return `<jsp:${kind}>${inElement(code, true)}</jsp:${kind}>`;
  return `<%${kind === "declaration" ? "!" : ""}${inElement(code, false)}%>`;
}

function inElement(code: string, isDocument: boolean): string {
  return isDocument ? code.replaceAll("&", "&amp;").replaceAll("<", "&lt;") : code.replaceAll("%>", "%\\>");
}

function inAttributeValue(code: string, delimiter: string, isDocument: boolean): string {
  if (isDocument) return inElement(code, true).replaceAll('"', "&quot;").replaceAll("'", "&apos;");
  const other = delimiter === '"' ? "'" : '"';
  return code.split(other).map(quote).join(other);
}

/** The page directive's own imports still work for the application's classes. */
function isInScope({ symbol, exported, local, module }: Import, pageImports: readonly string[]): boolean {
  if (local !== exported) return false;
  if (!symbol) return module === "kingpost" && IN_SCOPE.has(exported);
  const single = pageImports.find((name) => name.endsWith(`.${exported}`));
  const wildcard = `${symbol.fullName.slice(0, -exported.length)}*`;
  return !symbol.outer && (single ? single === symbol.fullName : pageImports.includes(wildcard));
}

/** Each file imports what its own code uses, so that a fragment reads the same whichever page includes it. */
function importEdit(imports: readonly Import[], edits: readonly Edit[], inclusion: Inclusion): Edit | undefined {
  const words = new Set(edits.flatMap(({ text }) => text.match(/(?<![\w$]|[^.]\.)[\w$]+/g) ?? []));
  const used = imports.filter(({ local }) => words.has(local));
  if (used.length === 0) return undefined;
  const { text } = inclusion.file.source;
  const byClassPath = used.map((one) => ({
    ...one,
    module: one.symbol ? posix.relative("/", one.module).replace(/\.js$/, "") : one.module,
  }));
  const statements = importStatements(byClassPath, "");
  const code = statements.length === 1 ? ` ${statements[0]} ` : `\n  ${statements.join("\n  ")}\n`;
  const start = inclusion.file.isDocument ? text.lastIndexOf("</") : endOfLeadingDirectives(text);
  return { start, end: start, text: element("declaration", code, inclusion) };
}

function endOfLeadingDirectives(text: string): number {
  return /^(?:\s*(?:<%@.*?%>|<%--.*?--%>))*/s.exec(text)?.[0].length ?? 0;
}
