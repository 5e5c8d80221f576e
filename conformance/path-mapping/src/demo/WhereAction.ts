import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";

export class WhereAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const facts = [
      `mapping ${mapping.getPath()}`,
      `parameter ${mapping.getParameter()}`,
      `servlet path ${request.getServletPath()}`,
      `path info ${request.getPathInfo()}`,
      `shelf ${request.getParameter("shelf")}`,
    ];
    request.setAttribute("report", facts.join(", "));
    return mapping.findForward("success");
  }
}
