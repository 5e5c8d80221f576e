import { type Environment, environmentOf } from "../../app/environment.js";
import type { Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import type { ServletContextEvent, ServletContextListener } from "../../http/listeners.js";
import { HttpServlet } from "../../http/servlet.js";
import type { ServletContext } from "../../http/servlet-context.js";
import { IllegalStateException } from "../../values/exceptions.js";
import { rootLocations } from "../definitions/config-locations.js";
import { unknownBean } from "../definitions/definitions.js";
import { readDefinitions } from "../definitions/read-definitions.js";
import { ApplicationContext } from "./application-context.js";
import { Container } from "./container.js";
import { loadClasses } from "./load-classes.js";

const ROOT_KEY = "org.springframework.web.context.WebApplicationContext.ROOT";
/** The request attribute in which a DispatcherServlet leaves its context for the tags. */
export const REQUEST_CONTEXT_KEY = "org.springframework.web.servlet.DispatcherServlet.CONTEXT";

/**
 * Reads a context, makes its singletons and keeps it in the application scope.
 * One with errors makes no bean, but is kept too, so that the references of its children can be checked.
 */
export async function startContext(key: string, locations: Written, environment: Environment): Promise<Container> {
  const parent = containerAt(environment.context, ROOT_KEY);
  let isSound = parent?.isUsable ?? true;
  const report: Report = (diagnostic) => {
    isSound &&= diagnostic.severity !== "error";
    environment.report(diagnostic);
  };
  const definitions = readDefinitions(locations, parent?.definitions, environment, report);
  await loadClasses(definitions, environment.classes, report);
  const container = new Container(definitions, parent, environment);
  environment.context.setAttribute(key, container.context);
  if (isSound) await container.start();
  return container;
}

export function containerAt(context: ServletContext, key = ROOT_KEY): Container | undefined {
  const kept = context.getAttribute(key);
  return kept instanceof ApplicationContext ? ApplicationContext.containerOf(kept) : undefined;
}

/** A bean of the first context that has it. Undefined if there is none to be had, which has then been reported. */
export async function findBean(name: Written, { context, report }: Environment): Promise<unknown> {
  const containers = context.getAttributeNames().flatMap((key) => containerAt(context, key) ?? []);
  const owner = containers.find(({ definitions }) => definitions.find(name.value));
  if (!owner)
    report(
      unknownBean(
        name,
        containers.flatMap(({ definitions }) => definitions.names()),
      ),
    );
  return owner?.isUsable ? owner.get(name.value) : undefined;
}

async function startRoot(context: ServletContext): Promise<void> {
  if (containerAt(context)) throw new IllegalStateException("web.xml has more than one ContextLoader.");
  const environment = environmentOf(context);
  await startContext(ROOT_KEY, rootLocations(environment.web), environment);
}

export class ContextLoaderListener implements ServletContextListener {
  contextInitialized(event: ServletContextEvent): Promise<void> {
    return startRoot(event.getServletContext());
  }

  /** For subclasses to call. The beans are destroyed with the application. */
  contextDestroyed(_event: ServletContextEvent): void {}
}

export class ContextLoaderServlet extends HttpServlet {
  override init(): Promise<void> {
    return startRoot(this.getServletContext());
  }
}

export const WebApplicationContextUtils = {
  /** The root context, or the one under this attribute. */
  getWebApplicationContext(context: ServletContext, attribute = ROOT_KEY): ApplicationContext | null {
    return containerAt(context, attribute)?.context ?? null;
  },

  getRequiredWebApplicationContext(context: ServletContext): ApplicationContext {
    const root = containerAt(context);
    if (!root) throw new IllegalStateException("There is no Spring context: web.xml has no ContextLoaderListener.");
    return root.context;
  },
};
