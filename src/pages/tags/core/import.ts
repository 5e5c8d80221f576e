import { PageText } from "../../../el/page-text.js";
import { decodeFile, isKnownCharset } from "../../../text/charsets.js";
import { JspTagException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { PAGE_SCOPE } from "../../runtime/scopes.js";
import { wrap } from "../behaviour.js";
import { defineTag } from "../tag.js";
import { RESULT, storeOrWrite } from "./result.js";
import { isAbsolute, type UrlParameters, urlParameters, withParameters } from "./urls.js";

interface Source {
  readonly url: string;
  readonly context: string | null;
  readonly charEncoding: string | null;
}

export const importTag = defineTag({
  name: "import",
  description: "Writes or stores the output of a page, an action or a file of this application.",
  attributes: {
    url: { required: true, refersTo: "page" },
    context: { description: "Only this application's own context path." },
    charEncoding: { description: "The encoding of a static file." },
    varReader: { literal: true, description: "Holds the text while the body runs." },
    ...RESULT,
  },
  prepare({ constants: { url, varReader }, report }) {
    if (url !== undefined && isAbsolute(url)) report(outsideMessage(url), "url");
    if (typeof varReader === "string") {
      return wrap({
        open: async (page, values) => page.setAttribute(varReader, await read(page, values, [])),
        release: (page) => page.removeAttribute(varReader, PAGE_SCOPE),
      });
    }
    return wrap({
      provides: urlParameters,
      open: (): UrlParameters => [],
      close: async (page, values, parameters) => storeOrWrite(page, values, await read(page, values, parameters)),
    });
  },
});

async function read(page: PageContext, source: Source, parameters: UrlParameters): Promise<PageText> {
  const { url, context, charEncoding } = source;
  if (!url) throw new JspTagException('c:import was given an empty "url".');
  if (isAbsolute(url)) throw new JspTagException(outsideMessage(url));
  const request = page.getRequest();
  if (context && context !== (request.getContextPath() || "/"))
    throw new JspTagException(outsideMessage(context + url));
  const file = charEncoding ? readStaticFile(page, url, charEncoding) : undefined;
  const path = withParameters(url, parameters, request.getCharacterEncoding() ?? "UTF-8");
  return file === undefined ? outputOf(page, path) : PageText.authored(file);
}

function readStaticFile(page: PageContext, url: string, charset: string): string | undefined {
  if (!isKnownCharset(charset)) throw new JspTagException(`The encoding "${charset}" is not known.`);
  const file = /\.jspx?$/i.test(url) ? undefined : page.environment.webRoot.read(page.resolvePath(url));
  return file && decodeFile(file.bytes, charset);
}

async function outputOf(page: PageContext, path: string): Promise<PageText> {
  const body = page.pushBody();
  try {
    await page.include(path);
  } finally {
    page.popBody();
  }
  return body.toPageText();
}

function outsideMessage(url: string): string {
  return `c:import stays inside the application, and "${url}" is outside. Fetch it in an action.`;
}
