import type { PageContext } from "../../runtime/page-context.js";
import type { Values } from "../tag.js";
import type { FIELD } from "./attributes.js";
import { enclosingForm } from "./enclosing-form.js";
import type { FieldName } from "./field-name.js";
import { dynamicPiece } from "./html5.js";
import { attribute, type Piece } from "./template.js";

type Field = Values<typeof FIELD>;

/** The two that a field may have to add to. */
const SHARED_ARIA = /^aria-(invalid|describedby)$/;

/** The id of a field in an accessible form. An id cannot hold white space. */
export function idOfField(nameHtml: string): string {
  return nameHtml.replace(/\s/g, "_");
}

export function idOfErrors(nameHtml: string): string {
  return `${idOfField(nameHtml)}-errors`;
}

export function inAccessibleForm(page: PageContext): boolean {
  return page.enclosing(enclosingForm)?.accessible === true;
}

/** A field's `data-*` and `aria-*` attributes, with those that tie it to its label and its errors. */
export function accessibility(known: Partial<Field>, name: FieldName, takesId: boolean): Piece<Field>[] {
  const asksForNothing = known.errorsId === null && known.dynamicAttributes?.size === 0;
  const ties: Piece<Field> = (page, values) => {
    const isAccessible = inAccessibleForm(page);
    if (asksForNothing && !isAccessible) return "";
    const nameHtml = name.htmlOf(page, values);
    const errorsId = values.errorsId ?? (isAccessible ? idOfErrors(nameHtml) : null);
    const isWrong = errorsId !== null && name.isWrong(page, values);
    const hasId = values.styleId !== null || (isWrong && values.errorStyleId !== null);
    const id = isAccessible && takesId && !hasId ? idOfField(nameHtml) : null;
    return attribute("id", id) + ariaOf(page, values, isWrong ? errorsId : null);
  };
  return [dynamicPiece(known, SHARED_ARIA), ties];
}

function ariaOf(page: PageContext, { dynamicAttributes }: Field, errorsId: string | null): string {
  const written = (name: string) => {
    const text = dynamicAttributes.get(name);
    return text ? page.html(text) : null;
  };
  const descriptions = [written("aria-describedby"), errorsId].filter((id) => id !== null);
  return (
    attribute("aria-invalid", errorsId === null ? written("aria-invalid") : "true") +
    attribute("aria-describedby", descriptions.length === 0 ? null : descriptions.join(" "))
  );
}
