import { formEncode } from "../../../http/url-encoding.js";
import type { MaybeAsync } from "../../../values/maybe-async.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Attributes } from "../tag.js";
import { addressLookup, type Destination, TARGET, type Target } from "./addresses.js";
import { charsetFor, PARAMETERS, pairsLookup, type QueryValues } from "./parameters.js";
import type { Query } from "./query.js";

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
  const pairsOf = pairsLookup(known, isIndexed);
  const complete = (page: PageContext, values: UrlValues, pairs: readonly string[]): string => {
    const address = addressOf(page, values);
    const url =
      values.anchor === null && !address.includes("#")
        ? withPairs(address, pairs, style.separator(page))
        : withAnchor(address, pairs, style.separator(page), values.anchor, charsetFor(page, values));
    return values.href === null ? page.getResponse().encodeURL(url) : url;
  };
  return (page, values, added) => {
    const pairs = pairsOf(page, values, added);
    return pairs instanceof Promise ? pairs.then((all) => complete(page, values, all)) : complete(page, values, pairs);
  };
}

export function withPairs(url: string, pairs: readonly string[], separator: string): string {
  return pairs.length === 0 ? url : url + (url.includes("?") ? separator : "?") + pairs.join(separator);
}

function withAnchor(
  address: string,
  pairs: readonly string[],
  separator: string,
  wanted: string | null,
  charset: string,
): string {
  const mark = address.search(ANCHOR_MARK);
  const own = mark < 0 ? null : address.slice(mark + 1);
  const anchor = wanted === null ? own : formEncode(wanted, charset);
  const url = withPairs(mark < 0 ? address : address.slice(0, mark), pairs, separator);
  if (anchor === null) return url;
  // Struts encodes the anchor when it moves it behind parameters, even if it has done so before.
  return `${url}#${pairs.length === 0 ? anchor : formEncode(anchor, charset)}`;
}
