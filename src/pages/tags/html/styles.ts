import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { messageHtml } from "../struts/bundles.js";
import type { Values } from "../tag.js";
import type { ERROR_STYLES, HINTS, STYLES } from "./attributes.js";
import { attribute, type Piece, passed } from "./template.js";

type Styles = Values<typeof STYLES & typeof HINTS>;
type ErrorStyles = Styles & Values<typeof ERROR_STYLES>;

const ERROR_VARIANTS = [
  ["id", "styleId", "errorStyleId"],
  ["style", "style", "errorStyle"],
  ["class", "styleClass", "errorStyleClass"],
] as const;

const KEYED_HINTS = [
  ["title", "titleKey"],
  ["alt", "altKey"],
] as const;

/** id, style, class, title, alt, lang and dir. */
export function styles(known: Partial<Styles>): Piece<Styles>[] {
  return [...passed(known, ["styleId", "style", "styleClass"]), ...hints(known), ...passed(known, ["lang", "dir"])];
}

/** The same, for an element that looks different while its field has errors. */
export function errorStyles<V extends ErrorStyles>(
  known: Partial<ErrorStyles>,
  isWrong: (page: PageContext, values: V) => boolean,
): Piece<V>[] {
  const variants = ERROR_VARIANTS.flatMap(([name, usual, variant]): Piece<V>[] => {
    if (known[variant] === null) return passed(known, [usual]);
    return [(page, values) => attribute(name, (isWrong(page, values) ? values[variant] : null) ?? values[usual])];
  });
  return [...variants, ...hints(known), ...passed(known, ["lang", "dir"])];
}

/** title and alt, each given as text or by the key of a message. */
export function hints(known: Partial<Styles>): Piece<Styles>[] {
  return KEYED_HINTS.flatMap(([name, keyName]): Piece<Styles>[] => {
    if (known[keyName] === null) return passed(known, [name]);
    return [
      (page, values) => {
        const key = values[keyName];
        if (key !== null && values[name] !== null) throw new JspException(`Give "${name}" or "${keyName}", not both.`);
        return attribute(name, key === null ? values[name] : messageHtml(page, values, key));
      },
    ];
  });
}
