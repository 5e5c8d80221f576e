import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { Trail } from "./Trail.js";

export class GoAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    Trail.add(request, `action ${mapping.getPath()}, parameter ${mapping.getParameter()}`);
    return mapping.findForward(request.getParameter("to") ?? "success");
  }
}
