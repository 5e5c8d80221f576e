import { typedTexts } from "../../../forms/typed-text.js";
import { escapeHtml } from "../../../values/markup.js";
import { textOrEmpty } from "../struts/elements.js";
import { afterLookup } from "../struts/lookup.js";
import type { Attributes, Tag, Values } from "../tag.js";
import { FIELD, htmlAttributes } from "./attributes.js";
import { commonAttributes, type Field, type FieldTraits, fieldLookup, firstText } from "./field.js";
import { FieldName } from "./field-name.js";
import { defineElement, HTML5 } from "./html5.js";
import { INPUT_TYPES, printerFor } from "./input-types.js";
import { element, type Piece, passed, voidEnd } from "./template.js";

const VALUE = { value: { description: "Shown instead of the property." } } as const satisfies Attributes;
const READONLY = { readonly: { type: "boolean" } } as const satisfies Attributes;
const INPUT = { ...VALUE, ...htmlAttributes(["accept", "maxlength", "size"]), ...FIELD, ...HTML5.any } as const;
const TYPED_INPUT = { ...READONLY, ...INPUT, ...HTML5.field, ...HTML5.typing, ...HTML5.input } as const;
const TYPED_TRAITS: FieldTraits = { html5: [HTML5.field, HTML5.typing, HTML5.input], canBeReadonly: true };

type Valued = Field & { readonly value: string | null };
type Input = Valued & Record<"accept" | "maxlength" | "size", string | null>;

const text = defineElement({
  name: "text",
  description: "A text field, or an input of another type that holds text.",
  attributes: { type: { default: "text", oneOf: INPUT_TYPES }, ...TYPED_INPUT },
  prepare({ constants, fold }) {
    const name = new FieldName(constants);
    const printerOf = fold(["type"], ({ type }) => printerFor(type ?? "text"));
    type Text = Parameters<typeof printerOf>[0];
    const value = shownValue<Text>(constants, name, (found, values) => printerOf(values)(found));
    const type: Piece<Text> = constants.type ?? ((page, values) => page.html(values.type || "text"));
    return element(input<Text>(constants, name, type, value, TYPED_TRAITS));
  },
});

const password = defineElement({
  name: "password",
  description: "A password field.",
  attributes: {
    redisplay: { type: "boolean", default: true, description: "False leaves the field empty when it is shown again." },
    ...TYPED_INPUT,
  },
  prepare({ constants }) {
    const name = new FieldName(constants);
    const shown = shownValue(constants, name, textOrEmpty);
    const value: Piece<Input & { readonly redisplay: boolean }> = (page, values, body) => {
      if (!values.redisplay && values.value === null) return "";
      return typeof shown === "string" ? shown : shown(page, values, body);
    };
    return element(input(constants, name, "password", value, TYPED_TRAITS));
  },
});

const hidden = defineElement({
  name: "hidden",
  description: "A hidden field.",
  attributes: { write: { type: "boolean", description: "Also writes the value as text." }, ...INPUT, ...HTML5.field },
  prepare({ constants, has }) {
    const name = new FieldName(constants);
    const value = shownValue(constants, name, textOrEmpty);
    const field = input(constants, name, "hidden", value, { html5: [HTML5.field], sharesName: true });
    const written: Piece<Input & { readonly write: boolean | null }> = (page, values, body) => {
      if (!values.write) return "";
      return typeof value === "string" ? value : value(page, values, body);
    };
    return element(has("write") ? [...field, written] : field);
  },
});

const file = defineElement({
  name: "file",
  description: "A field for an upload.",
  attributes: { ...INPUT, ...HTML5.field, ...HTML5.file },
  prepare({ constants }) {
    const name = new FieldName(constants);
    const value = shownValue(constants, name, (found) => (Array.isArray(found) ? "" : textOrEmpty(found)));
    return element(input(constants, name, "file", value, { html5: [HTML5.field, HTML5.file] }));
  },
});

const TEXTAREA = {
  ...VALUE,
  ...READONLY,
  ...htmlAttributes(["cols", "rows"]),
  ...FIELD,
  ...HTML5.any,
  ...HTML5.field,
  ...HTML5.typing,
  ...HTML5.textarea,
} as const satisfies Attributes;

const textarea = defineElement({
  name: "textarea",
  description: "A field for several lines of text.",
  attributes: TEXTAREA,
  prepare({ constants }) {
    const name = new FieldName(constants);
    return element<Values<typeof TEXTAREA>>([
      ...['<textarea name="', ...name.pieces, '"'],
      ...passed(constants, ["accesskey", "tabindex", "cols", "rows"]),
      ...commonAttributes(constants, name, { html5: [HTML5.field, HTML5.typing, HTML5.textarea], canBeReadonly: true }),
      ...[">", shownValue(constants, name, firstText), "</textarea>"],
    ]);
  },
});

export const textFields: readonly Tag[] = [text, password, hidden, file, textarea];

function input<V extends Input>(
  known: Partial<Input>,
  name: FieldName,
  type: Piece<V>,
  value: Piece<V>,
  traits: FieldTraits,
): Piece<V>[] {
  return [
    ...['<input type="', type, '" name="', ...name.pieces, '"'],
    ...passed(known, ["accesskey", "accept", "maxlength", "size", "tabindex"]),
    ...[' value="', value, '"'],
    ...commonAttributes(known, name, traits),
    voidEnd,
  ];
}

/** The tag's own value; else what the visitor typed, if that could not be converted; else the property. */
function shownValue<V extends Valued = Valued>(
  known: Partial<Valued>,
  name: FieldName,
  print: (found: unknown, values: V) => string,
): Piece<V> {
  if (typeof known.value === "string") return escapeHtml(known.value);
  const hasOwn = known.value === undefined;
  const property = afterLookup(fieldLookup(known, hasOwn), (found, _page, values: V) =>
    escapeHtml(typeof found === "string" ? found : print(found, values)),
  );
  return (page, values) => {
    const given = (hasOwn ? values.value : null) ?? typedTexts(page.getRequest())?.get(name.textOf(page, values));
    return given === undefined ? property(page, values) : escapeHtml(given);
  };
}
