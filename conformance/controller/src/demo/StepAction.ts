import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { Trail } from "./Trail.js";

export class StepAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const tags = `tag ${request.getParameter("tag")} of [${request.getParameterValues("tag") ?? ""}]`;
    Trail.add(request, `${mapping.getPath()} sees ${tags}, size ${request.getParameter("size")}`);
    return mapping.findForward("next");
  }
}
