import { type FieldDescription, type FormDescription, RUNTIME } from "../browser/description.js";
import type { Field } from "../config/field.js";
import type { ValidatorAction } from "../config/validator-action.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import type { RuleMessages } from "../run/messages.js";
import { listNameOf, runsInBrowser } from "./rules-script.js";

export interface FormScript {
  /** The name of the HTML form. */
  readonly name: string;
  readonly method: string;
  readonly fields: readonly Field[];
  readonly stopOnFirstError: boolean;
}

/** The function that validates a form, and for each of its rules a function that lists the fields. */
export function formScript(script: FormScript, resources: ValidatorResources, messages: RuleMessages): string {
  const { name, method, stopOnFirstError } = script;
  const byRule = [...fieldsByRule(script.fields, resources)];
  const rules = byRule.map(([action]) => [action.getMethod(), listNameOf(action)] as const);
  const form: FormDescription = { name, stopOnFirstError, rules };
  const lists = byRule.map(([action, fields]) => {
    const described = fields.map((field) => describe(field, action, messages));
    return `window[${literal(`${name}_${listNameOf(action)}`)}] = function () { ${RUNTIME}.fillList(this, ${literal(described)}); };`;
  });
  const validate = `window[${literal(method)}] = function (form) { return Boolean(bCancel) || ${RUNTIME}.validate(form, ${literal(form)}); };`;
  return ["var bCancel = false;", validate, ...lists].join("\n");
}

/** In Struts' order: as the fields name them, but those that depend on others last. */
function fieldsByRule(fields: readonly Field[], resources: ValidatorResources): Map<ValidatorAction, Field[]> {
  const byRule = new Map<ValidatorAction, Field[]>();
  for (const field of fields) {
    for (const action of resources.rulesInOrder(field.declaration.depends).filter(runsInBrowser)) {
      // An application's own script knows nothing of rows.
      if (action.standard || !field.isIndexed()) byRule.set(action, [...(byRule.get(action) ?? []), field]);
    }
  }
  return new Map(
    [...byRule].sort(([one], [other]) => one.declaration.depends.length - other.declaration.depends.length),
  );
}

function describe(field: Field, action: ValidatorAction, messages: RuleMessages): FieldDescription {
  const vars = [...field.declaration.vars];
  const types = vars.map(([name, variable]) => [name, variable.getJsType()?.toLowerCase()]);
  return {
    key: field.getKey(),
    list: field.getIndexedListProperty(),
    message: messages.text(action, field),
    vars: Object.fromEntries(vars.map(([name, variable]) => [name, messages.valueOf(variable)])),
    types: Object.fromEntries(types.filter(([, type]) => type === "int" || type === "regexp" || type === "string")),
  };
}

/** Plain ASCII without markup, which is safe in a script element of any page. */
function literal(value: unknown): string {
  return JSON.stringify(value).replace(
    /[<>&\x7f-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}
