import type { AnyClass } from "../../beans/declarations.js";

/** Whether what a mapping's `type` names is this class or extends it. */
export function isKindOf(type: unknown, base: AnyClass): boolean {
  return type === base || (typeof type === "function" && type.prototype instanceof base);
}
