import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { checkMappings } from "../../flow/check-mappings.js";
import { checkFlowName } from "../../flow/definition/check-references.js";
import type { FlowDefinitions } from "../../flow/definition/definitions.js";
import type { Check } from "../subject.js";

const NO_FLOWS: FlowDefinitions = { services: new Map(), flows: new Map() };

/** Each flow that a forward, a mapping or code names must be declared, and the stock actions must be set up rightly. */
export const checkFlows: Check = async ({ flows, modules, mappings, classes, code }, report) => {
  if (!flows && !mappings.some(({ mapping }) => mapping.getType()?.startsWith("kingpost.flow."))) return;
  const definitions = flows ?? NO_FLOWS;
  // Whether one of the application's classes can be a data type is known only once it is loaded.
  const ownClasses = [...classes.names(), ...classes.javaClasses];
  const isAboutOwnClass = ({ message }: Diagnostic) => ownClasses.some((name) => message.startsWith(`"${name}" is`));
  for (const { config } of modules) {
    await checkMappings(config, definitions, classes, (problem) => isAboutOwnClass(problem) || report(problem));
  }
  for (const { value, at } of [...code.values()].flatMap((names) => names.flows)) {
    checkFlowName({ name: value, at }, definitions, report);
  }
};
