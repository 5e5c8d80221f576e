import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { Trail } from "./Trail.js";

export class TokenAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const task = mapping.getParameter();
    if (task === "save") this.saveToken(request);
    else if (task === "drop") this.resetToken(request);
    else Trail.add(request, `token valid: ${this.isTokenValid(request, task !== "check")}`);
    return mapping.findForward("success");
  }
}
