import type { Report } from "../../diagnostics/diagnostic.js";
import type { SourceFile } from "../../diagnostics/source-file.js";
import type { AttributeNode, PageNode, ScriptNode } from "./nodes.js";
import { OpenElements } from "./open-elements.js";
import { parseAttributes } from "./parse-attributes.js";
import { parseEl, parseText } from "./parse-text.js";
import { Scanner } from "./scanner.js";

/** What the directives of the whole page decide about how each of its files reads. */
export interface Syntax {
  readonly elIgnored: boolean;
  /** The declared prefixes; `jsp` needs no declaration. */
  readonly prefixes: { has(prefix: string): boolean };
  /** Whether the body of this tag is unparsed text. */
  isTagDependent?(name: string): boolean;
}

const TAG = /<\/?(([\p{L}_][\p{L}\p{N}_.-]*):[\p{L}_][\p{L}\p{N}_.-]*)/uy;
const CDATA = /<!\[CDATA\[(.*?)\]\]>/gs;
const CDATA_START = "<![CDATA[";
const XML_DIRECTIVE = "jsp:directive.";

const SCRIPT_MARKS = [
  ["<%!", "declaration"],
  ["<%=", "expression"],
  ["<%", "scriptlet"],
] as const;

/** Reads one file. Problems are reported, and the rest of the file is still read. */
export function parsePage(source: SourceFile, syntax: Syntax, report: Report): PageNode[] {
  return new PageParser(new Scanner(source, report), syntax).parse();
}

class PageParser {
  readonly #tree: OpenElements;

  constructor(
    private readonly scanner: Scanner,
    private readonly syntax: Syntax,
  ) {
    this.#tree = new OpenElements(scanner);
  }

  parse(): PageNode[] {
    const { scanner, syntax } = this;
    const isMarkup = () => scanner.isAt("<%") || this.#isAtCdata() || this.#tagAhead() !== undefined;
    while (!scanner.atEnd) {
      const start = scanner.offset;
      const tag = this.#tagAhead();
      if (scanner.take("<%--")) this.#comment(start);
      else if (scanner.take("<%@")) this.#directive(start);
      else if (scanner.isAt("<%")) this.#script(start);
      else if (this.#isAtCdata()) this.#cdata(start);
      else if (tag !== undefined && scanner.take(`</${tag}`)) this.#endTag(tag, start);
      else if (tag !== undefined && scanner.take(`<${tag}`)) this.#startTag(tag, start);
      else if (!syntax.elIgnored && scanner.isAt("${")) this.#tree.add(parseEl(scanner));
      else this.#tree.add(parseText(scanner, syntax.elIgnored, isMarkup));
    }
    return this.#tree.finish();
  }

  #tagAhead(): string | undefined {
    const [, name, prefix = ""] = this.scanner.peek(TAG) ?? [];
    return name !== undefined && (prefix === "jsp" || this.syntax.prefixes.has(prefix)) ? name : undefined;
  }

  #isAtCdata(): boolean {
    return this.#tree.innermost === "jsp:text" && this.scanner.isAt(CDATA_START);
  }

  #cdata(start: number): void {
    const { scanner } = this;
    const text = scanner.text.slice(start + CDATA_START.length, scanner.skipPast("]]>", "section", start));
    this.#tree.add({ kind: "text", text, start, end: scanner.offset });
  }

  #comment(start: number): void {
    this.scanner.skipPast("--%>", "comment", start);
    this.#tree.add({ kind: "comment", start, end: this.scanner.offset });
  }

  #directive(start: number): void {
    const { scanner } = this;
    const name = scanner.match(/\s*\w*/y)?.trim() ?? "";
    const attributes = parseAttributes(scanner, true);
    if (attributes && scanner.take("%>")) {
      this.#tree.add({ kind: "directive", name, attributes, start, end: scanner.offset });
      return;
    }
    if (attributes) scanner.fail("page-syntax", start, 'This directive is not closed with "%>".');
    scanner.match(/[^<>]*>?/y);
  }

  #script(start: number): void {
    const [, kind = "scriptlet"] = SCRIPT_MARKS.find(([mark]) => this.scanner.take(mark)) ?? [];
    this.#code(kind, "%>", start, (code) => code.replaceAll("%\\>", "%>"));
  }

  #code(kind: ScriptNode["kind"], closer: string, start: number, unescaped: (code: string) => string): void {
    const { scanner } = this;
    const codeStart = scanner.offset;
    const codeEnd = scanner.skipPast(closer, kind, start);
    const code = unescaped(scanner.text.slice(codeStart, codeEnd));
    this.#tree.add({ kind, code, codeStart, codeEnd, start, end: scanner.offset });
  }

  #startTag(name: string, start: number): void {
    const { scanner } = this;
    const attributes = parseAttributes(scanner, this.syntax.elIgnored);
    const ending = attributes && scanner.match(/\/?>/y);
    if (!attributes || !ending) {
      this.#skipMalformedTag(name, start, attributes !== undefined);
      return;
    }
    const hasBody = ending === ">";
    const scriptKind = SCRIPT_MARKS.find(([, kind]) => name === `jsp:${kind}`)?.[1];
    if (name.startsWith(XML_DIRECTIVE)) this.#xmlDirective(name, attributes, start, hasBody);
    else if (!scriptKind) this.#element(name, attributes, start, hasBody);
    else if (hasBody) this.#code(scriptKind, `</${name}>`, start, (code) => code.replace(CDATA, "$1"));
  }

  /** Keeps its end tag, if it has one, from being reported too. */
  #skipMalformedTag(name: string, start: number, unreported: boolean): void {
    const { scanner } = this;
    if (unreported) scanner.fail("page-syntax", scanner.offset, `Expected an attribute or the end of <${name}>.`);
    const rest = scanner.match(/(<%.*?%>|[^>])*>?/y) ?? "";
    if (!rest.endsWith("/>") && scanner.text.includes(`</${name}`, scanner.offset)) this.#tree.open(name, [], start);
  }

  #xmlDirective(tag: string, attributes: readonly AttributeNode[], start: number, hasBody: boolean): void {
    if (hasBody) this.scanner.skipPast(`</${tag}>`, "directive", start);
    const name = tag.slice(XML_DIRECTIVE.length);
    this.#tree.add({ kind: "directive", name, attributes, start, end: this.scanner.offset });
  }

  #element(name: string, attributes: readonly AttributeNode[], start: number, hasBody: boolean): void {
    this.#tree.open(name, attributes, start);
    if (!hasBody) this.#tree.close(name, start);
    else if (this.syntax.isTagDependent?.(name)) this.#unparsedBody(name);
  }

  #unparsedBody(name: string): void {
    const { text, offset: start } = this.scanner;
    const end = text.indexOf(`</${name}`, start);
    if (end <= start) return;
    this.#tree.add({ kind: "text", text: text.slice(start, end), start, end });
    this.scanner.offset = end;
  }

  #endTag(name: string, start: number): void {
    if (!this.scanner.match(/\s*>/y)) this.scanner.fail("page-syntax", start, `</${name} is not closed with ">".`);
    this.#tree.close(name, start);
  }
}
