import { toElText } from "../../../el/coerce.js";
import { type PageText, plain } from "../../../el/page-text.js";
import { andThen, type MaybeAsync } from "../../../values/maybe-async.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { PAGE_SCOPE, SCOPE_NAMES, scopeNamed } from "../../runtime/scopes.js";
import { capture, output } from "../behaviour.js";
import { trimmedBody } from "../core/result.js";
import { trim } from "../core/text.js";
import { BEAN_PROPERTY } from "../struts/lookup.js";
import { type Attributes, defineTag, type Values } from "../tag.js";
import { printableLookup } from "./printable.js";
import { ID, idVariable } from "./variable.js";

const DEFINE = {
  ...ID,
  ...BEAN_PROPERTY,
  value: { type: "printable", description: "The text to keep, instead of a bean or the body." },
  toScope: { description: "Where to keep it; by default, in the page." },
  type: { description: "The value's class, for scriptlets." },
} as const satisfies Attributes;

type Definition = Values<typeof DEFINE>;

export const define = defineTag({
  name: "define",
  description: "Keeps a bean, a property, a text or its body under a name.",
  attributes: DEFINE,
  variables: idVariable(
    ({ type, name, property }) => type ?? ((name ?? property) === undefined ? "java.lang.String" : "java.lang.Object"),
  ),
  prepare({ constants, constantBody, has, isScript }) {
    const lookUp = printableLookup(constants);
    // An expression turns null into empty text, and a scriptlet does not.
    const nothing = has("value") && !isScript("value") ? "" : null;
    const run = (page: PageContext, values: Definition, body: PageText | null): MaybeAsync<void> => {
      const { id, name } = values;
      const value = textOf(values.value ?? nothing);
      if ([name, value, body].filter((source) => source !== null).length > 1) {
        throw new JspException(`"${id}" can be defined by only one of "name", "value" and a body.`);
      }
      return andThen(name === null ? (value ?? body) : lookUp(page, values), (found) => keep(page, values, found));
    };
    if (constantBody !== null && trim(constantBody) === "") return output((page, values) => run(page, values, null));
    return capture({
      close(page, values, _html, _state, content) {
        const body = trimmedBody(content);
        return run(page, values, body.text === "" ? null : body);
      },
    });
  },
});

/** Text keeps its authorship. Any other value becomes text. */
function textOf(value: unknown): unknown {
  return value === null || plain(value) !== value ? value : toElText(value);
}

function keep(page: PageContext, { id, toScope }: Definition, value: unknown): void {
  if (value === null)
    throw new JspException(`"${id}" cannot be defined as null. Test the value with logic:present first.`);
  // Struts takes an unknown scope for the page's.
  const isKnown = SCOPE_NAMES.some((name) => name === toScope?.toLowerCase());
  page.setAttribute(id, value, isKnown && toScope !== null ? scopeNamed(toScope) : PAGE_SCOPE);
}
