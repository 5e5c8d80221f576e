import type { Report } from "../../diagnostics/diagnostic.js";
import { SourceFile } from "../../diagnostics/source-file.js";
import { parseContentType } from "../../http/content-type.js";
import { decodeFile, isKnownCharset, sniffCharset } from "../../text/charsets.js";
import { descendants, type PageNode } from "../parse/nodes.js";
import { parseDocument } from "../parse/parse-document.js";
import { parsePage, type Syntax } from "../parse/parse-page.js";
import { problems } from "../problems.js";
import { Directive, isTrue } from "./directive.js";
import { PropertyGroups } from "./jsp-config.js";
import type { Site } from "./site.js";

/** A page, a fragment or a tag file, decoded. */
export interface PageFile {
  /** From the web root. */
  readonly path: string;
  readonly source: SourceFile;
  /** Undefined if nothing declares one. */
  readonly encoding: string | undefined;
  /** Written in XML syntax. */
  readonly isDocument: boolean;
  readonly directives: readonly Directive[];
}

const JSP_ROOT = /^(\s|<\?.*?\?>|<!--.*?-->)*<jsp:root\b/s;
const XML_ENCODING = /^<\?xml[^>]*encoding\s*=\s*["']([\w.:-]+)/;

/** Enough to find the directives, which decide how the rest is read. */
const DIRECTIVES_ONLY: Syntax = { elIgnored: true, prefixes: new Set() };

/** Each file has its own encoding, whichever file includes it. Undefined if there is no such file. */
export function readPageFile(path: string, site: Site, report: Report): PageFile | undefined {
  const resource = site.webRoot.read(path);
  if (!resource) return undefined;
  const groups = new PropertyGroups(site.web, path);
  const decoded = (encoding: string | undefined): PageFile => {
    const source = new SourceFile(resource.name, decodeFile(resource.bytes, encoding ?? "ISO-8859-1"));
    const isXml = groups.get("is-xml");
    const isDocument = isXml ? isTrue(isXml) : /\.(jsp|tag)x$/.test(path) || JSP_ROOT.test(source.text);
    const nodes = parseFile({ source, isDocument }, DIRECTIVES_ONLY, () => {});
    const directives = [...descendants(nodes)].filter((node) => node.kind === "directive");
    return { path, source, encoding, isDocument, directives: directives.map((it) => new Directive(it, path, source)) };
  };

  const draft = decoded(sniffCharset(resource.bytes)?.charset);
  const encoding = draft.encoding ?? declaredEncoding(draft, groups);
  if (encoding === draft.encoding) return draft;
  if (encoding !== undefined && isKnownCharset(encoding)) return decoded(encoding);
  const at = draft.source.positionAt(Math.max(0, draft.source.text.indexOf(encoding ?? "")));
  report(problems.error("unknown-encoding", at, `The encoding "${encoding}" is not known.`));
  return draft;
}

export function parseFile(file: Pick<PageFile, "source" | "isDocument">, syntax: Syntax, report: Report): PageNode[] {
  return (file.isDocument ? parseDocument : parsePage)(file.source, syntax, report);
}

function declaredEncoding({ source, isDocument, directives }: PageFile, groups: PropertyGroups): string | undefined {
  if (isDocument) return XML_ENCODING.exec(source.text)?.[1] ?? "UTF-8";
  const first = (attribute: string) => directives.flatMap((directive) => directive.all(attribute))[0];
  return first("pageEncoding")?.trim() ?? groups.get("page-encoding") ?? parseContentType(first("contentType")).charset;
}
