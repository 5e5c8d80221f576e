import type { ClassLoader } from "../classes/class-loader.js";
import type { ActionMapping } from "../config/action-mapping.js";
import type { ModuleConfig } from "../config/module-config.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { readDataKeys } from "./actions/data-keys.js";
import { FLOW_NAME, InvokeBusinessFlowAction } from "./actions/invoke-actions.js";
import { isKindOf } from "./actions/is-kind-of.js";
import { UpdateSessionStateAction } from "./actions/update-session-state-action.js";
import { checkFlowName } from "./definition/check-references.js";
import type { FlowDefinitions, Reference } from "./definition/definitions.js";
import { problems } from "./problems.js";

/** Reports what a module's struts-config.xml gets wrong about flows. */
export async function checkMappings(
  module: ModuleConfig,
  definitions: FlowDefinitions,
  classes: ClassLoader,
  report: Report,
): Promise<void> {
  for (const reference of flowReferencesIn(module)) checkFlowName(reference, definitions, report);
  for (const mapping of module.findActionConfigs()) {
    // The controller reports a class that does not load.
    const type = await classes.load(mapping.getType() ?? "").catch(() => undefined);
    if (isKindOf(type, UpdateSessionStateAction) && !mapping.getPath().includes("*"))
      await readDataKeys(mapping, classes, report);
    if (isKindOf(type, InvokeBusinessFlowAction) && mapping.getInput() === null) {
      const message = `"${mapping.getPath()}" has no input to go to when its flow fails, so the visitor will see an error page.`;
      report(problems.warning("invalid-flow-mapping", mapping.positionOf(), message));
    }
  }
}

/** Every flow that a module's forwards and mappings name, but for those that a wildcard fills in. */
function flowReferencesIn(module: ModuleConfig): Reference[] {
  const mappings = module.findActionConfigs();
  const forwards = [module, ...mappings].flatMap((owner) => owner.findForwardConfigs());
  const named = [
    ...forwards.map((forward) => ({ name: flowNameIn(forward.getPath()), at: forward.positionOf("path") })),
    ...mappings.flatMap(namedBy),
  ];
  return named.flatMap(({ name, at }) => (name === null || /\{\d\}/.test(name) ? [] : { name, at }));
}

function namedBy(mapping: ActionMapping): { name: string | null; at: Reference["at"] }[] {
  return [
    { name: mapping.getProperty(FLOW_NAME), at: mapping.positionOf(FLOW_NAME) },
    { name: flowNameIn(mapping.getForward()), at: mapping.positionOf("forward") },
    { name: flowNameIn(mapping.getInput()), at: mapping.positionOf("input") },
  ];
}

function flowNameIn(path: string | null): string | null {
  return new URLSearchParams(/\?([^#]*)/.exec(path ?? "")?.[1]).get(FLOW_NAME);
}
