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
  /** The HTML, with what is the same for every request as text. */
  readonly pieces: Piece<V>[];

  constructor({ name, property, indexed }: Partial<Naming>) {
    if (typeof property === "string" && (indexed === null || indexed === false)) {
      this.textOf = () => property;
      this.htmlOf = this.textOf;
      this.pieces = [property];
      return;
    }
    const isAuthored = name !== undefined && property !== undefined;
    this.textOf = nameFrom;
    this.htmlOf = isAuthored ? nameFrom : (page, values) => page.html(nameFrom(page, values));
    this.pieces = isAuthored && indexed ? [beforeIndex(name), indexText, afterIndex(property)] : [this.htmlOf];
  }

  readonly isWrong = (page: PageContext, values: V & { readonly errorKey: string | null }): boolean =>
    hasErrors(page, values.errorKey, this.textOf(page, values));
}

function nameFrom(page: PageContext, { name, property, indexed }: Naming): string {
  return indexed ? beforeIndex(name) + indexText(page) + afterIndex(property) : (property ?? "");
}

function beforeIndex(name: string | null): string {
  return `${name ?? FORM_BEAN}[`;
}

function indexText(page: PageContext): string {
  return `${loopIndex(page)}`;
}

function afterIndex(property: string | null): string {
  return `].${property ?? ""}`;
}
