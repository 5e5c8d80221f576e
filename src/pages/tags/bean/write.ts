import { PageText } from "../../../el/page-text.js";
import { escapeHtml } from "../../../values/markup.js";
import { type MaybeAsync, resume } from "../../../values/maybe-async.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output } from "../behaviour.js";
import { BEAN_PROPERTY, findBean, type Lookup } from "../struts/lookup.js";
import { type Attributes, defineTag, type Values } from "../tag.js";
import { FORMAT, formatter } from "./format.js";
import { printableLookup } from "./printable.js";

const WRITE = {
  ...BEAN_PROPERTY,
  name: { ...BEAN_PROPERTY.name, required: true },
  filter: { type: "boolean", default: true, description: "False writes the value as HTML." },
  ignore: { type: "boolean", description: "Writes nothing, instead of failing, if the bean is missing." },
  ...FORMAT,
} as const satisfies Attributes;

type Write = Values<typeof WRITE>;

export const write = defineTag({
  name: "write",
  description: "Writes a bean or a property, formatted and escaped.",
  attributes: WRITE,
  body: "empty",
  prepare({ constants, has }) {
    const lookUp = printableLookup(constants);
    const unlessIgnored: Lookup<Write> = (page, values) =>
      values.ignore && findBean(page, values.name, values.scope) === null ? null : lookUp(page, values);
    const find = has("ignore") ? unlessIgnored : lookUp;
    const format = formatter();
    const print = (value: unknown, page: PageContext, values: Write): MaybeAsync<string> => {
      if (value === null) return "";
      if (value instanceof Promise) return resume(value, print, page, values);
      // What was computed inside a message or a defined body is escaped once, here as anywhere.
      return !values.filter && value instanceof PageText
        ? page.html(value)
        : format(value, page, values, values.filter);
    };
    return output((page, values) => {
      const value = find(page, values);
      return typeof value === "string" && values.filter ? escapeHtml(value) : print(value, page, values);
    });
  },
});
