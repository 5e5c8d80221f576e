import { NoSuchPropertyError } from "../beans/errors.js";
import { readPath } from "../beans/read.js";
import { ActionForward } from "../config/action-forward.js";
import type { ActionMapping } from "../config/action-mapping.js";
import { Action, type ActionResult } from "../controller/action.js";
import { moduleNamed, selectModule } from "../controller/modules.js";
import type { ActionForm } from "../forms/action-form.js";
import { HttpError } from "../http/http-error.js";
import type { HttpRequest } from "../http/request.js";
import { isPrivatePath, parseTarget } from "../http/request-target.js";
import type { HttpResponse } from "../http/response.js";
import { Locale } from "../text/locale.js";
import { requireParameter } from "./method-names.js";

/** Forwards to the mapping's `parameter`. */
export class ForwardAction extends Action {
  override execute(
    mapping: ActionMapping,
    _form: ActionForm,
    _request: HttpRequest,
    _response: HttpResponse,
  ): ActionResult {
    return new ActionForward(requireParameter(mapping));
  }
}

/** Answers with the output of the mapping's `parameter`. */
export class IncludeAction extends Action {
  override execute(
    mapping: ActionMapping,
    _form: ActionForm,
    request: HttpRequest,
    response: HttpResponse,
  ): ActionResult {
    const dispatcher = request.getServletContext().getRequestDispatcher(requireParameter(mapping));
    return dispatcher.include(request, response).then(() => null);
  }
}

/** Forwards to the request's `page`, in the module that its `prefix` names. */
export class SwitchAction extends Action {
  override execute(
    _mapping: ActionMapping,
    _form: ActionForm,
    request: HttpRequest,
    _response: HttpResponse,
  ): ActionResult {
    const page = request.getParameter("page");
    const prefix = request.getParameter("prefix");
    if (page === null || prefix === null) throw new HttpError(400, 'The request needs a "prefix" and a "page".');
    const module = moduleNamed(request.getServletContext(), prefix);
    if (!module) throw new HttpError(404, `There is no module "${prefix}".`);
    selectModule(request, module);
    return forwardChosenByVisitor(page);
  }
}

/** Sets the visitor's locale from the form's `language` and `country`, and goes to its `page` or to `success`. */
export class LocaleAction extends Action {
  override async execute(mapping: ActionMapping, form: ActionForm, request: HttpRequest, _response: HttpResponse) {
    const [language, country, page] = await Promise.all(
      ["language", "country", "page"].map((name) => textOf(form, name)),
    );
    this.setLocale(request, language ? new Locale(language, country ?? "") : this.getLocale(request));
    return page ? forwardChosenByVisitor(page) : mapping.findForward("success");
  }
}

/** A forward can reach what a request cannot, so a visitor's choice is kept to what they could ask for directly. */
function forwardChosenByVisitor(page: string): ActionForward {
  const { path } = parseTarget(page.startsWith("/") ? page : `/${page}`);
  if (isPrivatePath(path)) throw new HttpError(404, `There is no page "${page}".`);
  return new ActionForward(page);
}

async function textOf(form: ActionForm | null, property: string): Promise<string | null> {
  try {
    const value = form && (await readPath(form, property));
    return typeof value === "string" ? value : null;
  } catch (error) {
    if (error instanceof NoSuchPropertyError) return null;
    throw error;
  }
}
