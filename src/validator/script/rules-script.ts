import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import type { RuleDescription } from "../browser/description.js";
import type { ValidatorAction } from "../config/validator-action.js";
import type { ValidatorResources } from "../config/validator-resources.js";
import { entryOf } from "../rules/catalogue.js";

/** Holds .ts files in the source and .js files in the package. esbuild finds either by the name of the .js file. */
const VALIDATOR_FOLDER = fileURLToPath(new URL("..", import.meta.url));

const scripts = new WeakMap<ValidatorResources, Promise<string>>();

/** The script of a module's rules: the application's own, and the standard ones that its forms use. */
export function rulesScript(resources: ValidatorResources): Promise<string> {
  const script = scripts.get(resources) ?? makeScript(resources);
  scripts.set(resources, script);
  return script;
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
  return [...declared, await bundle(all, used)].join("\n");
}

/** Bundles the very modules that the server runs. */
async function bundle(all: readonly ValidatorAction[], used: ReadonlySet<ValidatorAction>): Promise<string> {
  const families = [...new Set([...used].flatMap(({ standard }) => (standard ? entryOf(standard).family : [])))];
  const described = all.flatMap((action): RuleDescription[] =>
    action.standard && runsInBrowser(action)
      ? [{ rule: action.standard, method: action.getMethod(), list: listNameOf(action) }]
      : [],
  );
  const entry = [
    'import { install } from "./browser/install.js";',
    ...families.map((family, index) => `import { rules as family${index} } from "./rules/${family}.js";`),
    `install(globalThis, { ${families.map((_, index) => `...family${index}`).join()} }, ${JSON.stringify(described)});`,
  ];
  const { outputFiles } = await build({
    stdin: { contents: entry.join("\n"), resolveDir: VALIDATOR_FOLDER },
    bundle: true,
    minify: true,
    format: "iife",
    target: "es2022",
    tsconfigRaw: {},
    write: false,
    logLevel: "silent",
  });
  // As in `a[b[c]]>d`, which would end a CDATA section.
  return (outputFiles[0]?.text ?? "").replaceAll("]]>", "]] >");
}
