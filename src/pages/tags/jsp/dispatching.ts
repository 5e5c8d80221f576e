import { PageText } from "../../../el/page-text.js";
import { formEncode } from "../../../http/url-encoding.js";
import { capture, output, StateKey } from "../behaviour.js";
import { defineTag } from "../tag.js";

export type Parameter = readonly [name: PageText, value: PageText];

/** What the jsp:param tags in a body have added. */
export const parameterList = new StateKey<Parameter[]>("jsp:include, jsp:forward or jsp:plugin");

const TAKE_PARAMETERS = ["jsp:include", "jsp:forward", "jsp:params"];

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
      provides: parameterList,
      open: (): Parameter[] => [],
      close: (page, values, _whiteSpace, parameters) => page.include(withQuery(values.page, parameters)),
    });
  },
});

export const forward = defineTag({
  name: "forward",
  description: "Drops the output so far and lets another page or an action answer.",
  attributes: { page: { required: true, refersTo: "page" } },
  prepare: (_use) =>
    capture({
      provides: parameterList,
      open: (): Parameter[] => [],
      close: (page, values, _whiteSpace, parameters) => page.forward(withQuery(values.page, parameters)),
      endsPage: true,
    }),
});

export const param = defineTag({
  name: "param",
  description: "Adds a request parameter for the length of a jsp:include or jsp:forward.",
  attributes: { name: { type: "text", required: true }, value: { type: "text", required: true } },
  body: "empty",
  prepare({ ancestors, report }) {
    if (!TAKE_PARAMETERS.includes(ancestors[0]?.name ?? "")) {
      report("jsp:param belongs directly in jsp:include or jsp:forward.");
    }
    return output((page, { name, value }) => {
      page.enclosing(parameterList)?.push([name, PageText.of(value)]);
    });
  },
});

function withQuery(path: string, parameters: readonly Parameter[]): string {
  const query = parameters.map(([name, value]) => `${formEncode(name.text)}=${formEncode(value.text)}`).join("&");
  return query === "" ? path : `${path}${path.includes("?") ? "&" : "?"}${query}`;
}
