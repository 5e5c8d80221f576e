import type { Rule } from "../rules/rule.js";
import { applyRule } from "./apply-rule.js";
import { type FormDescription, RUNTIME, type RuleDescription } from "./description.js";
import type { HtmlForm } from "./dom.js";
import { type Entry, fillList, isEntry } from "./field-lists.js";
import { strutsFunctions } from "./struts-functions.js";

type Globals = Record<string, unknown>;

/** Gives a page the global functions through which its forms are validated. */
export function install(
  page: Globals,
  rules: Readonly<Record<string, Rule>>,
  described: readonly RuleDescription[],
): void {
  const names = new WeakMap<HtmlForm, string>();
  const nameOf = (form: HtmlForm): string =>
    names.get(form) ?? form.getAttribute("name") ?? form.getAttribute("id") ?? "";

  function validate(form: HtmlForm, { name, stopOnFirstError, rules: steps }: FormDescription): boolean {
    names.set(form, name);
    const passes = ([method, list]: readonly [string, string]): boolean => runRule(page, method, list, name, form);
    return stopOnFirstError ? steps.every(passes) : steps.map(passes).every(Boolean);
  }

  for (const [name, helper] of Object.entries(strutsFunctions(nameOf))) page[name] ??= helper;
  for (const method of new Set(described.map((each) => each.method))) {
    const aliases = described.filter((each) => each.method === method);
    const rule = rules[aliases[0]?.rule ?? ""];
    const entries = (form: HtmlForm): Entry[] =>
      aliases.flatMap(({ list }) => entriesOf(page[`${nameOf(form)}_${list}`]));
    page[method] = (form: HtmlForm) => rule === undefined || applyRule(rule, entries(form), form);
  }
  page[RUNTIME] = { validate, fillList };
}

function runRule(page: Globals, method: string, list: string, formName: string, form: HtmlForm): boolean {
  const apply = page[method];
  if (typeof apply !== "function") return true;
  // A script written for Struts 1.1 looks for its list without the form's name.
  const earlier = page[list];
  page[list] = page[`${formName}_${list}`];
  try {
    return Boolean(apply(form));
  } finally {
    page[list] = earlier;
  }
}

function entriesOf(list: unknown): Entry[] {
  return typeof list === "function" ? Object.values(Reflect.construct(list, [])).filter(isEntry) : [];
}
