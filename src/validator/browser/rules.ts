import type { Rule } from "../rules/rule.js";
import { applyRule } from "./apply-rule.js";
import type { RuleDescription } from "./description.js";
import type { HtmlForm } from "./dom.js";
import { entriesOf } from "./field-lists.js";
import { type Globals, installForms } from "./forms.js";
import { strutsFunctions } from "./struts-functions.js";

/** Gives a page a global function for each standard rule, such as `validateRequired(form)`. */
export function installRules(
  page: Globals,
  rules: Readonly<Record<string, Rule>>,
  described: readonly RuleDescription[],
): void {
  const forms = installForms(page);
  for (const [name, helper] of Object.entries(strutsFunctions((form) => forms.nameOf(form)))) page[name] ??= helper;
  for (const { method, rule: name } of described) {
    const rule = rules[name];
    // An application may declare one method under several names.
    const lists = described.filter((each) => each.method === method).map(({ list }) => list);
    page[method] = (form: HtmlForm): boolean => {
      const entries = lists.flatMap((list) => entriesOf(forms.listOf(form, list)));
      return rule === undefined || applyRule(rule, entries, form);
    };
  }
}
