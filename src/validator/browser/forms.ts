import { type FormDescription, RUNTIME } from "./description.js";
import type { HtmlForm } from "./dom.js";
import { fillList } from "./field-lists.js";

export type Globals = Record<string, unknown>;

/** What the script of each form calls. It needs none of our rules, so it also works with a copy of Struts' scripts. */
class FormRuntime {
  readonly fillList = fillList;
  readonly #names = new WeakMap<HtmlForm, string>();

  constructor(private readonly page: Globals) {}

  validate(form: HtmlForm, { name, stopOnFirstError, rules }: FormDescription): boolean {
    this.#names.set(form, name);
    const passes = ([method, list]: readonly [string, string]): boolean => this.#apply(method, list, form);
    return stopOnFirstError ? rules.every(passes) : rules.map(passes).every(Boolean);
  }

  nameOf(form: HtmlForm): string {
    return this.#names.get(form) ?? form.getAttribute("name") ?? form.getAttribute("id") ?? "";
  }

  /** The function that lists the fields of a form that have a rule. */
  listOf(form: HtmlForm, list: string): unknown {
    return this.page[`${this.nameOf(form)}_${list}`];
  }

  #apply(method: string, list: string, form: HtmlForm): boolean {
    const { page } = this;
    const apply = page[method];
    if (typeof apply !== "function") return true;
    if (list in page) return Boolean(apply(form));
    // A script written for Struts 1.1 looks for its list without the form's name.
    page[list] = this.listOf(form, list);
    try {
      return Boolean(apply(form));
    } finally {
      delete page[list];
    }
  }
}

export function installForms(page: Globals): FormRuntime {
  page[RUNTIME] ??= new FormRuntime(page);
  return page[RUNTIME] as FormRuntime;
}
