import { scopeNamed } from "../../runtime/scopes.js";
import { type BeanProperty, FORM_BEAN, type Lookup, propertyLookup } from "../struts/lookup.js";

/** Like `propertyLookup`, but a text that a page has set still knows which of its parts are markup. */
export function printableLookup(known: Partial<BeanProperty>): Lookup<BeanProperty> {
  const lookUp = propertyLookup(known);
  if (typeof known.property === "string") return lookUp;
  return (page, values) => {
    const { name, property, scope } = values;
    const printable =
      property === null ? page.findPrintable(name ?? FORM_BEAN, scope ? scopeNamed(scope) : undefined) : null;
    return printable ?? lookUp(page, values);
  };
}
