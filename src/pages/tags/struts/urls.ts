import type { Query } from "../../../http/query.js";
import { formEncode } from "../../../http/url-encoding.js";
import { andThen, type MaybeAsync } from "../../../values/maybe-async.js";
import { toText } from "../../../values/to-text.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Attributes } from "../tag.js";
import { addressLookup, type Destination, TARGET, type Target } from "./addresses.js";
import { afterLookup } from "./lookup.js";
import { charsetFor, PARAMETERS, pairsLookup, type QueryValues, singleParameterLookup } from "./parameters.js";
import { rememberLast } from "./remember-last.js";

export const URL_ATTRIBUTES = {
  ...TARGET,
  anchor: { description: "What follows the #." },
  transaction: { type: "boolean", description: "Adds the session's transaction token." },
  ...PARAMETERS,
} as const satisfies Attributes;

export interface UrlValues extends Target, QueryValues {
  readonly anchor: string | null;
}

export interface UrlStyle {
  readonly destination: Destination;
  separator(page: PageContext): string;
}

export type UrlLookup = (page: PageContext, values: UrlValues, added: Query | null) => MaybeAsync<string>;

/** A `#` that is not part of a character reference. */
const ANCHOR_MARK = /(?<!&)#/;

/** The whole URL of a link: its address, its parameters and its anchor. */
export function urlLookup(known: Partial<UrlValues>, style: UrlStyle, isIndexed = false): UrlLookup {
  const addressOf = addressLookup(known, style.destination);
  const pairsOf = pairsLookup(known);
  const general: UrlLookup = (page, values, added) =>
    andThen(pairsOf(page, values, added), (pairs) => {
      const address = addressOf(page, values);
      const url = withAnchor(address, pairs, style.separator(page), values.anchor, charsetFor(page, values));
      return forResponse(page, values, url);
    });
  if (isIndexed || !hasAtMostOneParameter(known)) return general;

  // Most links are of this kind, and all that surrounds the value can be worked out once.
  const surroundingsOf = rememberLast((address: string, separator: string) => {
    const url = withAnchor(address, [`${formEncode(known.paramId ?? "")}=`], separator, null, "UTF-8");
    return splitAtAnchor(url);
  });
  const simple = afterLookup(singleParameterLookup(known), (value, page, values: UrlValues) => {
    const address = addressOf(page, values);
    if (value === null) return forResponse(page, values, address);
    const { start, anchor } = surroundingsOf(address, style.separator(page));
    return forResponse(page, values, start + formEncode(toText(value)) + anchor);
  });
  return (page, values, added) => (added === null ? simple(page, values) : general(page, values, added));
}

/** A filter may have wrapped the response in order to rewrite the application's own URLs. */
function forResponse(page: PageContext, { href }: UrlValues, url: string): string {
  return href === null ? page.getResponse().encodeURL(url) : url;
}

function hasAtMostOneParameter({ paramId, name, transaction, anchor, useLocalEncoding }: Partial<UrlValues>): boolean {
  return paramId !== undefined && [name, transaction, anchor, useLocalEncoding].every((value) => value === null);
}

export function withPairs(url: string, pairs: readonly string[], separator: string): string {
  return pairs.length === 0 ? url : url + (url.includes("?") ? separator : "?") + pairs.join(separator);
}

export function withAnchor(
  address: string,
  pairs: readonly string[],
  separator: string,
  wanted: string | null,
  charset: string,
): string {
  const { start, anchor: own } = splitAtAnchor(address);
  const url = withPairs(start, pairs, separator);
  if (wanted === null && own === "") return url;
  const anchor = wanted === null ? own.slice(1) : formEncode(wanted, charset);
  // Struts encodes the anchor when it moves it behind parameters, even if it has done so before.
  return `${url}#${pairs.length === 0 ? anchor : formEncode(anchor, charset)}`;
}

/** The anchor comes with its mark, or is empty. */
function splitAtAnchor(url: string): { start: string; anchor: string } {
  const mark = url.search(ANCHOR_MARK);
  return mark < 0 ? { start: url, anchor: "" } : { start: url.slice(0, mark), anchor: url.slice(mark) };
}
