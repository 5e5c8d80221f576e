import type { PageText } from "../../../el/page-text.js";
import { type Attributes, type DynamicValues, defineTag, type Tag } from "../tag.js";
import { htmlAttributes, switches } from "./attributes.js";
import { attribute, flag, type Piece } from "./template.js";

/** The attributes that Struts' tags lacked. They follow Struts' own, so that old pages do not change. */
export const HTML5 = {
  any: {
    ...htmlAttributes(["role", "contenteditable", "draggable", "spellcheck", "translate"]),
    ...switches(["hidden", "inert"]),
  },
  field: {
    ...htmlAttributes(["autocomplete", "form", "oninput", "oninvalid"]),
    ...switches(["required", "autofocus"]),
  },
  typing: htmlAttributes([
    ...["placeholder", "minlength", "inputmode", "enterkeyhint", "autocapitalize", "dirname"],
    ...["oncopy", "oncut", "onpaste"],
  ]),
  input: htmlAttributes(["pattern", "min", "max", "step", "list"]),
  textarea: htmlAttributes(["maxlength", "wrap"]),
  file: { ...htmlAttributes(["capture"]), ...switches(["multiple"]) },
  button: {
    ...htmlAttributes(["form", "formaction", "formenctype", "formmethod", "formtarget", "popovertarget"]),
    ...switches(["formnovalidate", "autofocus"]),
  },
  form: { ...htmlAttributes(["autocomplete", "title", "rel", "onchange", "oninput"]), ...switches(["novalidate"]) },
  link: htmlAttributes(["rel", "download", "hreflang", "type", "referrerpolicy"]),
  img: htmlAttributes(["srcset", "sizes", "loading", "decoding", "crossorigin", "referrerpolicy", "onload", "onerror"]),
} as const satisfies Record<string, Attributes>;

/** A tag that writes an element, and so takes `data-*` and `aria-*`. */
export function defineElement<const Declared extends Attributes>(tag: Tag<Declared>): Tag {
  return defineTag({ ...tag, dynamicAttributes: /^(data|aria)-[\w.:-]+$/ });
}

/** The HTML5 attributes of these groups, and then the `data-*` and `aria-*` ones. */
export function html5(known: Partial<DynamicValues>, ...groups: Attributes[]): Piece<DynamicValues>[] {
  return [...declaredPieces(known, groups), dynamicPiece(known, null)];
}

export function declaredPieces(known: object, groups: readonly Attributes[]): Piece<object>[] {
  return [...groups, HTML5.any].flatMap(Object.entries).map(([name, { oneOf }]: [string, Attributes[string]]) => {
    const write = (value: string | null) => (oneOf ? flag(name, isOn(name, value)) : attribute(name, value));
    const value: string | null | undefined = Reflect.get(known, name);
    return value === undefined ? (_page, values) => write(Reflect.get(values, name)) : write(value);
  });
}

export function dynamicPiece(
  { dynamicAttributes }: Partial<DynamicValues>,
  except: RegExp | null,
): Piece<DynamicValues> {
  const write = (attributes: DynamicValues["dynamicAttributes"], htmlOf: (text: PageText) => string) =>
    Array.from(attributes, ([name, text]) =>
      text === null || except?.test(name) ? "" : attribute(name, htmlOf(text)),
    ).join("");
  if (dynamicAttributes !== undefined) return write(dynamicAttributes, (text) => text.html);
  return (page, values) => write(values.dynamicAttributes, (text) => page.html(text));
}

function isOn(name: string, value: string | null): boolean {
  return value !== null && ["true", name].includes(value.toLowerCase());
}
