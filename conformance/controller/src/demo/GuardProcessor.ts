import { type ActionMapping, type HttpRequest, type HttpResponse, RequestProcessor } from "kingpost";
import { Trail } from "./Trail.js";

export class GuardProcessor extends RequestProcessor {
  protected override async processPreprocess(request: HttpRequest, response: HttpResponse) {
    Trail.add(request, `preprocess ${request.getServletPath()}`);
    if (request.getParameter("closed") === null) return true;
    await this.doForward("/pages/two.jsp", request, response);
    return false;
  }

  protected override async processRoles(request: HttpRequest, response: HttpResponse, mapping: ActionMapping) {
    Trail.add(request, `roles [${mapping.getRoleNames().join("|")}]`);
    if (mapping.getRoles() !== null && request.getSession().getAttribute("user") === null) {
      await this.processForwardConfig(request, response, mapping.findForward("login"));
      return false;
    }
    return super.processRoles(request, response, mapping);
  }
}
