import { type FieldDescription, type FormDescription, RUNTIME } from "../browser/description.js";
import type { Field } from "../config/field.js";
import type { ValidatorAction } from "../config/validator-action.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import type { RuleMessages } from "../run/messages.js";
import { literal } from "./escapes.js";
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
    return globalFunction(`${name}_${listNameOf(action)}`, "", `${RUNTIME}.fillList(this, ${literal(described)});`);
  });
  const validate = `return Boolean(bCancel) || ${RUNTIME}.validate(form, ${literal(form)});`;
  return ["var bCancel = false;", globalFunction(method, "form", validate), ...lists].join("\n");
}

function globalFunction(name: string, parameter: string, body: string): string {
  const rest = `(${parameter}) { ${body} }`;
  return /^[a-z_$][\w$]*$/i.test(name) ? `function ${name}${rest}` : `window[${literal(name)}] = function ${rest};`;
}

/** In Struts' order: as the fields name them, but those that depend on others last. */
function fieldsByRule(fields: readonly Field[], resources: ValidatorResources): Map<ValidatorAction, Field[]> {
  const byRule = new Map<ValidatorAction, Field[]>();
  for (const field of fields) {
    for (const action of resources.rulesInOrder(field.declaration.depends).filter(runsInBrowser)) {
      byRule.set(action, [...(byRule.get(action) ?? []), field]);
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
