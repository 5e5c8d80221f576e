import type { IncomingHttpHeaders } from "node:http";
import type { Document, Element } from "domhandler";
import { parseDocument } from "htmlparser2";
import { parseContentType } from "../http/content-type.js";
import { decodeFile } from "../text/charsets.js";
import { Form } from "./form.js";
import { findNamed, select, visibleText } from "./html.js";
import type { Visitor } from "./visitor.js";

interface Reply {
  readonly url: URL;
  readonly path: string;
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly bytes: Buffer;
}

/** One answer of the application. It stays usable, like a page in the browser's history or in another tab. */
export class Page {
  readonly status: number;
  /** Where the redirects ended: the path below the context path, and the query. */
  readonly path: string;
  readonly headers: IncomingHttpHeaders;
  readonly bytes: Buffer;
  readonly html: string;
  readonly #visitor: Visitor;
  readonly #url: URL;
  readonly #document: Document;

  /** @internal */
  constructor(visitor: Visitor, { url, path, status, headers, bytes }: Reply) {
    this.status = status;
    this.path = path;
    this.headers = headers;
    this.bytes = bytes;
    this.html = decodeFile(bytes, parseContentType(headers["content-type"]).charset);
    this.#visitor = visitor;
    this.#url = url;
    this.#document = parseDocument(this.html);
  }

  /** The visible text of the page, or of the first element that a CSS selector finds. */
  text(selector?: string): string {
    const [node] = selector === undefined ? [this.#document] : select(selector, this.#document);
    if (!node) throw new Error(`Nothing matches "${selector}" at ${this.path}, whose status is ${this.status}.`);
    return visibleText(node);
  }

  texts(selector: string): string[] {
    return select(selector, this.#document).map(visibleText);
  }

  /** An attribute of the first element that a CSS selector finds. */
  attribute(selector: string, name: string): string | null {
    return select(selector, this.#document)[0]?.attribs[name] ?? null;
  }

  /** Follows the first link that has this text or `aria-label`. */
  async follow(text: string): Promise<Page> {
    const namesOf = (link: Element) => [visibleText(link), link.attribs["aria-label"]];
    const link = findNamed("link", text, select("a[href]", this.#document), namesOf);
    return this.#visitor.open(this.#resolve(link.attribs.href));
  }

  /** The form of this name or id; by default the first. */
  form(name?: string): Form {
    const forms = select("form", this.#document);
    const first = name === undefined ? forms[0] : undefined;
    const element = first ?? findNamed("form", name ?? "", forms, ({ attribs }) => [attribs.name, attribs.id]);
    return new Form(element, parseContentType(this.headers["content-type"]).charset ?? "UTF-8", {
      resolve: (reference) => this.#resolve(reference),
      open: (url, body) => this.#visitor.open(url, body),
    });
  }

  #resolve(reference: string | undefined): URL {
    return reference
      ? new URL(reference, new URL(this.attribute("base[href]", "href") ?? "", this.#url))
      : new URL(this.#url);
  }
}
