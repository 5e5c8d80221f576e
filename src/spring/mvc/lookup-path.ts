import { exchangeOf } from "../../http/exchange.js";
import { HttpError } from "../../http/http-error.js";
import type { HttpRequest } from "../../http/request.js";

/** The path below a servlet mapping such as `/shop/*`; under any other mapping, the whole path. */
export function lookupPath(request: HttpRequest, inFull = false): string {
  const { servletPath, pathInfo } = exchangeOf(request).dispatch.target;
  return (inFull ? servletPath + (pathInfo ?? "") : pathInfo || servletPath) || "/";
}

/** `orders/list` for `/orders/list.htm`. A visitor writes the path, so it must not spell `redirect:` or a query. */
export function viewNameOf(request: HttpRequest): string {
  const name = lookupPath(request).replace(/^\/|\/$|\.[^./]*$/g, "");
  if (/[:?#;%\\]/.test(name)) throw new HttpError(404, "There is no such page.");
  return name;
}
