import type { ActionForward } from "../../config/action-forward.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import type { ModuleConfig } from "../../config/module-config.js";
import { Globals } from "../../controller/globals.js";
import { moduleNamed, moduleOf, selectModule } from "../../controller/modules.js";
import { forwardPath, throughServlet } from "../../controller/urls.js";
import type { HttpRequest } from "../../http/request.js";
import type { ServletContext } from "../../http/servlet-context.js";
import { IllegalStateException } from "../../values/exceptions.js";
import { ResourceUrl } from "../lang/class-path.js";
import { StringBuffer } from "../lang/string-builder.js";

/** A `java.net.URL` on this server, for reading its parts. It is never fetched. */
class ServerUrl extends ResourceUrl {
  constructor(
    private readonly origin: string,
    path: string,
  ) {
    super(path);
  }

  override openStream(): never {
    throw new IllegalStateException(`Kingpost opens no connection to ${this}. Use a RequestDispatcher.`);
  }

  override toString(): string {
    return this.origin + this.getPath();
  }
}

function urlOf(request: HttpRequest, path: string): ResourceUrl {
  const address = request.getRequestURL();
  return new ServerUrl(address.slice(0, address.length - request.getRequestURI().length), path);
}

function requireModule(request: HttpRequest): ModuleConfig {
  const module = moduleOf(request);
  if (!module) throw new IllegalStateException("The application has no struts-config.xml.");
  return module;
}

/** The addresses that `RequestUtils` works out. */
export const RequestUrls = {
  serverURL: (request: HttpRequest): ResourceUrl => urlOf(request, ""),
  requestURL: (request: HttpRequest): ResourceUrl => urlOf(request, request.getRequestURI()),
  absoluteURL: (request: HttpRequest, path: string): ResourceUrl => urlOf(request, request.getContextPath() + path),
  requestToServerStringBuffer: (request: HttpRequest): StringBuffer => new StringBuffer(String(urlOf(request, ""))),
  requestToServerUriStringBuffer: (request: HttpRequest): StringBuffer => new StringBuffer(request.getRequestURL()),

  forwardURL(request: HttpRequest, forward: ActionForward, module: ModuleConfig | null = null): string {
    return forwardPath(request.getServletContext(), module ?? requireModule(request), forward);
  },

  actionURL(request: HttpRequest, mapping: ActionMapping, pattern: string): string {
    return (
      (pattern.startsWith("*.") ? requireModule(request).getPrefix() : "") + throughServlet(pattern, mapping.getPath())
    );
  },
};

export const ModuleUtils = {
  /** Of a request, or by prefix. */
  getModuleConfig(source: HttpRequest | string, context?: ServletContext): ModuleConfig | null {
    if (typeof source !== "string") return moduleOf(source);
    return context ? moduleNamed(context, source) : null;
  },

  getModulePrefixes(context: ServletContext): string[] {
    return [...((context.getAttribute(Globals.MODULE_PREFIXES_KEY) as string[] | null) ?? [])];
  },

  /** The longest prefix that is a whole folder of the path. */
  getModuleName(source: HttpRequest | string, context: ServletContext): string {
    const path = typeof source === "string" ? source : source.getServletPath();
    const prefixes = ModuleUtils.getModulePrefixes(context).filter((prefix) => path.startsWith(`${prefix}/`));
    return prefixes.sort().at(-1) ?? "";
  },

  selectModule(request: HttpRequest, prefix?: string): void {
    const context = request.getServletContext();
    const module = moduleNamed(context, prefix ?? ModuleUtils.getModuleName(request, context));
    if (module) selectModule(request, module);
    else request.removeAttribute(Globals.MODULE_KEY);
  },
};

export type ModuleUtils = typeof ModuleUtils;
