import type { ActionMapping } from "../config/action-mapping.js";
import { literalOf } from "../inspect/application/read-pages.js";
import type { TagUse } from "../pages/tags/tag.js";
import type { Subject } from "./subject.js";

export function isForm({ tag }: TagUse): boolean {
  return tag.name === "form" && tag.attributes.action?.refersTo === "action";
}

/** Those that a form may be sent to: one in each module that has its action, as a page does not tell its module. */
export function mappingsOfForm(form: TagUse, { modules, navigator }: Subject): ActionMapping[] {
  const action = literalOf(form, "action");
  if (action === undefined) return [];
  return modules.flatMap((module) => {
    const destination = navigator.ofAction(action, module);
    return (destination.kind === "action" && destination.mapping) || [];
  });
}
