import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { IllegalStateException } from "kingpost/java";

/** Goes to the forward named by the parameter "to", and fails without one. */
export class PickAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const name = request.getParameter("to");
    if (name === null) throw new IllegalStateException("closed");
    return mapping.findForward(name);
  }
}
