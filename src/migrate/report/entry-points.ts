import type { Declaration, ModuleDeclaration } from "../../config/declaration.js";
import { readModules } from "../../config/read-modules.js";
import type { ClassReference } from "../../config/web-config.js";
import type { XmlElement } from "../../config/xml-element.js";
import type { WebRoot } from "../../http/web-root.js";
import type { Site } from "../../pages/read/site.js";
import { beansIn } from "../../spring/definitions/definitions.js";
import { readSpringApplication } from "../../spring/definitions/read-application.js";

/** Something that configuration starts, with the classes and pages that it names. */
export interface EntryPoint {
  readonly name: string;
  readonly classes: readonly ClassReference[];
  readonly pages: readonly string[];
}

export interface EntryPoints {
  readonly mappings: readonly EntryPoint[];
  /** Listeners, filters, servlets, plug-ins, request processors and Spring's beans. */
  readonly components: readonly EntryPoint[];
}

/** What is wrong with the configuration as such is for `kingpost check` to say. */
const ignore = (): void => {};

export function findEntryPoints(site: Site): EntryPoints {
  const { webRoot, web, classes } = site;
  const controllers = web.servlets.filter(
    ({ className, parameters }) => /ActionServlet$/.test(className) || /struts/i.test(parameters.get("config") ?? ""),
  );
  const modules = controllers.flatMap((servlet) => readModules(servlet, [webRoot, ...classes.classPath], ignore));
  const definitions = tilesDefinitions(webRoot);
  const configured = modules.flatMap(({ plugIns, controller }) => [
    ...plugIns.flatMap((plugIn) => classIn(plugIn, "className")),
    ...classIn(controller, "processorClass"),
  ]);
  const { contexts, delegates } = readSpringApplication(site, modules, ignore);
  const beans = contexts.flatMap((context) => context.concrete().flatMap(beansIn)).flatMap(({ type }) => type ?? []);
  const components = [
    ...web.listeners,
    ...web.filters,
    ...web.servlets.filter(({ jspFile }) => jspFile === undefined),
    ...configured,
    ...beans,
  ].filter(({ className }) => className);
  return {
    mappings: modules.flatMap((module) =>
      Array.from(module.actions, ([path, action]) => {
        const mapping = mappingOf(path, action, module, definitions);
        const bean = delegates.get(action)?.type;
        return bean ? { ...mapping, classes: [...mapping.classes, bean] } : mapping;
      }),
    ),
    components: components.map((reference) => ({ name: reference.className, classes: [reference], pages: [] })),
  };
}

function mappingOf(path: string, action: Declaration, module: ModuleDeclaration, definitions: Definitions): EntryPoint {
  const attribute = (name: string): string | undefined => action.attributes.get(name)?.value;
  const forwards = Array.from(action.forwards.values(), ({ attributes }) => attributes.get("path")?.value);
  const targets = [...forwards, ...["forward", "include", "input", "parameter"].map(attribute)].flatMap(
    (target) => target ?? [],
  );
  return {
    name: module.prefix + path,
    classes: [...classIn(action, "type"), ...classIn(module.formBeans.get(attribute("name") ?? ""), "type")],
    pages: targets
      .flatMap((target) => pagesOf(target, definitions, new Set()))
      .flatMap((page) => [page, module.prefix + page]),
  };
}

/** A wildcard mapping's class is known only when a request comes. */
function classIn(declaration: Declaration | undefined, attribute: string): ClassReference[] {
  const written = declaration?.attributes.get(attribute);
  return written && !written.value.includes("{") ? [{ className: written.value.trim(), at: written.at }] : [];
}

type Definitions = ReadonlyMap<string, XmlElement>;

function tilesDefinitions(webRoot: WebRoot): Definitions {
  const files = webRoot.files("/WEB-INF").filter((path) => /tiles.*\.xml$/i.test(path));
  const all = files.flatMap((path) => webRoot.readXml(path, ignore)?.childrenNamed("definition") ?? []);
  return new Map(all.map((definition) => [definition.attribute("name") ?? "", definition]));
}

function pagesOf(target: string, definitions: Definitions, seen: Set<string>): string[] {
  const definition = definitions.get(target);
  if (!definition) return [target.replace(/[?#].*/, "")];
  if (seen.has(target)) return [];
  seen.add(target);
  const own = ["path", "page", "template", "extends"].map((name) => definition.attribute(name));
  const parts = [...own, ...definition.childrenNamed("put").map((put) => put.attribute("value"))];
  return parts.flatMap((part) => (part ? pagesOf(part, definitions, seen) : []));
}
