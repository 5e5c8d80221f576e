import { Action, type ActionForm, type ActionMapping, Cookie, type HttpRequest, type HttpResponse } from "kingpost";
import { Trail } from "./Trail.js";

export class CookieAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest, response: HttpResponse) {
    if (request.getParameter("set") !== null) {
      const theme = new Cookie("theme", request.getParameter("set"));
      theme.setPath(request.getContextPath());
      theme.setMaxAge(Number(request.getParameter("age") ?? -1));
      response.addCookie(theme);
    }
    for (const cookie of request.getCookies() ?? []) {
      if (cookie.getName() !== "JSESSIONID") Trail.add(request, `cookie ${cookie.getName()} is ${cookie.getValue()}`);
    }
    return mapping.findForward("success");
  }
}
