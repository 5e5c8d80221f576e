import type { AnyClass } from "../../beans/declarations.js";
import type { ActionForward } from "../../config/action-forward.js";

export const FLOW_NAME = "flowName";

export function queryOf(path: string | null): URLSearchParams {
  return new URLSearchParams(/\?([^#]*)/.exec(path ?? "")?.[1]);
}

/** A forward names a flow in its query or in a property. */
export function flowNamedBy(forward: ActionForward): string | null {
  return queryOf(forward.getPath()).get(FLOW_NAME) ?? forward.getProperty(FLOW_NAME);
}

export function isKindOf(type: unknown, base: AnyClass): boolean {
  return type === base || (typeof type === "function" && type.prototype instanceof base);
}
