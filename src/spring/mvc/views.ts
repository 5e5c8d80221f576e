import { isNumber } from "../../beans/convert.js";
import type { HttpRequest } from "../../http/request.js";
import type { HttpResponse } from "../../http/response.js";
import { formEncode } from "../../http/url-encoding.js";
import type { Locale } from "../../text/locale.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { toText } from "../../values/to-text.js";
import type { View } from "./model-and-view.js";

export interface ViewResolver {
  resolveViewName(name: string, locale: Locale): MaybeAsync<View | null>;
}

/** A page of the application, which finds the model in the request scope. */
export class InternalResourceView implements View {
  constructor(public url = "") {}

  render(model: ReadonlyMap<string, unknown>, request: HttpRequest, response: HttpResponse): Promise<void> {
    for (const [name, value] of model) request.setAttribute(name, value);
    const page = request.getRequestDispatcher(this.url);
    const isLate = response.isCommitted() || request.getDispatcherType() === "INCLUDE";
    return isLate ? page.include(request, response) : page.forward(request, response);
  }
}

/** The texts, numbers and flags of the model become the query. */
export class RedirectView implements View {
  constructor(
    public url = "",
    public contextRelative = false,
    /** Without effect: the status is 302. */
    public http10Compatible = true,
    public exposeModelAttributes = true,
  ) {}

  render(model: ReadonlyMap<string, unknown>, request: HttpRequest, response: HttpResponse): void {
    const [, path = "", fragment = ""] = /^([^#]*)(.*)$/s.exec(this.url) ?? [];
    const pairs = [...(this.exposeModelAttributes ? model : [])].flatMap(([name, value]) => {
      const values = Array.isArray(value) ? value : [value];
      return values.every(isSimple)
        ? Array.from(values, (each) => `${formEncode(name)}=${formEncode(toText(each))}`)
        : [];
    });
    const query = pairs.length === 0 ? "" : (path.includes("?") ? "&" : "?") + pairs.join("&");
    const start = this.contextRelative && path.startsWith("/") ? request.getContextPath() : "";
    response.sendRedirect(start + path + query + fragment);
  }
}

function isSimple(value: unknown): boolean {
  return typeof value === "string" || typeof value === "boolean" || isNumber(value) || value instanceof Date;
}

export class InternalResourceViewResolver implements ViewResolver {
  prefix = "";
  suffix = "";
  viewClass = "";
  order = Number.MAX_SAFE_INTEGER;
  redirectContextRelative = true;
  /** Without effect: a page is compiled once, and sets its own type. */
  cache = true;
  contentType = "";

  afterPropertiesSet(): void {
    if (/^(org\.springframework\.web\.servlet\.view\.(Jstl|InternalResource)View)?$/.test(this.viewClass.trim()))
      return;
    throw new Error(`Views are pages; the class "${this.viewClass.trim()}" is not supported.`);
  }

  resolveViewName(name: string): View {
    const [, way, path = name] = /^(redirect|forward):(.*)$/s.exec(name) ?? [];
    if (way === "redirect") return new RedirectView(path, this.redirectContextRelative);
    return new InternalResourceView(way === "forward" ? path : this.prefix.trim() + name + this.suffix.trim());
  }
}
