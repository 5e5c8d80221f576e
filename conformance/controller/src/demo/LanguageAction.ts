import { Action, type ActionForm, type ActionMapping, type HttpRequest, Locale } from "kingpost";
import { Trail } from "./Trail.js";

export class LanguageAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const language = request.getParameter("set");
    if (language !== null) this.setLocale(request, new Locale(language));
    const locale = this.getLocale(request);
    Trail.add(
      request,
      `locale ${locale}, the action reads ${this.getResources(request).getMessage(locale, "greeting")}`,
    );
    return mapping.findForward("success");
  }
}
