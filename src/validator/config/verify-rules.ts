import { PropertyPathError } from "../../beans/errors.js";
import { parsePath } from "../../beans/property-path.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import type { Position } from "../../diagnostics/source-file.js";
import { problems } from "../problems.js";
import { VariableError } from "../rules/rule.js";
import { STANDARD_RULES } from "../rules/standard-rules.js";
import type { Field } from "./field.js";
import type { ValidatorAction } from "./validator-action.js";
import type { ValidatorResources } from "./validator-resources.js";

/** Reports what would keep a field from being validated. */
export function verifyRules(resources: ValidatorResources, report: Report): void {
  const fields = new Set([...resources.forms()].flatMap((form) => form.fields));
  const used = new Set<ValidatorAction>();
  for (const field of fields) {
    const { depends, element } = field.declaration;
    verifyNames(depends, element.positionOf("depends"), resources, report);
    verifyPaths(field, report);
    for (const action of resources.rulesInOrder(depends)) {
      used.add(action);
      verifyVariables(field, action, report);
    }
  }
  for (const action of used) verifyDependencies(action, resources, report);
}

function verifyNames(names: readonly string[], at: Position, { actions }: ValidatorResources, report: Report): void {
  for (const name of names.filter((each) => !actions.has(each))) {
    report(problems.error("unknown-rule", at, `There is no rule "${name}".${didYouMean(name, actions.keys())}`));
  }
}

function verifyDependencies(action: ValidatorAction, resources: ValidatorResources, report: Report): void {
  const { name, depends, element } = action.declaration;
  if (element === undefined) return;
  const at = element.positionOf("depends");
  verifyNames(depends, at, resources, report);
  if (resources.rulesInOrder(depends).includes(action)) {
    report(problems.error("circular-rule", at, `The rules that "${name}" depends on lead back to it.`));
  }
}

function verifyPaths({ declaration }: Field, report: Report): void {
  const { property, list, element } = declaration;
  for (const [attribute, path] of Object.entries({ property, indexedListProperty: list })) {
    try {
      if (path) parsePath(path);
    } catch (error) {
      if (!(error instanceof PropertyPathError)) throw error;
      report(problems.warning("bad-field-property", element.positionOf(attribute), error.message));
    }
  }
}

/** As in Struts the application still starts, and the field fails when it is validated. */
function verifyVariables(field: Field, action: ValidatorAction, report: Report): void {
  const { vars, list, element } = field.declaration;
  // What comes from a bundle is known only with the visitor's locale.
  if (action.standard === undefined || [...vars.values()].some((each) => each.isResource())) return;
  try {
    STANDARD_RULES[action.standard]((name) => field.getVarValue(name), list);
  } catch (error) {
    if (!(error instanceof VariableError)) throw error;
    const written = element.childrenNamed("var").findLast((each) => each.childText("var-name") === error.variable);
    const message = `The rule "${action.getName()}" cannot check "${field.getKey()}". ${error.message}`;
    report(problems.warning("bad-rule-variable", (written?.child("var-value") ?? element).position, message));
  }
}
