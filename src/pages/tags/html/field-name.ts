import type { PageContext } from "../../runtime/page-context.js";
import { FORM_BEAN } from "../struts/lookup.js";
import { loopIndex } from "../struts/loop-index.js";
import { hasErrors } from "../struts/saved-messages.js";
import type { Piece } from "./template.js";

export interface Naming {
  readonly name: string | null;
  readonly property: string | null;
  readonly indexed: boolean | null;
}

/** The name under which the browser sends a field, such as `email` or `lines[2].price`. */
export class FieldName<V extends Naming = Naming> {
  readonly textOf: (page: PageContext, values: V) => string;
  readonly htmlOf: (page: PageContext, values: V) => string;
  /** The HTML, as text if it is the same for every request. */
  readonly piece: Piece<V>;

  constructor({ name, property, indexed }: Partial<Naming>) {
    if (typeof property === "string" && (indexed === null || indexed === false)) {
      this.textOf = () => property;
      this.htmlOf = this.textOf;
      this.piece = property;
      return;
    }
    const isAuthored = name !== undefined && property !== undefined;
    this.textOf = isAuthored && indexed ? indexedName(name, property) : nameFrom;
    this.htmlOf = isAuthored ? this.textOf : (page, values) => page.html(nameFrom(page, values));
    this.piece = this.htmlOf;
  }

  readonly isWrong = (page: PageContext, values: V & { readonly errorKey: string | null }): boolean =>
    hasErrors(page, values.errorKey, this.textOf(page, values));
}

function nameFrom(page: PageContext, { name, property, indexed }: Naming): string {
  return indexed ? indexedName(name, property)(page) : (property ?? "");
}

function indexedName(name: string | null, property: string | null): (page: PageContext) => string {
  const before = `${name ?? FORM_BEAN}[`;
  const after = `].${property ?? ""}`;
  return (page) => before + loopIndex(page) + after;
}
