import type { ActionMapping } from "../../config/action-mapping.js";
import { Action, type ActionResult } from "../../controller/action.js";
import type { HttpRequest } from "../../http/request.js";

export const STATE_ATTRIBUTE = "sessionState";

/** An entry point: begins with an empty session state and takes the forward `success`. */
export class InitializeSessionStateAction extends Action<unknown> {
  override execute(mapping: ActionMapping, _form: unknown, request: HttpRequest): ActionResult {
    request.getSession().setAttribute(STATE_ATTRIBUTE, new Map());
    return mapping.findForward("success");
  }
}
