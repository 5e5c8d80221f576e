import { Globals } from "../../../controller/globals.js";
import { expectOneOf } from "../struts/alternatives.js";
import { loopIndex } from "../struts/loop-index.js";
import type { Attributes, Tag, Values } from "../tag.js";
import { CONTROL, EVENT_NAMES, HTML, htmlAttributes } from "./attributes.js";
import { locks } from "./field.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { IMAGE_SOURCE, IMAGE_SOURCES, imageAddress } from "./image-source.js";
import { styles } from "./styles.js";
import { attribute, element, elementWithBody, type Piece, passed, voidEnd } from "./template.js";

const BUTTON = {
  property: { description: "The name under which the button is sent." },
  value: { ...HTML, description: "The label; by default, the body." },
  ...CONTROL,
  ...HTML5.any,
  ...HTML5.button,
} as const satisfies Attributes;

type Button = Values<typeof BUTTON>;

interface ButtonKind {
  readonly description: string;
  readonly type: string;
  readonly label: string;
  readonly attributes?: Attributes;
}

const KINDS: Readonly<Record<string, ButtonKind>> = {
  submit: { description: "A button that submits the form.", type: "submit", label: "Submit" },
  reset: { description: "A button that undoes the visitor's changes.", type: "reset", label: "Reset" },
  button: {
    description: "A button for scripts.",
    type: "button",
    label: "Click",
    attributes: { property: { ...BUTTON.property, required: true } },
  },
  cancel: {
    description: "A button that submits the form without validation.",
    type: "submit",
    label: "Cancel",
    attributes: {
      property: { ...BUTTON.property, default: Globals.CANCEL_PROPERTY },
      onclick: { ...HTML, default: "bCancel=true;" },
    },
  },
};

const labelled = Object.entries(KINDS).map(([name, { description, type, label, attributes }]) =>
  defineElement({
    name,
    description,
    attributes: { ...BUTTON, ...attributes },
    prepare(use) {
      const value: Piece<Button> = (_page, values, body) => (values.value ?? body) || label;
      return elementWithBody<Button>(use, [
        ...[`<input type="${type}"`, buttonName(use.constants)],
        ...passed(use.constants, ["accesskey", "tabindex"]),
        ...[' value="', value, '"'],
        ...commonAttributes(use.constants),
      ]);
    },
  }),
);

const IMAGE = {
  ...IMAGE_SOURCE,
  ...htmlAttributes(["align", "border"]),
  ...BUTTON,
  property: { ...BUTTON.property, default: "" },
  value: HTML,
} as const satisfies Attributes;

const image = defineElement({
  name: "image",
  description: "An image that submits the form.",
  attributes: IMAGE,
  prepare(use) {
    expectOneOf(use, IMAGE_SOURCES);
    const source: Piece<Values<typeof IMAGE>> = (page, values) => {
      const address = imageAddress(page, values);
      return attribute("src", address === null ? null : page.getResponse().encodeURL(address));
    };
    return element([
      ...['<input type="image"', buttonName(use.constants), source],
      ...passed(use.constants, ["align", "border", "value", "accesskey", "tabindex"]),
      ...commonAttributes(use.constants),
    ]);
  },
});

export const buttons: readonly Tag[] = [...labelled, image];

/** A button's index follows its name: `remove[2]`. */
function buttonName(known: Partial<Button>): Piece<Button> {
  if (known.property !== undefined && known.indexed === null) return attribute("name", known.property);
  return (page, { property, indexed }) => {
    if (property === null) return "";
    return attribute("name", (known.property ?? page.html(property)) + (indexed ? `[${loopIndex(page)}]` : ""));
  };
}

function commonAttributes(known: Partial<Button>): Piece<Button>[] {
  return [...passed(known, EVENT_NAMES), locks(known, false), ...styles(known), ...html5(known, HTML5.button), voidEnd];
}
