import { CLEAR_PARAMETER } from "../../../forms/populate.js";
import { isCollection } from "../../../values/collections.js";
import { toText } from "../../../values/to-text.js";
import type { PageContext } from "../../runtime/page-context.js";
import { type BeanProperty, type Lookup, propertyLookup } from "../struts/lookup.js";
import type { Attributes, Values } from "../tag.js";
import { accessibility } from "./accessibility.js";
import { type CLEARING, EVENT_NAMES, type FIELD } from "./attributes.js";
import { enclosingForm } from "./enclosing-form.js";
import type { FieldName } from "./field-name.js";
import { declaredPieces, type HTML5 } from "./html5.js";
import { errorStyles } from "./styles.js";
import { attribute, flag, type Piece, passed, voidEnd } from "./template.js";

export type Field = Values<typeof FIELD>;

interface Locks {
  readonly disabled: boolean | null;
  readonly readonly?: boolean | null;
}

export interface FieldTraits {
  /** Its groups of HTML5 attributes. */
  readonly html5: readonly Attributes[];
  readonly canBeReadonly?: boolean;
  /** Other fields have the same name, as radio buttons do, so the name cannot serve as its id. */
  readonly sharesName?: boolean;
}

/** What follows a field's own attributes: events, locks, styles, and those that Struts lacked. */
export function commonAttributes(known: Partial<Field & Locks>, name: FieldName, traits: FieldTraits): Piece<Field>[] {
  return [
    ...passed(known, EVENT_NAMES),
    locks(known, traits.canBeReadonly ?? false),
    ...errorStyles<Field>(known, name.isWrong),
    ...declaredPieces(known, traits.html5),
    ...accessibility(known, name, !traits.sharesName),
  ];
}

/** disabled and readonly, which the enclosing form can also ask for. */
export function locks(known: Partial<Locks>, canBeReadonly: boolean): Piece<Locks> {
  const asksForNothing = known.disabled === null && (!canBeReadonly || known.readonly === null);
  return (page, values) => {
    const form = page.enclosing(enclosingForm);
    if (asksForNothing && !form?.disabled && !form?.readonly) return "";
    const isReadonly = canBeReadonly && Boolean(values.readonly || form?.readonly);
    return flag("disabled", isDisabled(page, values)) + flag("readonly", isReadonly);
  };
}

/** A browser sends nothing for an unticked box. This hidden field tells the binder that the box was there. */
export function clearingMark(name: FieldName): Piece<Field & Values<typeof CLEARING & typeof HTML5.field>> {
  return (page, values) => {
    const clears = values.clearUnticked ?? page.enclosing(enclosingForm)?.clearUnticked;
    // It sends nothing for a disabled box either, ticked or not.
    if (!clears || isDisabled(page, values)) return "";
    const owner = attribute("form", values.form);
    return `<input type="hidden" name="${CLEAR_PARAMETER}" value="${name.htmlOf(page, values)}"${owner}${voidEnd(page)}`;
  };
}

/** The field's property. A field with a `value` of its own may have a name that is no path at all. */
export function fieldLookup({ name, property }: Partial<BeanProperty>, mayNotRead = false): Lookup<BeanProperty> {
  return propertyLookup({ name, property: mayNotRead ? undefined : property, scope: null });
}

/** The one text of a property. Of a list, that is its first element. */
export function firstText(value: unknown): string {
  if (!isCollection(value)) return toText(value ?? "");
  const [first] = value;
  return toText(first ?? "");
}

/** The texts that a property has chosen among the options. */
export function chosenTexts(value: unknown): string[] {
  const values = isCollection(value) ? Array.from(value) : [value];
  return values.filter((each) => each !== null && each !== undefined).map(toText);
}

function isDisabled(page: PageContext, { disabled }: Locks): boolean {
  return Boolean(disabled || page.enclosing(enclosingForm)?.disabled);
}
