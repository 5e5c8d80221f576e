import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";

export class FinishAction extends Action {
  override execute(mapping: ActionMapping, form: ActionForm, request: HttpRequest) {
    request.setAttribute("finished", form);
    request.getSession().removeAttribute(mapping.getAttribute() ?? "");
    return mapping.findForward("next");
  }
}
