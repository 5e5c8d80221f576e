import type { ActionMapping } from "../../config/action-mapping.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { type Exit, exitsOf } from "../../inspect/application/exits.js";
import { problems } from "../problems.js";
import type { Check, Mapped, Subject } from "../subject.js";

interface Hop {
  readonly exit: Exit;
  readonly to: ActionMapping;
  /** False if the action is the application's own, and so could also answer by itself or take a global forward. */
  readonly isCertain: boolean;
}

/** Finds the circles among mappings that have only one way on. */
export const checkCycles: Check = (subject, report) => {
  const hops = new Map<ActionMapping, Hop>();
  for (const mapped of subject.mappings) {
    const hop = onlyHopOf(mapped, subject);
    if (hop) hops.set(mapped.mapping, hop);
    checkInput(mapped, subject, report);
  }
  const visited = new Set<ActionMapping>();
  for (const start of hops.keys()) {
    const trail: ActionMapping[] = [];
    let next: ActionMapping | undefined = start;
    for (; next && !visited.has(next); next = hops.get(next)?.to) {
      visited.add(next);
      trail.push(next);
    }
    if (next && trail.includes(next)) reportCircle(trail.slice(trail.indexOf(next)), hops, report);
  }
};

function onlyHopOf({ mapping, module }: Mapped, { navigator }: Subject): Hop | undefined {
  const exits = exitsOf(mapping);
  const isStock = mapping.getType()?.startsWith("kingpost.flow.") ?? false;
  const forwards = exits.filter(({ kind, name }) => kind === "forward" && (!isStock || name === "success"));
  const exit = exits.find(({ kind }) => kind === "direct") ?? (forwards.length === 1 ? forwards[0] : undefined);
  // A query may choose another method of the same action.
  if (!exit || (exit.kind === "forward" && !isStock && exit.forward.getPath().includes("?"))) return undefined;
  const destination = navigator.ofForward(exit.forward, module);
  if (destination.kind !== "action" || !destination.mapping) return undefined;
  return { exit, to: destination.mapping, isCertain: isStock || exit.kind === "direct" };
}

function reportCircle(circle: readonly ActionMapping[], all: ReadonlyMap<ActionMapping, Hop>, report: Report): void {
  const hops = circle.flatMap((mapping) => all.get(mapping) ?? []);
  const last = hops.at(-1);
  if (!last) return;
  const paths = [...circle, last.to].map((mapping) => mapping.getPath()).join(" -> ");
  const severity = hops.every(({ isCertain }) => isCertain) ? "error" : "warning";
  report(problems[severity]("circular-forward", last.exit.at, `These mappings forward in a circle: ${paths}.`));
}

function checkInput({ mapping, module }: Mapped, { navigator }: Subject, report: Report): void {
  const input = exitsOf(mapping).find(({ kind }) => kind === "input");
  if (!input || mapping.getName() === null || !mapping.getValidate() || input.forward.getPath().includes("?")) return;
  const destination = navigator.ofForward(input.forward, module);
  if (destination.kind !== "action" || destination.mapping !== mapping) return;
  const message = `"${mapping.getPath()}" is its own input, so a form with errors is validated without end. Name the form's page.`;
  report(problems.warning("circular-forward", input.at, message));
}
