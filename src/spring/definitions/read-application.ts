import type { Declaration, ModuleDeclaration, Written } from "../../config/declaration.js";
import type { Report } from "../../diagnostics/diagnostic.js";
import { LOCATION, namespaceLocation, ROOT_LOADER, rootLocations, servletLocations } from "./config-locations.js";
import { type BeanDefinition, BeanDefinitions } from "./definitions.js";
import { delegatesOf } from "./delegates.js";
import type { Site } from "./locations.js";
import { readDefinitions } from "./read-definitions.js";

export interface SpringApplication {
  /** The root's, the plug-ins' and the dispatcher servlets'. */
  readonly contexts: readonly BeanDefinitions[];
  /** The bean that is the action of a mapping. */
  readonly delegates: ReadonlyMap<Declaration, BeanDefinition>;
}

/** For tools: all the contexts that web.xml and these modules would start. It loads no class. */
export function readSpringApplication(
  site: Site,
  modules: readonly ModuleDeclaration[],
  report: Report,
): SpringApplication {
  const { listeners, servlets } = site.web;
  const hasRoot = [...listeners, ...servlets].some(({ className }) => ROOT_LOADER.test(className));
  const root = hasRoot ? readDefinitions(rootLocations(site.web), undefined, site, report) : undefined;
  const readChild = (locations: Written) => readDefinitions(locations, root, site, report);

  const controller = servlets.find(({ className }) => className.endsWith("ActionServlet"))?.name ?? "action";
  const byPrefix = new Map<string, BeanDefinitions>();
  for (const module of modules) {
    const locations = plugInLocations(module, controller);
    if (locations) byPrefix.set(module.prefix, readChild(locations));
  }
  const dispatchers = servlets.filter(({ className }) => className.endsWith(".servlet.DispatcherServlet"));
  const delegates = modules.flatMap((module) => {
    const definitions = byPrefix.get(module.prefix) ?? byPrefix.get("") ?? root ?? new BeanDefinitions();
    return [...delegatesOf(module, definitions, report)];
  });
  return {
    contexts: [...(root ? [root] : []), ...byPrefix.values(), ...dispatchers.map(servletLocations).map(readChild)],
    delegates: new Map(delegates),
  };
}

function plugInLocations({ plugIns }: ModuleDeclaration, servletName: string): Written | undefined {
  const plugIn = plugIns.find(({ attributes }) => attributes.get("className")?.value.endsWith(".ContextLoaderPlugIn"));
  if (!plugIn) return undefined;
  const { beanProperties, element } = plugIn;
  return (
    beanProperties.get(LOCATION) ??
    namespaceLocation(beanProperties.get("namespace")?.value, servletName, element.position)
  );
}
