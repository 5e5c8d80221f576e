import type { Report } from "../../diagnostics/diagnostic.js";
import { didYouMean } from "../../diagnostics/nearest-name.js";
import { problems } from "../problems.js";
import { allSteps, type FlowDefinitions, invocationsOf, type Reference, stepsOfAllFlows } from "./definitions.js";

export function checkReferences(definitions: FlowDefinitions, report: Report): void {
  const services = [...definitions.services.keys()];
  for (const step of stepsOfAllFlows(definitions)) {
    if (step.kind === "run") checkFlowName(step.flow, definitions, report);
    for (const { service } of invocationsOf(step)) {
      if (service.name === "" || services.includes(service.name)) continue;
      const message = `There is no service "${service.name}".${didYouMean(service.name, services)}`;
      report(problems.error("unknown-service", service.at, message));
    }
  }
  checkDependencies(definitions, report);
  checkCycles(definitions, report);
}

export function checkFlowName({ name, at }: Reference, { flows }: FlowDefinitions, report: Report): void {
  if (name === "" || flows.has(name)) return;
  report(problems.error("unknown-flow", at, `There is no flow "${name}".${didYouMean(name, flows.keys())}`));
}

/** Services are made from top to bottom, which also rules out circles. */
function checkDependencies({ services }: FlowDefinitions, report: Report): void {
  const above: string[] = [];
  for (const service of services.values()) {
    for (const dependency of [...service.arguments, ...service.properties.map(([, value]) => value)]) {
      if (dependency.kind !== "service" || above.includes(dependency.target.name)) continue;
      const { name, at } = dependency.target;
      const message = `No service "${name}" is declared above "${service.name}".${didYouMean(name, above)}`;
      report(problems.error("unknown-service", at, message));
    }
    above.push(service.name);
  }
}

function checkCycles({ flows }: FlowDefinitions, report: Report): void {
  const visited = new Set<string>();
  function visit(name: string, callers: readonly string[]): void {
    if (visited.has(name)) return;
    visited.add(name);
    const path = [...callers, name];
    for (const step of allSteps(flows.get(name)?.steps ?? [])) {
      if (step.kind !== "run") continue;
      if (path.includes(step.flow.name)) {
        const circle = [...path.slice(path.indexOf(step.flow.name)), step.flow.name].join(" -> ");
        report(problems.error("circular-flow", step.flow.at, `These flows run one another without end: ${circle}.`));
      }
      visit(step.flow.name, path);
    }
  }
  for (const name of flows.keys()) visit(name, []);
}
