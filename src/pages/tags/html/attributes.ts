import { BUNDLE } from "../struts/bundles.js";
import type { Attribute, Attributes } from "../tag.js";

export const HTML = { type: "html" } as const;

/** Attributes whose text goes to the element. */
export function htmlAttributes<const Name extends string>(names: readonly Name[]): Record<Name, typeof HTML> {
  return Object.fromEntries(names.map((name) => [name, HTML])) as Record<Name, typeof HTML>;
}

/** Attributes that are on or off. HTML's own spelling, `required="required"`, also switches one on. */
export function switches<const Name extends string>(names: readonly Name[]): Record<Name, Pick<Attribute, "oneOf">> {
  const entries = names.map((name) => [name, { oneOf: ["true", "false", name] }]);
  return Object.fromEntries(entries) as Record<Name, Pick<Attribute, "oneOf">>;
}

/** In the order in which Struts writes them. */
export const EVENT_NAMES = [
  ...["onclick", "ondblclick", "onmouseover", "onmouseout", "onmousemove", "onmousedown", "onmouseup"],
  ...["onkeydown", "onkeyup", "onkeypress", "onselect", "onchange", "onblur", "onfocus"],
] as const;

export const EVENTS = htmlAttributes(EVENT_NAMES);

export const STYLES = {
  styleId: { ...HTML, description: "The element's id." },
  styleClass: { ...HTML, description: "The element's class." },
  ...htmlAttributes(["style", "lang", "dir"]),
} as const satisfies Attributes;

export const HINTS = {
  ...htmlAttributes(["title", "alt"]),
  titleKey: { refersTo: "message", description: "The message for the title." },
  altKey: { refersTo: "message", description: "The message for the alternative text." },
  ...BUNDLE,
} as const satisfies Attributes;

export const KEYBOARD = htmlAttributes(["accesskey", "tabindex"]);

export const ERROR_STYLES = {
  errorStyleId: { ...HTML, description: "Replaces styleId while the field has errors." },
  errorStyleClass: { ...HTML, description: "Replaces styleClass likewise." },
  errorStyle: { ...HTML, description: "Replaces style likewise." },
  errorKey: { description: "The attribute that holds the errors, if not the usual one." },
} as const satisfies Attributes;

export const INDEXED = {
  indexed: { type: "boolean", description: "Puts the index of the enclosing loop into the field's name." },
} as const satisfies Attributes;

/** What fields and buttons share. */
export const CONTROL = {
  disabled: { type: "boolean" },
  ...INDEXED,
  ...KEYBOARD,
  ...STYLES,
  ...HINTS,
  ...EVENTS,
} as const satisfies Attributes;

const FIELD_NAME = {
  property: { required: true, refersTo: "form-property", description: "The field's name, and the path to its value." },
  name: { description: "The bean that has the value; by default, the enclosing form's." },
} as const satisfies Attributes;

export const FIELD = {
  ...FIELD_NAME,
  errorsId: { ...HTML, description: "The id of the field's messages, which ARIA attributes name while there are any." },
  ...ERROR_STYLES,
  ...CONTROL,
} as const satisfies Attributes;

export const CLEARING = {
  clearUnticked: { type: "boolean", description: "Clears the property when the browser sends nothing for the field." },
} as const satisfies Attributes;
