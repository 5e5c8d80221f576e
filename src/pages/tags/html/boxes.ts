import { readPath } from "../../../beans/read.js";
import { escapeHtml } from "../../../values/markup.js";
import { andThen } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import { capture, output } from "../behaviour.js";
import { trimmedBody } from "../core/result.js";
import { trim } from "../core/text.js";
import { textOrEmpty } from "../struts/elements.js";
import { afterLookup, requireBean } from "../struts/lookup.js";
import type { Attributes, Tag, Values } from "../tag.js";
import { CLEARING, FIELD } from "./attributes.js";
import { chosenTexts, clearingMark, commonAttributes, type Field, fieldLookup, firstText } from "./field.js";
import { FieldName } from "./field-name.js";
import { defineElement, HTML5 } from "./html5.js";
import { attribute, BODY, elementWithBody, flag, type Piece, passed, template, voidEnd } from "./template.js";

const BOX = { ...FIELD, ...HTML5.any, ...HTML5.field } as const satisfies Attributes;

const CHECKBOX = {
  value: { type: "text", description: 'What a ticked box sends; by default, "on".' },
  ...CLEARING,
  ...BOX,
} as const satisfies Attributes;

const RADIO = {
  value: { required: true, description: "What the button sends; with idName, the property that holds that." },
  idName: { description: "A bean that has the value." },
  ...BOX,
} as const satisfies Attributes;

const MULTIBOX = {
  value: { description: "What a ticked box sends; by default, its body." },
  ...CLEARING,
  ...BOX,
} as const satisfies Attributes;

const TICKED = ["true", "yes", "on"];

const checkbox = defineElement({
  name: "checkbox",
  description: "A checkbox for a boolean property. Its body follows it.",
  attributes: CHECKBOX,
  prepare(use) {
    const name = new FieldName(use.constants);
    const state = afterLookup(fieldLookup(use.constants), (found, page, { value }: Values<typeof CHECKBOX>) => {
      const current = textOrEmpty(found).toLowerCase();
      const isTicked = TICKED.includes(current) || current === value?.text.toLowerCase();
      return attribute("value", value === null ? "on" : page.html(value)) + flag("checked", isTicked);
    });
    return elementWithBody(use, [...box(use.constants, name, "checkbox", state, false), clearingMark(name), BODY]);
  },
});

const radio = defineElement({
  name: "radio",
  description: "A radio button. Its body follows it.",
  attributes: RADIO,
  prepare(use) {
    const { constants } = use;
    const state = afterLookup(fieldLookup(constants), (found, page, { idName, value }: Values<typeof RADIO>) =>
      andThen(idName === null ? value : readPath(requireBean(page, idName), value), (own) =>
        choice(firstText(own), firstText(own) === firstText(found)),
      ),
    );
    return elementWithBody(use, [...box(constants, new FieldName(constants), "radio", state, true), BODY]);
  },
});

const multibox = defineElement({
  name: "multibox",
  description: "One of several checkboxes for a list property.",
  attributes: MULTIBOX,
  prepare({ constants, constantBody }) {
    const name = new FieldName(constants);
    const lookUp = fieldLookup(constants);
    const state: Piece<Values<typeof MULTIBOX>> = (page, values, body) => {
      const value = values.value ?? (body || null);
      if (value === null) throw new JspException('A multibox needs a "value" or a body.');
      return andThen(lookUp(page, values), (found) => choice(value, chosenTexts(found).includes(value)));
    };
    const render = template([...box(constants, name, "checkbox", state, true), clearingMark(name)]);
    if (constantBody !== null) return output((page, values) => render(page, values, trim(constantBody)));
    return capture({ close: (page, values, _html, _state, body) => render(page, values, trimmedBody(body).text) });
  },
});

export const boxes: readonly Tag[] = [checkbox, radio, multibox];

function box<V extends Field>(
  known: Partial<Field>,
  name: FieldName,
  type: string,
  state: Piece<V>,
  sharesName: boolean,
): Piece<V>[] {
  return [
    ...[`<input type="${type}" name="`, ...name.pieces, '"'],
    ...passed(known, ["accesskey", "tabindex"]),
    state,
    ...commonAttributes(known, name, { html5: [HTML5.field], sharesName }),
    voidEnd,
  ];
}

function choice(value: string, isChosen: boolean): string {
  return attribute("value", escapeHtml(value)) + flag("checked", isChosen);
}
