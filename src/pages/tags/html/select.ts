import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { capture, StateKey } from "../behaviour.js";
import { trim } from "../core/text.js";
import { afterLookup } from "../struts/lookup.js";
import type { Attributes, Values } from "../tag.js";
import { CLEARING, FIELD, HTML } from "./attributes.js";
import { chosenTexts, clearingMark, commonAttributes, fieldLookup } from "./field.js";
import { FieldName } from "./field-name.js";
import { defineElement, HTML5 } from "./html5.js";
import { BODY, flag, type Piece, passed, template } from "./template.js";

const SELECT = {
  value: { description: "The option to select, instead of the property's." },
  multiple: { description: "With any value, even false, lets the visitor select several." },
  size: HTML,
  ...CLEARING,
  ...FIELD,
  ...HTML5.any,
  ...HTML5.field,
} as const satisfies Attributes;

type Select = Values<typeof SELECT>;

const selection = new StateKey<readonly string[]>("html:select");

export const select = defineElement({
  name: "select",
  description: "A list to choose from. Its body gives the options.",
  attributes: SELECT,
  prepare({ constants, has }) {
    const name = new FieldName(constants);
    const chosen = afterLookup(fieldLookup(constants, has("value")), chosenTexts);
    const mark = clearingMark(name);
    const ifMultiple = (piece: Piece<Select>): Piece<Select> => {
      const render = template([piece]);
      return has("multiple")
        ? (page, values, body) => (values.multiple === null ? "" : render(page, values, body))
        : "";
    };
    const render = template<Select>([
      ...['<select name="', ...name.pieces, '"'],
      ...passed(constants, ["accesskey"]),
      ifMultiple(flag("multiple", true)),
      ...passed(constants, ["size", "tabindex"]),
      ...commonAttributes(constants, name, { html5: [HTML5.field] }),
      ...[">", BODY, "</select>", ifMultiple(mark)],
    ]);
    return capture({
      provides: selection,
      open: (page, values) => (values.value === null ? chosen(page, values) : [values.value]),
      close: (page, values, body) => render(page, values, trim(body)),
    });
  },
});

/** The values that the enclosing html:select shows as selected. */
export function selectedValues(page: PageContext): readonly string[] {
  const values = page.enclosing(selection);
  if (values === null) throw new JspException("An option belongs inside html:select.");
  return values;
}
