import type { ModuleConfig } from "../config/module-config.js";
import type { HttpRequest } from "../http/request.js";
import type { ServletContext } from "../http/servlet-context.js";
import { Globals } from "./globals.js";

/** The module whose action ran last, else the default one. Null in an application with no controller. */
export function moduleOf(request: HttpRequest): ModuleConfig | null {
  const selected = request.getAttribute(Globals.MODULE_KEY) as ModuleConfig | null;
  return selected ?? moduleNamed(request.getServletContext(), "");
}

/** The default module is named by an empty prefix or a slash. */
export function moduleNamed(context: ServletContext, prefix: string): ModuleConfig | null {
  return context.getAttribute(prefix === "/" ? Globals.MODULE_KEY : Globals.MODULE_KEY + prefix) as ModuleConfig | null;
}

/** Makes a module and its bundles those of the request. */
export function selectModule(request: HttpRequest, module: ModuleConfig): void {
  const context = request.getServletContext();
  request.setAttribute(Globals.MODULE_KEY, module);
  for (const key of module.declaration.messageResources.keys()) {
    request.setAttribute(key, context.getAttribute(key + module.getPrefix()));
  }
}
