import { Query } from "../../../http/query.js";
import { andThen, type MaybeAsync } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { type Behaviour, capture, output, StateKey } from "../behaviour.js";
import { trimmedBody } from "../core/result.js";
import { trim } from "../core/text.js";
import { TARGET_KINDS } from "../struts/addresses.js";
import { expectOneOf } from "../struts/alternatives.js";
import { URL_ATTRIBUTES, type UrlStyle, urlLookup } from "../struts/urls.js";
import { type Attributes, defineTag, type Tag, type Values } from "../tag.js";
import { EVENT_NAMES, EVENTS, HINTS, HTML, htmlAttributes, KEYBOARD, STYLES } from "./attributes.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { styles } from "./styles.js";
import { attribute, BODY, flag, isXhtml, type Piece, passed, template, voidEnd } from "./template.js";

/** What the html:param tags in a body have added. */
const addedParameters = new StateKey<{ query: Query | null }>("html:link, html:frame or html:rewrite");

const IN_ATTRIBUTE: UrlStyle = { destination: "html", separator: () => "&amp;" };

/** html:rewrite mostly writes into scripts, where only XHTML reads character references. */
const IN_TEXT: UrlStyle = { destination: "html", separator: (page) => (isXhtml(page) ? "&amp;" : "&") };

const LINK = {
  ...URL_ATTRIBUTES,
  linkName: { ...HTML, description: "The link's name. With it, a link need not lead anywhere." },
  target: HTML,
  indexed: { type: "boolean", description: "Adds the index of the enclosing loop as a parameter." },
  indexId: { description: 'That parameter\'s name; by default, "index".' },
  ...KEYBOARD,
  ...STYLES,
  ...HINTS,
  ...EVENTS,
  ...HTML5.any,
  ...HTML5.link,
} as const satisfies Attributes;

type Link = Values<typeof LINK>;

const link = defineElement({
  name: "link",
  description: "A link to an action, a forward, a page or a URL.",
  attributes: LINK,
  prepare(use) {
    const { constants, has } = use;
    const mayLeadNowhere = has("linkName");
    if (!mayLeadNowhere) expectOneOf(use, TARGET_KINDS);
    const urlOf = urlLookup(constants, IN_ATTRIBUTE, has("indexed"));
    const rest: Piece<Link>[] = [
      ...passed(constants, ["target", "accesskey", "tabindex"]),
      ...styles(constants),
      ...passed(constants, EVENT_NAMES),
      ...html5(constants, HTML5.link),
      ...[">", BODY, "</a>"],
    ];
    if (!mayLeadNowhere) return withUrl<Link>(use, '<a href="', urlOf, ['"', ...rest]);
    const nameAndUrl: UrlPiece<Link> = (page, values, added) => {
      const name = attribute("name", values.linkName);
      return isOnlyNamed(values) ? name : andThen(urlOf(page, values, added), (url) => name + attribute("href", url));
    };
    return withUrl(use, "<a", nameAndUrl, rest);
  },
});

function isOnlyNamed(values: Link): boolean {
  return values.linkName !== null && TARGET_KINDS.every((kind) => values[kind] === null);
}

const FRAME_LAYOUT = ["scrolling", "marginheight", "marginwidth", "frameborder", "longdesc"] as const;

const FRAME = {
  ...URL_ATTRIBUTES,
  frameName: { ...HTML, description: "The frame's name." },
  noresize: { type: "boolean" },
  ...htmlAttributes(FRAME_LAYOUT),
  ...STYLES,
  ...HINTS,
  ...HTML5.any,
} as const satisfies Attributes;

const frame = defineElement({
  name: "frame",
  description: "A frame that shows an action, a forward, a page or a URL.",
  attributes: FRAME,
  prepare(use) {
    const { constants } = use;
    expectOneOf(use, TARGET_KINDS);
    return withUrl<Values<typeof FRAME>>(use, '<frame src="', urlLookup(constants, IN_ATTRIBUTE), [
      '"',
      ...passed(constants, ["frameName"]),
      (_page, { noresize }) => flag("noresize", noresize),
      ...passed(constants, FRAME_LAYOUT),
      ...styles(constants),
      ...html5(constants),
      voidEnd,
    ]);
  },
});

const rewrite = defineTag({
  name: "rewrite",
  description: "Writes the URL that html:link would lead to.",
  attributes: URL_ATTRIBUTES,
  prepare(use) {
    expectOneOf(use, TARGET_KINDS);
    return withUrl(use, "", urlLookup(use.constants, IN_TEXT), []);
  },
});

const param = defineTag({
  name: "param",
  description: "Sets a parameter of the enclosing html:link, html:frame or html:rewrite.",
  attributes: { name: { required: true }, value: { description: "A body wins over it." } },
  prepare: () =>
    capture({
      close(page, { name, value }, _html, _state, body) {
        const added = page.enclosing(addedParameters);
        if (added === null) throw new JspException(`html:param belongs inside ${addedParameters.description}.`);
        added.query ??= new Query();
        added.query.set(name, trimmedBody(body).text || value);
      },
    }),
});

export const links: readonly Tag[] = [link, frame, rewrite, param];

type UrlPiece<V> = (page: PageContext, values: V, added: Query | null) => MaybeAsync<string>;

/** A tag whose markup has a URL, to which its body may add parameters. */
function withUrl<V>(
  { constantBody }: { readonly constantBody: string | null },
  before: string,
  urlOf: UrlPiece<V>,
  after: readonly Piece<V>[],
): Behaviour<V> {
  const rest = template(after);
  const joinLater = async (...parts: MaybeAsync<string>[]) => (await Promise.all(parts)).join("");
  const render = (page: PageContext, values: V, body: string, added: Query | null) => {
    const html = rest(page, values, body);
    const url = urlOf(page, values, added);
    return typeof url === "string" && typeof html === "string" ? before + url + html : joinLater(before, url, html);
  };
  if (constantBody !== null) {
    const body = trim(constantBody);
    return output((page, values) => render(page, values, body, null));
  }
  return capture({
    provides: addedParameters,
    open: (): { query: Query | null } => ({ query: null }),
    close: (page, values, body, added) => render(page, values, trim(body), added.query),
  });
}
