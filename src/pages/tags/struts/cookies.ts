import type { Cookie } from "../../../http/cookie.js";
import type { HttpRequest } from "../../../http/request.js";

export function cookiesNamed(request: HttpRequest, name: string): Cookie[] {
  return request.getCookies()?.filter((cookie) => cookie.getName() === name) ?? [];
}
