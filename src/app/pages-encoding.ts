import type { WebConfig } from "../config/web-config.js";
import type { WebRoot } from "../http/web-root.js";
import { isKnownCharset, sniffCharset } from "../text/charsets.js";

const PAGE = /\.(jsp[fx]?|inc)$/;
const DIRECTIVE = /<(?:%@\s*|jsp:directive\.)page\b[^>]*>/g;
const IN_CONTENT_TYPE = /charset\s*=\s*([\w.:-]+)/i;
const PAGE_ENCODING = /pageEncoding\s*=\s*["']([\w.:-]+)/;

/**
 * A browser posts a form in the encoding of its page, and does not say which that was.
 * So this finds the encoding that most pages are sent in, without compiling them.
 * @param contentType The controller's, whose charset a page keeps unless it names its own.
 */
export function pagesEncoding(webRoot: WebRoot, { element }: WebConfig, contentType = ""): string {
  const groups = element.child("jsp-config")?.childrenNamed("jsp-property-group") ?? [];
  const configured =
    groups.map((group) => group.childText("page-encoding")).find(Boolean) ?? IN_CONTENT_TYPE.exec(contentType)?.[1];
  const pages = webRoot.files().filter((path) => PAGE.test(path));
  const votes = new Map<string, number>();
  for (const path of pages) {
    const charset = (declaredIn(webRoot.read(path)?.bytes ?? Buffer.alloc(0)) ?? configured)?.toUpperCase();
    if (charset && isKnownCharset(charset)) votes.set(charset, (votes.get(charset) ?? 0) + 1);
  }
  const [[winner] = []] = [...votes].sort(([, left], [, right]) => right - left);
  return element.childText("request-character-encoding") ?? winner ?? (pages.length > 0 ? "ISO-8859-1" : "UTF-8");
}

function declaredIn(bytes: Buffer): string | undefined {
  const directives = bytes.toString("latin1").match(DIRECTIVE)?.join() ?? "";
  return (IN_CONTENT_TYPE.exec(directives) ?? PAGE_ENCODING.exec(directives))?.[1] ?? (sniffCharset(bytes) && "UTF-8");
}
