import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import type { LoginForm } from "./LoginForm.js";

/** Stands in for a look-up in a table of users. */
const DEMO_USER = { email: "demo@example.org", password: "kingpost" };

export class LoginAction extends Action<LoginForm> {
  override execute(mapping: ActionMapping, form: LoginForm, request: HttpRequest): ActionResult {
    if (form.email !== DEMO_USER.email || form.password !== DEMO_USER.password) return mapping.findForward("failure");
    request.getSession().setAttribute("user", form.email);
    // Whoever knew the session's id before the login must not share in it.
    request.changeSessionId();
    return mapping.findForward("success");
  }
}
