import type { Position } from "../../diagnostics/source-file.js";
import { FLOW_NAME, InvokeBusinessFlowAction } from "../../flow/actions/invoke-actions.js";
import { membersOf } from "../../inspect/application/class-members.js";
import { declaredExitsOf, exitsOf, flowNamedBy } from "../../inspect/application/exits.js";
import type { Destination } from "../../inspect/application/navigator.js";
import { referencesIn } from "../../inspect/application/read-pages.js";
import { isKindOf } from "../../inspect/application/source-index.js";
import { problems } from "../problems.js";
import type { Check, Subject } from "../subject.js";
import { beforeComputedQuery } from "./links.js";

interface Arrival {
  readonly destination: Destination;
  readonly at: Position;
  /** Why the action learns no flow by this way; undefined if it does. */
  readonly fault: string | undefined;
}

const OR_PIN = `set the mapping's "${FLOW_NAME}" property.`;

/** An invoke action without a flow of its own must be told one by every way that leads to it. */
export const checkInvokeActions: Check = (subject, report) => {
  const dependent = subject.mappings.filter(
    ({ mapping, lineage }) => isKindOf(lineage, InvokeBusinessFlowAction) && mapping.getProperty(FLOW_NAME) === null,
  );
  if (dependent.length === 0) return;
  const arrivals = [...byForwards(subject), ...byTags(subject)];
  for (const { mapping, lineage } of dependent) {
    const path = mapping.getPath();
    const ways = arrivals.filter(
      ({ destination }) => destination.kind === "action" && destination.mapping?.declaration === mapping.declaration,
    );
    const severity = membersOf(lineage).some(({ name }) => name === "execute") ? "warning" : "error";
    for (const { at, fault } of ways) {
      if (fault) report(problems[severity]("no-flow-name", at, `"${path}" is reached here with no flow. ${fault}`));
    }
    if (ways.length === 0) {
      const message = `Nothing gives "${path}" a flow. Forward to it with ?${FLOW_NAME}=…, or ${OR_PIN}`;
      report(problems.warning("no-flow-name", mapping.positionOf(), message));
    }
  }
};

function byForwards({ modules, navigator }: Subject): Arrival[] {
  return modules.flatMap((module) =>
    [...declaredExitsOf(module.config), ...module.config.findActionConfigs().flatMap(exitsOf)].map((exit) => {
      const unnamed = flowNamedBy(exit) === null ? `Add ?${FLOW_NAME}=… to the path, or ${OR_PIN}` : undefined;
      const fault = exit.forward.getRedirect() ? `A redirect cannot carry one. Forward instead, or ${OR_PIN}` : unnamed;
      return { destination: navigator.ofForward(exit.forward, module), at: exit.at, fault };
    }),
  );
}

function byTags({ pages, modules, navigator }: Subject): Arrival[] {
  const fault = `A client cannot name one. Link to an action that forwards with ?${FLOW_NAME}=…, or ${OR_PIN}`;
  return referencesIn(pages, "action").flatMap((reference) => {
    const action = reference.literal ?? beforeComputedQuery(reference);
    if (!action) return [];
    const found = modules.map((module) => navigator.ofAction(action.value, module));
    const [destination, other] = found.filter((each) => each.kind === "action" && each.mapping);
    return destination && !other ? { destination, at: action.at, fault } : [];
  });
}
