import { escapeHtml } from "../../../values/markup.js";
import { andThen, forEachInTurn, type MaybeAsync } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output } from "../behaviour.js";
import { messageHtml } from "../struts/bundles.js";
import { elementsOf, textOrEmpty } from "../struts/elements.js";
import { afterLookup, type Lookup, readerOf, requireBean } from "../struts/lookup.js";
import type { Attributes, Tag, Values } from "../tag.js";
import { HINTS, STYLES } from "./attributes.js";
import { fieldLookup } from "./field.js";
import { defineElement, HTML5, html5 } from "./html5.js";
import { selectedValues } from "./select.js";
import { hints } from "./styles.js";
import { elementWithBody, flag, type Piece, passed, template } from "./template.js";

const OPTION = {
  value: { type: "text", required: true },
  key: { refersTo: "message", description: "The message for the label, if there is no body." },
  disabled: { type: "boolean" },
  filter: { type: "boolean", description: "Escapes the value even where the author wrote it." },
  ...HINTS,
  ...STYLES,
  ...HTML5.any,
} as const satisfies Attributes;

const option = defineElement({
  name: "option",
  description: "One option. Its label is its body, else its message, else its value.",
  attributes: OPTION,
  prepare(use) {
    const state: Piece<Values<typeof OPTION>> = (page, { value, filter, disabled }) => {
      const isSelected = selectedValues(page).includes(value?.text);
      const html = filter ? escapeHtml(String(value)) : page.html(value);
      return ` value="${html}"${flag("disabled", disabled)}${flag("selected", isSelected)}`;
    };
    const label: Piece<Values<typeof OPTION>> = (page, values, body) =>
      body || ((values.key === null ? null : messageHtml(page, values, values.key)) ?? page.html(values.value));
    return elementWithBody(use, [
      ...["<option", state],
      ...passed(use.constants, ["style", "styleId", "styleClass", "dir", "lang"]),
      ...hints(use.constants),
      ...html5(use.constants),
      ...[">", label, "</option>"],
    ]);
  },
});

const OPTION_LIST = {
  name: { description: "The bean that has the list; by default, the enclosing form's." },
  property: { description: "The path to the list." },
  filter: { type: "boolean", default: true, description: "False writes values and labels as HTML." },
  style: STYLES.style,
  styleClass: STYLES.styleClass,
  ...HTML5.any,
} as const satisfies Attributes;

type OptionList = Values<typeof OPTION_LIST>;

/** How to get an option's value or label, given an element of the list. */
type Part = (element: unknown, index: number) => MaybeAsync<unknown>;

type ListWriter = (
  page: PageContext,
  values: OptionList,
  elements: readonly unknown[],
  value: Part,
  label: Part,
) => MaybeAsync<string>;

const OPTIONS = {
  collection: { description: "A list of beans, of which property and labelProperty are read." },
  labelName: { description: "The bean that has a parallel list of labels." },
  labelProperty: { description: "The path to the labels." },
  ...OPTION_LIST,
} as const satisfies Attributes;

type Options = Values<typeof OPTIONS>;

const options = defineElement({
  name: "options",
  description: "Options from a list of beans, or from a list of values and one of labels.",
  attributes: OPTIONS,
  body: "empty",
  prepare({ constants }) {
    const write = listWriter(constants);
    const readValue = readerOf(constants.property);
    const readLabel = readerOf(constants.labelProperty);
    const fromBeans = (page: PageContext, values: Options, collection: string) => {
      const { property, labelProperty } = values;
      if (property === null) throw new JspException('"collection" needs "property", which names each option\'s value.');
      const value: Part = (bean) => readValue(bean, property);
      const label: Part = labelProperty === null ? value : (bean) => readLabel(bean, labelProperty);
      return write(page, values, elementsOf(requireBean(page, collection), collection), value, label);
    };
    const labelsOf: Lookup<Options, readonly unknown[]> = (page, { labelName, labelProperty }) => {
      if (labelName === null && labelProperty === null) return [];
      const labels = readLabel(requireBean(page, labelName), labelProperty);
      return andThen(labels, (found) => elementsOf(found, labelProperty ?? labelName));
    };
    const fromLists = afterLookup(fieldLookup(constants), (found, page, values: Options) =>
      andThen(labelsOf(page, values), (labels) => {
        const label: Part = (value, index) => (index < labels.length ? labels[index] : value);
        return write(page, values, elementsOf(found, values.property ?? values.name), (value) => value, label);
      }),
    );
    return output((page, values) =>
      values.collection === null ? fromLists(page, values) : fromBeans(page, values, values.collection),
    );
  },
});

const OPTIONS_COLLECTION = {
  value: { default: "value", description: "The property of each bean that is its value." },
  label: { default: "label", description: "The one that is its label." },
  ...OPTION_LIST,
} as const satisfies Attributes;

const optionsCollection = defineElement({
  name: "optionsCollection",
  description: "Options from a list of beans that each have a value and a label.",
  attributes: OPTIONS_COLLECTION,
  body: "empty",
  prepare({ constants }) {
    const write = listWriter(constants);
    const readValue = readerOf(constants.value);
    const readLabel = readerOf(constants.label);
    return output(
      afterLookup(fieldLookup(constants), (found, page, values: Values<typeof OPTIONS_COLLECTION>) => {
        const value: Part = (bean) => readValue(bean, values.value);
        const label: Part = (bean) => readLabel(bean, values.label);
        return write(page, values, elementsOf(found, values.property ?? values.name), value, label);
      }),
    );
  },
});

export const optionTags: readonly Tag[] = [option, options, optionsCollection];

function listWriter(known: Partial<OptionList>): ListWriter {
  const attributesOf = template<OptionList>([...passed(known, ["style", "styleClass"]), ...html5(known)]);
  return (page, values, elements, valuePart, labelPart) =>
    andThen(attributesOf(page, values, ""), (attributes) => {
      const selected = selectedValues(page);
      const htmlOf = values.filter ? escapeHtml : String;
      let html = "";
      const add = (value: string, label: string) => {
        const state = flag("selected", selected.includes(value));
        html += `<option value="${htmlOf(value)}"${state}${attributes}>${htmlOf(label)}</option>\r\n`;
      };
      const added = forEachInTurn(elements, (each, index) =>
        andThen(valuePart(each, index), (value) =>
          andThen(labelPart(each, index), (label) => add(textOrEmpty(value), textOrEmpty(label))),
        ),
      );
      return andThen(added, () => html);
    });
}
