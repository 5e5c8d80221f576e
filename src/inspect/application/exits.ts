import { ActionForward } from "../../config/action-forward.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import type { ExceptionConfig } from "../../config/exception-config.js";
import type { ModuleConfig } from "../../config/module-config.js";
import type { Position } from "../../diagnostics/source-file.js";
import { FLOW_NAME } from "../../flow/actions/invoke-actions.js";

/** A way on that struts-config.xml spells out. */
export interface Exit {
  /** `direct` is a mapping's `forward` or `include`, or the parameter of a ForwardAction or an IncludeAction. */
  readonly kind: "forward" | "direct" | "input" | "exception";
  readonly name: string;
  readonly forward: ActionForward;
  readonly at: Position;
}

const PASSES_ON = /^org\.apache\.struts\.actions\.(Forward|Include)Action$/;

export function exitsOf(mapping: ActionMapping): Exit[] {
  const written = (kind: Exit["kind"], attribute: string, path: string | null): Exit[] =>
    path ? [{ kind, name: attribute, forward: new ActionForward(path), at: mapping.positionOf(attribute) }] : [];
  const input = mapping.getInputForward();
  return [
    ...written("direct", "forward", mapping.getForward()),
    ...written("direct", "include", mapping.getInclude()),
    ...written("direct", "parameter", PASSES_ON.test(mapping.getType() ?? "") ? mapping.getParameter() : null),
    ...declaredExitsOf(mapping),
    ...(input?.getPath()
      ? [{ ...exitBy(input), kind: "input" as const, name: "input", at: inputAt(mapping, input) }]
      : []),
  ];
}

/** The `<forward>` and `<exception>` elements of a mapping, or the global ones of a module. */
export function declaredExitsOf(owner: ActionMapping | ModuleConfig): Exit[] {
  return [...owner.findForwardConfigs().map(exitBy), ...owner.findExceptionConfigs().flatMap(exitOnException)];
}

export function exitBy(forward: ActionForward): Exit {
  return { kind: "forward", name: forward.getName() ?? "", forward, at: forward.positionOf("path") };
}

/** The flow that an exit tells an invoke action to run. */
export function flowNamedBy({ forward }: Exit): string | null {
  return new URLSearchParams(/\?([^#]*)/.exec(forward.getPath())?.[1]).get(FLOW_NAME);
}

function inputAt(mapping: ActionMapping, input: ActionForward): Position {
  return input.declaration ? input.positionOf("path") : mapping.positionOf("input");
}

function exitOnException(config: ExceptionConfig): Exit[] {
  const path = config.getPath();
  const name = config.getType().replace(/.*\./, "");
  return path ? [{ kind: "exception", name, forward: new ActionForward(path), at: config.positionOf("path") }] : [];
}
