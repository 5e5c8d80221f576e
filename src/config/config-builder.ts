import type { AnyClass } from "../beans/declarations.js";
import type { ClassLoader } from "../classes/class-loader.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { ActionForward } from "./action-forward.js";
import { ActionMapping } from "./action-mapping.js";
import type { BaseConfig } from "./base-config.js";
import { ControllerConfig, MessageResourcesConfig, PlugInConfig } from "./controller-config.js";
import type { Declaration, Declarations, ModuleDeclaration, Written } from "./declaration.js";
import { ExceptionConfig } from "./exception-config.js";
import { FormBeanConfig, FormPropertyConfig } from "./form-bean-config.js";
import { ModuleConfig } from "./module-config.js";
import { setProperties } from "./set-properties.js";
import { fillWildcards } from "./wildcard.js";

type Fill = (value: string, attribute?: string) => string;

const AS_WRITTEN: Fill = (value) => value;

const BASES: Readonly<Record<string, AnyClass<BaseConfig>>> = {
  action: ActionMapping,
  forward: ActionForward,
  exception: ExceptionConfig,
  "form-bean": FormBeanConfig,
  "form-property": FormPropertyConfig,
  controller: ControllerConfig,
  "message-resources": MessageResourcesConfig,
};

export async function buildModule(
  module: ModuleDeclaration,
  classes: ClassLoader,
  report: Report,
): Promise<ModuleConfig> {
  const builder = new ConfigBuilder(classes, report);
  await builder.loadClassesOf(module);
  return new ModuleConfig(module, builder);
}

/** Turns declarations into frozen objects. Classes are loaded first, since a wildcard's mapping is built on demand. */
export class ConfigBuilder {
  readonly #types = new Map<Written, unknown>();

  constructor(
    private readonly classes: ClassLoader,
    private readonly report: Report,
  ) {}

  async loadClassesOf(module: ModuleDeclaration): Promise<void> {
    const tables = [module.formBeans, module.forwards, module.exceptions, module.actions, module.messageResources];
    const declarations = [...tables.flatMap(withDescendants), ...(module.controller ? [module.controller] : [])];
    for (const { element, attributes } of declarations) {
      await this.#load(attributes.get("className"), { base: BASES[element.name] });
      if (element.name === "exception") await this.#load(attributes.get("type"), { ifMissing: "warning" });
    }
  }

  controller(declaration: Declaration | undefined): ControllerConfig {
    return declaration ? this.#build(ControllerConfig, declaration) : new ControllerConfig();
  }

  messageResources(table: Declarations): Map<string, MessageResourcesConfig> {
    return mapValues(table, (declaration) => this.#build(MessageResourcesConfig, declaration));
  }

  plugIns(declarations: readonly Declaration[]): PlugInConfig[] {
    return declarations.map((declaration) => {
      const config = new PlugInConfig();
      config.declare(declaration, AS_WRITTEN);
      config.freeze();
      return config;
    });
  }

  formBeans(table: Declarations): Map<string, FormBeanConfig> {
    return mapValues(table, (declaration) => {
      const config = this.#build(FormBeanConfig, declaration);
      config.formProperties = mapValues(declaration.formProperties, (one) => this.#build(FormPropertyConfig, one));
      return config;
    });
  }

  forwards(table: Declarations, fill = AS_WRITTEN): Map<string, ActionForward> {
    return mapValues(table, (declaration) => this.#build(ActionForward, declaration, fill));
  }

  exceptions(table: Declarations): ExceptionConfig[] {
    return Array.from(table.values(), (declaration) => {
      const config = this.#build(ExceptionConfig, declaration);
      config.exceptionClass = this.#typeNamedBy(declaration, "type");
      return config;
    });
  }

  mappings(table: Declarations, module: ModuleConfig): Map<string, ActionMapping> {
    return mapValues(table, (declaration) => this.#mapping(declaration, module, AS_WRITTEN, AS_WRITTEN));
  }

  wildcardMapping(declaration: Declaration, module: ModuleConfig, parts: readonly string[]): ActionMapping {
    const fill: Fill = (value, attribute) => fillWildcards(value, parts, attribute);
    const fillOwn: Fill = (value, attribute) => (attribute === "path" ? `/${parts[0]}` : fill(value, attribute));
    return this.#mapping(declaration, module, fillOwn, fill);
  }

  #mapping(declaration: Declaration, module: ModuleConfig, fillOwn: Fill, fillForwards: Fill): ActionMapping {
    const mapping = this.#build(ActionMapping, declaration, fillOwn);
    const forwards = this.forwards(declaration.forwards, fillForwards);
    mapping.connect({ module, forwards, exceptions: this.exceptions(declaration.exceptions) });
    return mapping;
  }

  #build<T extends BaseConfig>(base: new () => T, declaration: Declaration, fill = AS_WRITTEN): T {
    const own = this.#typeNamedBy(declaration, "className") as (new () => T) | undefined;
    const config = new (own ?? base)();
    config.declare(declaration, fill);
    // The properties of a class that is missing would only repeat that problem.
    if (own || !declaration.attributes.has("className")) {
      setProperties(config, declaration.beanProperties, this.report, "error");
    }
    config.freeze();
    return config;
  }

  #typeNamedBy({ attributes }: Declaration, attribute: string): unknown {
    const name = attributes.get(attribute);
    return name && this.#types.get(name);
  }

  async #load(name: Written | undefined, expectation: Parameters<ClassLoader["loadClass"]>[2]): Promise<void> {
    if (!name || this.#types.has(name)) return;
    this.#types.set(
      name,
      await this.classes.loadClass({ className: name.value, at: name.at }, this.report, expectation),
    );
  }
}

function withDescendants(table: Declarations): Declaration[] {
  return [...table.values()].flatMap((declaration) => [
    declaration,
    ...[declaration.forwards, declaration.exceptions, declaration.formProperties].flatMap(withDescendants),
  ]);
}

function mapValues<T>(table: Declarations, build: (declaration: Declaration) => T): Map<string, T> {
  return new Map(Array.from(table, ([name, declaration]) => [name, build(declaration)]));
}
