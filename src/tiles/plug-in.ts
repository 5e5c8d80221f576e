import { type Environment, environmentOf } from "../app/environment.js";
import { declareMembers } from "../beans/declarations.js";
import type { Written } from "../config/declaration.js";
import type { ModuleConfig } from "../config/module-config.js";
import { positionOfProperty } from "../config/plug-in-position.js";
import { problems as configProblems } from "../config/problems.js";
import type { ActionServlet } from "../controller/action-servlet.js";
import { Globals } from "../controller/globals.js";
import { moduleNamed } from "../controller/modules.js";
import type { ServletContext } from "../http/servlet-context.js";
import { verifyForwards } from "./config/verify-forwards.js";
import {
  DEFINITIONS_FACTORY,
  type DefinitionsFactory,
  factoryOfModule,
  SHARED_FACTORY,
} from "./definitions-factory.js";
import { openDefinitions } from "./open-definitions.js";
import { problems } from "./problems.js";
import { showDefinition } from "./show-definition.js";

/** Each setting has an older name and a newer one. */
const FILES = ["definitions-config", "definitionConfigFiles"];
const FACTORY_CLASS = ["definitions-factory-class", "factoryClassname"];
const WITHOUT_EFFECT = [
  "definitions-parser-validate",
  "parserValidate",
  "definitions-parser-details",
  "definitions-debug",
];

/** Reads a module's definitions, and lets its forwards name them. */
export class TilesPlugin {
  protected definitionFactory: DefinitionsFactory | null = null;
  #moduleAware = false;

  static {
    const settings = [...FILES, ...FACTORY_CLASS, ...WITHOUT_EFFECT];
    declareMembers(TilesPlugin, () => [
      { name: "setModuleAware", kind: "method", parameters: [{ name: "boolean" }] },
      ...settings.map((name) => ({ name, kind: "field" as const, type: { name: "string" } })),
    ]);
  }

  async init(servlet: ActionServlet, module: ModuleConfig): Promise<void> {
    const environment = environmentOf(servlet.getServletContext());
    const { context, report } = environment;
    const factoryClass = this.#setting(FACTORY_CLASS, servlet, module);
    if (factoryClass.value !== "" && !factoryClass.value.startsWith("org.apache.struts.tiles.")) {
      const message = `Definitions are read from files; the factory "${factoryClass.value}" is not used.`;
      report(configProblems.error("unsupported-setting", factoryClass.at, message));
    }
    this.definitionFactory = await this.#open(this.#setting(FILES, servlet, module), module, environment);
    verifyForwards(module.declaration, this.definitionFactory.names(), report);
    for (const served of context.getAttribute(SHARED_FACTORY) ? allModules(context) : [module]) {
      served.viewResolver = showDefinition;
    }
  }

  destroy(): void {
    this.definitionFactory = null;
  }

  isModuleAware(): boolean {
    return this.#moduleAware;
  }

  /** Whether each module has definitions of its own. The first module that has this plug-in decides for all. */
  setModuleAware(moduleAware: boolean): void {
    this.#moduleAware = moduleAware;
  }

  async #open(files: Written, module: ModuleConfig, environment: Environment): Promise<DefinitionsFactory> {
    const { context, report } = environment;
    const existing = factoryOfModule(context, module.getPrefix());
    if (existing !== null) {
      const message =
        'An earlier TilesPlugin serves this module. For definitions by module, set "moduleAware" on the first.';
      report(problems.warning("ignored-definitions", files.at, message));
      return existing;
    }
    const factory = await openDefinitions(files, environment, report);
    context.setAttribute(DEFINITIONS_FACTORY + module.getPrefix(), factory);
    if (context.getAttribute(SHARED_FACTORY) === null)
      context.setAttribute(SHARED_FACTORY, !this.isModuleAware() && factory);
    return factory;
  }

  /** From the plug-in's properties, or else from the servlet's parameters in web.xml. */
  #setting(names: readonly string[], servlet: ActionServlet, module: ModuleConfig): Written {
    const name = names.find((each) => Object.hasOwn(this, each));
    const inWebXml = names.map((each) => servlet.getInitParameter(each)).find(Boolean);
    const { classes } = environmentOf(servlet.getServletContext());
    const value = name === undefined ? (inWebXml ?? "") : String(Reflect.get(this, name));
    return { value, at: positionOfProperty(this, name ?? "", module, classes) };
  }
}

function allModules(context: ServletContext): ModuleConfig[] {
  const prefixes = context.getAttribute(Globals.MODULE_PREFIXES_KEY) as string[];
  return ["", ...prefixes].flatMap((prefix) => moduleNamed(context, prefix) ?? []);
}
