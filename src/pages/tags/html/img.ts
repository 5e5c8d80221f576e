import { parameterValuesOf } from "../../../http/query.js";
import { formEncode } from "../../../http/url-encoding.js";
import { entriesOf, type MapValue } from "../../../values/collections.js";
import { andThen } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { actionAddress, moduleFor } from "../struts/addresses.js";
import { expectOneOf, requireOneOf } from "../struts/alternatives.js";
import { textOrEmpty } from "../struts/elements.js";
import { afterLookup } from "../struts/lookup.js";
import { charsetFor, PARAMETERS, parameterMapLookup, singleParameterLookup } from "../struts/parameters.js";
import { withPairs } from "../struts/urls.js";
import type { Attributes, Values } from "../tag.js";
import { EVENT_NAMES, EVENTS, HINTS, HTML, htmlAttributes, STYLES } from "./attributes.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { IMAGE_SOURCE, IMAGE_SOURCES, imageAddress } from "./image-source.js";
import { styles } from "./styles.js";
import { attribute, element, passed, voidEnd } from "./template.js";

const LAYOUT = [
  "lowsrc",
  "imageName",
  "height",
  "width",
  "align",
  "border",
  "hspace",
  "vspace",
  "ismap",
  "usemap",
] as const;

const IMG = {
  ...IMAGE_SOURCE,
  action: { ...HTML, refersTo: "action", description: "The action that makes the image." },
  ...htmlAttributes(LAYOUT),
  accesskey: { description: "Accepted, and not written." },
  ...PARAMETERS,
  ...STYLES,
  ...HINTS,
  ...EVENTS,
  ...HTML5.any,
  ...HTML5.img,
} as const satisfies Attributes;

type Img = Values<typeof IMG>;

const SOURCES = [...IMAGE_SOURCES, "action"] as const;

export const img = defineElement({
  name: "img",
  description: "An image.",
  attributes: IMG,
  body: "empty",
  prepare(use) {
    const { constants } = use;
    expectOneOf(use, SOURCES);
    const mapOf = parameterMapLookup(constants);
    const source = afterLookup(singleParameterLookup(constants), (single, page, values: Img) =>
      andThen(mapOf(page, values), (map) => {
        const address = addressOf(page, values);
        if (address === null) return "";
        const url = withPairs(address, pairsOf(page, values, single, map), "&amp;");
        return attribute("src", page.getResponse().encodeURL(url));
      }),
    );
    return element<Img>([
      ...["<img", source],
      ...passed(constants, LAYOUT),
      ...styles(constants),
      ...passed(constants, EVENT_NAMES),
      ...html5(constants, HTML5.img),
      voidEnd,
    ]);
  },
});

function addressOf(page: PageContext, values: Img): string | null {
  requireOneOf(values, SOURCES);
  const { action, contextRelative } = values;
  if (action === null) return imageAddress(page, values);
  const module = moduleFor(page, contextRelative ? "" : values.module);
  return actionAddress(page, module, module.findActionConfigId(action)?.getPath() ?? action);
}

/** Unlike a link, an image keeps the order of its parameters, writes a null one, and does not encode their names. */
function pairsOf(page: PageContext, values: Img, single: unknown, map: MapValue | null): string[] {
  const { paramId, paramName, name, property } = values;
  if (property !== null && name === null) throw new JspException('"property" needs "name", which names its bean.');
  const charset = charsetFor(page, values);
  const pair = (key: unknown, value: string) => `${page.html(key)}=${formEncode(value, charset)}`;
  const pairs = paramId !== null && paramName !== null ? [pair(paramId, textOrEmpty(single))] : [];
  for (const [key, value] of map === null ? [] : entriesOf(map)) {
    pairs.push(...parameterValuesOf(value).map((each) => pair(key, each)));
  }
  return pairs;
}
