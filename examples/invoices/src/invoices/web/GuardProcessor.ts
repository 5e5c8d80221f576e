import {
  type ActionForm,
  type ActionMapping,
  ActionRedirect,
  HttpError,
  type HttpRequest,
  type HttpResponse,
  TilesRequestProcessor,
} from "kingpost";
import { DatabaseError } from "kingpost/db";
import { returnPathOf } from "./return-path.js";

/** The session attribute that holds the id and the name of whoever is logged in. */
export const USER_KEY = "user";

/** Every request for an action passes through here, and all pages are in WEB-INF, behind an action. */
export class GuardProcessor extends TilesRequestProcessor {
  protected override processPreprocess(request: HttpRequest, response: HttpResponse): boolean {
    const texts = [...request.getParameterMap().values()].flat();
    if (texts.some((text) => text.includes("\0"))) throw new HttpError(400, "Text cannot hold a zero character.");
    // With no-store the back button would fetch a form afresh, and its new token would let it be sent twice.
    response.setHeader("Cache-Control", "private, no-cache");
    response.setHeader("X-Frame-Options", "DENY");
    request.setAttribute("returnPath", returnPathOf(request));
    return true;
  }

  /** A mapping needs a login unless its property `public` is true, and a POST if `postOnly` is. */
  protected override async processRoles(request: HttpRequest, response: HttpResponse, mapping: ActionMapping) {
    if (mapping.getProperty("postOnly") === "true" && request.getMethod() !== "POST") {
      response.setHeader("Allow", "POST");
      throw new HttpError(405, `"${mapping.getPath()}" takes only POST.`);
    }
    if (mapping.getProperty("public") === "true" || request.getSession().getAttribute(USER_KEY) !== null) {
      return super.processRoles(request, response, mapping);
    }
    const login = new ActionRedirect(mapping.findForward("login")).addParameter("returnTo", returnPathOf(request));
    await this.processForwardConfig(request, response, login);
    return false;
  }

  protected override processException(
    request: HttpRequest,
    response: HttpResponse,
    error: Error,
    form: ActionForm | null,
    mapping: ActionMapping | null,
  ) {
    if (error instanceof DatabaseError && error.isUnavailable()) throw new HttpError(503, error.message);
    return super.processException(request, response, error, form, mapping);
  }
}
