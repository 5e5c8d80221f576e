import { formEncode } from "../../../http/url-encoding.js";
import { capture, output, StateKey } from "../behaviour.js";
import { defineTag } from "../tag.js";

/** The encoded `name=value` pairs that the jsp:param tags in a body have added. */
const queryParts = new StateKey<string[]>("jsp:include or jsp:forward");

export const include = defineTag({
  name: "include",
  description: "Writes the output of another page, an action or a file.",
  attributes: {
    page: { required: true, refersTo: "page" },
    flush: { type: "boolean", description: "Accepted; output is sent when the page ends." },
  },
  prepare({ constantBody }) {
    if (constantBody !== null) return output((page, values) => page.include(values.page));
    return capture({
      provides: queryParts,
      open: (): string[] => [],
      close: (page, values, _whiteSpace, parts) => page.include(withQuery(values.page, parts)),
    });
  },
});

export const forward = defineTag({
  name: "forward",
  description: "Drops the output so far and lets another page or an action answer.",
  attributes: { page: { required: true, refersTo: "page" } },
  prepare: (_use) =>
    capture({
      provides: queryParts,
      open: (): string[] => [],
      close: (page, values, _whiteSpace, parts) => page.forward(withQuery(values.page, parts)),
      endsPage: true,
    }),
});

export const param = defineTag({
  name: "param",
  description: "Adds a request parameter for the length of a jsp:include or jsp:forward.",
  attributes: { name: { required: true }, value: { required: true } },
  body: "empty",
  prepare({ ancestors, report }) {
    const parent = ancestors[0]?.tag;
    if (parent !== include && parent !== forward) report("jsp:param belongs directly in jsp:include or jsp:forward.");
    return output((page, { name, value }) => {
      page.enclosing(queryParts)?.push(`${formEncode(name)}=${formEncode(String(value))}`);
    });
  },
});

function withQuery(path: string, parts: readonly string[]): string {
  return parts.length === 0 ? path : `${path}${path.includes("?") ? "&" : "?"}${parts.join("&")}`;
}
