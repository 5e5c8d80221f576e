import { messageHtml, missingMessage } from "../struts/bundles.js";
import type { Attributes, Values } from "../tag.js";
import { idOfField } from "./accessibility.js";
import { ERROR_STYLES, EVENT_NAMES, EVENTS, HINTS, HTML, INDEXED, KEYBOARD, STYLES } from "./attributes.js";
import { FieldName } from "./field-name.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { errorStyles } from "./styles.js";
import { attribute, elementWithBody, type Piece, passed } from "./template.js";

const LABEL = {
  property: { refersTo: "form-property", description: "The field, whose name is taken for its id." },
  name: { description: "As on the field, if that is indexed." },
  for: { ...HTML, description: "The field's id, if it is not its name." },
  key: { refersTo: "message", description: "The message for the text, which the body follows." },
  ...INDEXED,
  ...ERROR_STYLES,
  ...KEYBOARD,
  ...STYLES,
  ...HINTS,
  ...EVENTS,
  ...HTML5.any,
} as const satisfies Attributes;

type Label = Values<typeof LABEL>;

const FIELD_IN_BODY = /<(input|select|textarea)\b/i;

export const label = defineElement({
  name: "label",
  description: "The label of a field.",
  attributes: LABEL,
  prepare(use) {
    const { constants } = use;
    const name = new FieldName(constants);
    const target: Piece<Label> = (page, values, body) => {
      // A label that wraps its field needs no id, and a wrong one would untie the two.
      const needsId = values.property !== null && !FIELD_IN_BODY.test(body);
      return attribute("for", values.for ?? (needsId ? idOfField(name.htmlOf(page, values)) : null));
    };
    const content: Piece<Label> = (page, values, body) => {
      if (values.key === null) return body;
      const text = messageHtml(page, values, values.key);
      if (text === null) throw missingMessage(page, values, values.key);
      return body === "" ? text : `${text} ${body}`;
    };
    return elementWithBody(use, [
      ...["<label", target],
      ...passed(constants, ["accesskey", "tabindex", ...EVENT_NAMES]),
      ...errorStyles<Label>(constants, name.isWrong),
      ...html5(constants),
      ...[">", content, "</label>"],
    ]);
  },
});
