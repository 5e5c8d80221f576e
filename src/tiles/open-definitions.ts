import type { Environment } from "../app/environment.js";
import type { Written } from "../config/declaration.js";
import { setProperties } from "../config/set-properties.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { authored, PageText } from "../el/page-text.js";
import { constructed } from "../values/construction.js";
import { ComponentDefinition } from "./component-definition.js";
import type {
  BeanDeclaration,
  ControllerDeclaration,
  DefinitionDeclaration,
  TextDeclaration,
  ValueDeclaration,
} from "./config/declarations.js";
import { readTiles } from "./config/read-tiles.js";
import { TileController } from "./controllers.js";
import { DefinitionsFactory } from "./definitions-factory.js";
import { ATTRIBUTE_TYPES, TypedAttribute, visibleValue } from "./typed-attribute.js";

/** Reads the files of a `definitions-config`, and makes the beans that they declare. */
export async function openDefinitions(
  config: Written,
  environment: Environment,
  report: Report,
): Promise<DefinitionsFactory> {
  const builder = new DefinitionBuilder(environment, report);
  const places = [environment.webRoot, ...environment.classes.classPath];
  const bySuffix = new Map<string, Map<string, ComponentDefinition>>();
  for (const [suffix, declarations] of readTiles(config, places, report)) {
    const definitions = new Map<string, ComponentDefinition>();
    for (const [name, declaration] of declarations) definitions.set(name, await builder.build(declaration));
    bySuffix.set(suffix, definitions);
  }
  return new DefinitionsFactory(bySuffix);
}

/** What a definition inherits is built once, and shared with its parent. */
class DefinitionBuilder {
  readonly #values = new Map<ValueDeclaration, unknown>();

  constructor(
    private readonly environment: Environment,
    private readonly report: Report,
  ) {}

  async build({ name, at, path, role, controller, attributes }: DefinitionDeclaration): Promise<ComponentDefinition> {
    const definition = new ComponentDefinition(name, path?.value ?? null);
    definition.at = at;
    definition.setRole(role ?? null);
    if (controller) definition.controller = await this.#controller(controller);
    for (const [attribute, value] of attributes) {
      if (!this.#values.has(value)) this.#values.set(value, await this.#value(value));
      definition.putAttribute(attribute, this.#values.get(value));
    }
    return definition;
  }

  async #controller({ value, type, at }: ControllerDeclaration): Promise<TileController> {
    if (type === "classname") {
      await this.environment.classes.loadClass({ className: value, at }, this.report, { ifMissing: "warning" });
    }
    return new TileController(value, type);
  }

  async #value(value: ValueDeclaration): Promise<unknown> {
    if (value.kind === "text") return textValue(value);
    if (value.kind === "bean") return this.#bean(value);
    const items: unknown[] = [];
    for (const item of value.items) items.push(visibleValue(await this.#value(item)));
    return items;
  }

  async #bean(declaration: BeanDeclaration): Promise<object | null> {
    const type = await this.environment.classes.loadClass(declaration, this.report);
    if (type === undefined) return null;
    const bean = await constructed(new type());
    await setProperties(bean, declaration.properties, this.report, "warning");
    return bean;
  }
}

function textValue({ text, type }: TextDeclaration): unknown {
  if (text === undefined) return null;
  // In a file, Struts takes type="definition" as no type at all, so it may also name a page.
  const known = type === "definition" ? undefined : ATTRIBUTE_TYPES.get(type ?? "");
  return known ? new TypedAttribute(known, PageText.authored(text)) : authored(text);
}
