import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { type Cursor, StateKey } from "../behaviour.js";
import { enclosingLoop } from "../core/loop-status.js";

export const enclosingIteration = new StateKey<Cursor & { readonly index: number }>("logic:iterate");

/** What `indexed="true"` refers to. As in Struts, a logic:iterate wins over a nearer JSTL loop. */
export function loopIndex(page: PageContext): number {
  const loop = page.enclosing(enclosingIteration) ?? page.enclosing(enclosingLoop);
  if (loop === null) throw new JspException('indexed="true" needs a logic:iterate or a c:forEach around the tag.');
  return loop.index;
}
