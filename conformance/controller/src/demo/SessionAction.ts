import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { Trail } from "./Trail.js";

export class SessionAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const op = request.getParameter("op");
    if (op === "login") {
      for (const name of ["user", "role"]) request.getSession().setAttribute(name, request.getParameter(name));
    } else if (op === "logout") {
      request.getSession().invalidate();
      Trail.add(request, request.getSession(false) === null ? "no session" : "still a session");
      request.getSession().setAttribute("farewell", "goodbye");
    }
    const facts = ["user", "farewell", "basket"].map((name) => `${name} ${request.getSession().getAttribute(name)}`);
    Trail.add(request, facts.join(", "));
    return mapping.findForward("success");
  }
}
