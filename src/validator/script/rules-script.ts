import type { MaybeAsync } from "../../values/maybe-async.js";
import type { RuleDescription } from "../browser/description.js";
import type { ValidatorAction } from "../config/validator-action.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import { entryOf } from "../rules/catalogue.js";
import { bundle } from "./bundle.js";

const RUNTIME = ['import { installForms } from "./browser/forms.js";', "installForms(globalThis);"];

type Scripts = WeakMap<ValidatorResources, MaybeAsync<string>>;

const scripts: Scripts = new WeakMap();
const runtimes: Scripts = new WeakMap();

/** The script of a module's rules: the application's own, and the standard ones that its forms use. */
export function rulesScript(resources: ValidatorResources): MaybeAsync<string> {
  return scripts.get(resources) ?? keep(scripts, resources, makeScript(resources));
}

/** The little that a form's script needs when the rules come from elsewhere. `rulesScript` includes it. */
export function runtimeScript(resources: ValidatorResources): MaybeAsync<string> {
  return runtimes.get(resources) ?? keep(runtimes, resources, bundle(RUNTIME));
}

/** Later pages need not wait for a script that is ready, and try again after a failure. */
function keep(kept: Scripts, resources: ValidatorResources, making: Promise<string>): Promise<string> {
  kept.set(resources, making);
  making.then(
    (script) => kept.set(resources, script),
    () => kept.delete(resources),
  );
  return making;
}

export function runsInBrowser(action: ValidatorAction): boolean {
  return action.standard ? entryOf(action.standard).family !== "local-numbers" : action.getJavascript() !== null;
}

/** Ends the name of the function that lists a form's fields with this rule. */
export function listNameOf(action: ValidatorAction): string {
  return action.getJsFunctionName() ?? action.getName();
}

async function makeScript(resources: ValidatorResources): Promise<string> {
  const named = [...resources.forms()].flatMap((form) => form.fields).flatMap((field) => field.declaration.depends);
  const used = new Set(resources.rulesInOrder(named).filter(runsInBrowser));
  const all = [...resources.actions.values()];
  // The application's scripts may call what its copies of Struts' scripts define. Ours come last, and replace the rules.
  const hasOwnScript = all.some((action) => !action.standard && action.getJavascript() !== null);
  const declared = hasOwnScript ? all.flatMap((action) => action.getJavascript() ?? []) : [];
  return [...declared, await bundle(entryPoint(all, used))].join("\n");
}

function entryPoint(all: readonly ValidatorAction[], used: ReadonlySet<ValidatorAction>): string[] {
  const families = [...new Set([...used].flatMap(({ standard }) => (standard ? entryOf(standard).family : [])))];
  const described = all.flatMap((action): RuleDescription[] =>
    action.standard && runsInBrowser(action)
      ? [{ rule: action.standard, method: action.getMethod(), list: listNameOf(action) }]
      : [],
  );
  return [
    'import { installRules } from "./browser/rules.js";',
    ...families.map((family, index) => `import { rules as family${index} } from "./rules/${family}.js";`),
    `installRules(globalThis, { ${families.map((_, index) => `...family${index}`).join()} }, ${JSON.stringify(described)});`,
  ];
}
