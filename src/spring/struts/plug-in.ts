import { environmentOf } from "../../app/environment.js";
import type { ModuleConfig } from "../../config/module-config.js";
import { positionOfProperty } from "../../config/plug-in-position.js";
import type { ActionServlet } from "../../controller/action-servlet.js";
import type { PlugIn } from "../../controller/plug-in.js";
import type { ServletContext } from "../../http/servlet-context.js";
import { IllegalStateException } from "../../values/exceptions.js";
import type { Container } from "../container/container.js";
import { containerAt, startContext } from "../container/contexts.js";
import { LOCATION, namespaceLocation } from "../definitions/config-locations.js";
import { delegatesOf } from "../definitions/delegates.js";

/** The module's prefix follows. */
const CONTEXT_KEY = "org.springframework.web.struts.ContextLoaderPlugIn.CONTEXT.";

/** Starts the context that holds a module's actions. */
export class ContextLoaderPlugIn implements PlugIn {
  static readonly SERVLET_CONTEXT_PREFIX = CONTEXT_KEY;
  contextConfigLocation = "";
  namespace = "";

  async init(servlet: ActionServlet, module: ModuleConfig): Promise<void> {
    const environment = environmentOf(servlet.getServletContext());
    const at = positionOfProperty(this, LOCATION, module, environment.classes);
    const locations = this.contextConfigLocation
      ? { value: this.contextConfigLocation, at }
      : namespaceLocation(this.namespace, servlet.getServletName(), at);
    const { definitions } = await startContext(CONTEXT_KEY + module.getPrefix(), locations, environment);
    delegatesOf(module.declaration, definitions, environment.report);
  }
}

/** The module's own context, else the default module's, else the root. */
export function containerOfModule(context: ServletContext, prefix: string): Container {
  const container =
    containerAt(context, CONTEXT_KEY + prefix) ?? containerAt(context, CONTEXT_KEY) ?? containerAt(context);
  if (container) return container;
  throw new IllegalStateException("There is no Spring context. Add a ContextLoaderPlugIn or a ContextLoaderListener.");
}
