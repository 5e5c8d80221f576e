import { Globals } from "../../../controller/globals.js";
import type { Locale } from "../../../text/locale.js";
import { andThen } from "../../../values/maybe-async.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output, wrap } from "../behaviour.js";
import { visitorLocale } from "../struts/bundles.js";
import { type Attributes, defineTag, type Tag, type Values } from "../tag.js";
import { HTML, STYLES } from "./attributes.js";
import { defineElement, dynamicPiece, HTML5, html5 } from "./html5.js";
import { attribute, element, passed, template, voidEnd } from "./template.js";

const DOCUMENT = {
  lang: { type: "boolean", description: "Names the visitor's language." },
  xhtml: { type: "boolean", description: "Does so too, and makes the page's tags write XHTML." },
  locale: { type: "boolean", description: "Does so too, and keeps the locale in the session (Struts 1.1)." },
  styleId: STYLES.styleId,
  styleClass: STYLES.styleClass,
  dir: STYLES.dir,
  ...HTML5.any,
} as const satisfies Attributes;

type Document = Values<typeof DOCUMENT>;

const html = defineElement({
  name: "html",
  description: "The html element.",
  attributes: DOCUMENT,
  prepare({ constants }) {
    const start = template<Document>([
      ...["<html", languageAttributes],
      ...passed(constants, ["styleId", "styleClass", "dir"]),
      ...html5(constants),
      ">",
    ]);
    return wrap({
      open(page, values) {
        if (values.xhtml) switchToXhtml(page);
        if (values.locale) page.getRequest().getSession().setAttribute(Globals.LOCALE_KEY, visitorLocale(page, null));
        return andThen(start(page, values, ""), (tag) => page.write(tag));
      },
      close: () => "</html>",
    });
  },
});

const xhtml = defineTag({
  name: "xhtml",
  description: "Makes the tags in the rest of this page write XHTML.",
  attributes: {},
  body: "empty",
  prepare: () => output(switchToXhtml),
});

const BASE = {
  ref: { default: "page", oneOf: ["page", "site"], description: "Points at this page, or at the application's root." },
  server: { ...HTML, description: "A host name instead of the request's." },
  target: HTML,
} as const satisfies Attributes;

const base = defineElement({
  name: "base",
  description: "A base element, so that relative URLs start from the page rather than from its action.",
  attributes: BASE,
  body: "empty",
  prepare: ({ constants }) =>
    element<Values<typeof BASE>>([
      ...['<base href="', baseUrl, '"'],
      ...passed(constants, ["target"]),
      dynamicPiece(constants, null),
      voidEnd,
    ]),
});

export const documentTags: readonly Tag[] = [html, xhtml, base];

function switchToXhtml(page: PageContext): void {
  page.setAttribute(Globals.XHTML_KEY, "true");
}

function languageAttributes(page: PageContext, values: Document): string {
  if (!values.lang && !values.xhtml && !values.locale) return "";
  const language = languageOf(visitorLocale(page, null));
  if (!values.xhtml) return attribute("lang", language);
  return ` xmlns="http://www.w3.org/1999/xhtml"${attribute("lang", language)}${attribute("xml:lang", language)}`;
}

/** The locale comes from the visitor, so only letters are taken. */
function languageOf(locale: Locale): string | null {
  const isWord = (text: string) => /^[\p{L}-]+$/u.test(text);
  if (!isWord(locale.getLanguage())) return null;
  return [locale.getLanguage(), locale.getCountry()].filter(isWord).join("-");
}

function baseUrl(page: PageContext, { ref, server }: Values<typeof BASE>): string {
  const request = page.getRequest();
  const scheme = request.getScheme();
  const port = request.getServerPort();
  const portPart = port === (scheme === "https" ? 443 : 80) ? "" : `:${port}`;
  const path = ref?.toLowerCase() === "site" ? `${request.getContextPath()}/` : request.getRequestURI();
  return `${scheme}://${server ?? page.html(request.getServerName())}${portPart}${page.html(path)}`;
}
