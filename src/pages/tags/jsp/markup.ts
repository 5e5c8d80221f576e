import type { PageText } from "../../../el/page-text.js";
import { JspException } from "../../runtime/exceptions.js";
import { constant, wrap } from "../behaviour.js";
import { defineTag } from "../tag.js";

const ELEMENT_NAME = /^[\p{L}_][\p{L}\p{N}_:.-]*$/u;

export const text = defineTag({
  name: "text",
  description: "Writes its body, with all its white space.",
  attributes: {},
  prepare: ({ constantBody }) => (constantBody === null ? wrap({}) : constant(constantBody)),
});

export const element = defineTag({
  name: "element",
  description: "Writes an element whose name is computed, with the attributes that jsp:attribute gives it.",
  attributes: { name: { required: true } },
  dynamicAttributes: /./,
  prepare({ constantBody }) {
    const isEmpty = constantBody === "";
    return wrap({
      open(page, { name, dynamicAttributes }) {
        if (!ELEMENT_NAME.test(name)) throw new JspException(`"${name}" cannot be the name of an element.`);
        page.write(`<${name}${attributeList(dynamicAttributes)}${isEmpty ? "/>" : ">"}`);
      },
      close: (_, { name }) => (isEmpty ? "" : `</${name}>`),
    });
  },
});

export const output = defineTag({
  name: "output",
  description: "In a JSP document, sets the XML declaration and the document type.",
  attributes: {
    "omit-xml-declaration": { literal: true, oneOf: ["true", "false", "yes", "no"] },
    "doctype-root-element": { literal: true },
    "doctype-system": { literal: true },
    "doctype-public": { literal: true },
  },
  body: "empty",
  // The parser of documents has acted on it.
  prepare: () => constant(""),
});

function attributeList(attributes: ReadonlyMap<string, PageText>): string {
  return Array.from(attributes, ([name, value]) => ` ${name}="${value.html}"`).join("");
}
