import { type ActionMapping, type DynaActionForm, type HttpRequest, type HttpResponse, Locale } from "kingpost";
import { passwordMatches } from "../model/passwords.js";
import { BaseAction } from "./BaseAction.js";
import { USER_KEY } from "./GuardProcessor.js";
import { returnTo } from "./return-path.js";
import { textOf } from "./texts.js";

export class SessionAction extends BaseAction<DynaActionForm> {
  async logIn(mapping: ActionMapping, form: DynaActionForm, request: HttpRequest) {
    const user = await this.daos.users.findByName(textOf(form, "username"));
    const matches = await passwordMatches(form.getString("password") ?? "", user?.passwordHash);
    if (!user || !matches) return this.refuse(mapping, request, "login.refused");
    // Whoever knew the session's id before the login must not share in it.
    request.changeSessionId();
    request.getSession().setAttribute(USER_KEY, { id: user.id, displayName: user.displayName });
    return returnTo(mapping, form.getString("returnTo"));
  }

  logOut(mapping: ActionMapping, _form: DynaActionForm, request: HttpRequest, response: HttpResponse) {
    const locale = this.getLocale(request);
    request.getSession().invalidate();
    this.setLocale(request, locale);
    // Or the back button would still show the pages from the browser's cache.
    response.setHeader("Clear-Site-Data", '"cache"');
    this.confirm(request, "login.loggedOut");
    return mapping.findForward("login");
  }

  chooseLanguage(mapping: ActionMapping, _form: DynaActionForm, request: HttpRequest) {
    this.setLocale(request, request.getParameter("language") === "de" ? Locale.GERMAN : Locale.ENGLISH);
    return returnTo(mapping, request.getParameter("returnTo"));
  }
}
