import type { ActionMessage } from "../../../forms/action-messages.js";
import { andThen } from "../../../values/maybe-async.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output } from "../behaviour.js";
import { BUNDLE, optionalMessage, textOfSaved } from "../struts/bundles.js";
import { SAVED_ERRORS, selectedMessages } from "../struts/saved-messages.js";
import type { Attributes, Values } from "../tag.js";
import { idOfErrors, inAccessibleForm } from "./accessibility.js";
import { STYLES } from "./attributes.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { attribute, passed, template } from "./template.js";

const ERRORS = {
  ...SAVED_ERRORS,
  header: { default: "errors.header", description: "The message before the list, if the bundle has it." },
  footer: { default: "errors.footer", description: "The one after the list." },
  prefix: { default: "errors.prefix", description: "The one before each error." },
  suffix: { default: "errors.suffix", description: "The one after each error." },
  element: {
    literal: true,
    oneOf: ["div", "span", "p", "small", "strong", "ul", "ol"],
    description: "Wraps the list. An id, a class or any other attribute for it makes it a div.",
  },
  ...BUNDLE,
  ...STYLES,
  ...HTML5.any,
} as const satisfies Attributes;

type Errors = Values<typeof ERRORS>;

export const errors = defineElement({
  name: "errors",
  description: "Writes the saved errors, or those of one property. Without errors it writes nothing.",
  attributes: ERRORS,
  body: "empty",
  prepare({ constants }) {
    const otherAttributes = template<Errors>([
      ...passed(constants, ["style", "styleClass", "lang", "dir"]),
      ...html5(constants),
    ]);
    return output((page, values) => {
      const messages = selectedMessages(page, values);
      if (messages.length === 0) return "";
      const list = listOf(page, values, messages);
      return andThen(otherAttributes(page, values, ""), (others) => {
        const attributes = attribute("id", idOf(page, values)) + others;
        const element = values.element ?? (attributes === "" ? null : "div");
        return element === null ? list : `<${element}${attributes}>${list}</${element}>`;
      });
    });
  },
});

function listOf(page: PageContext, values: Errors, messages: readonly ActionMessage[]): string {
  const decoration = (part: "header" | "footer" | "prefix" | "suffix") =>
    optionalMessage(page, values, values[part] ?? ERRORS[part].default) ?? "";
  const [prefix, suffix] = [decoration("prefix"), decoration("suffix")];
  let html = decoration("header");
  for (const message of messages) html += prefix + page.html(textOfSaved(page, values, message) ?? "") + suffix;
  return html + decoration("footer");
}

function idOf(page: PageContext, { styleId, property }: Errors): string | null {
  return styleId ?? (property !== null && inAccessibleForm(page) ? idOfErrors(page.html(property)) : null);
}
