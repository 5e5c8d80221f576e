import { type ActionForward, type ActionMapping, ActionRedirect, type HttpRequest } from "kingpost";

/** A visitor sends the path, so it must not be able to name another site. */
const OWN_ACTION = /^(\/[a-zA-Z]+)+\.do(\?[!-~]*)?$/;

/** Where to come back to after logging in or changing the language. The answer to a POST has no such address. */
export function returnPathOf(request: HttpRequest): string {
  if (request.getMethod() !== "GET") return "";
  const query = request.getQueryString();
  return request.getServletPath() + (query ? `?${query}` : "");
}

export function returnTo(mapping: ActionMapping, path: string | null): ActionForward | null {
  return path !== null && OWN_ACTION.test(path) ? new ActionRedirect(path) : mapping.findForward("home");
}
