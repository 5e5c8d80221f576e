import type { Environment } from "../app/environment.js";
import type { ModuleConfig } from "../config/module-config.js";
import type { XmlElement } from "../config/xml-element.js";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import { type Position, SourceFile } from "../diagnostics/source-file.js";
import { CONTEXT_FILE, PARAMETER_PREFIX, URL_VARIABLE } from "./declared.js";
import { defaultAmong, STRUTS_KEY } from "./names.js";
import { problems } from "./problems.js";
import { DEFAULT_DATA_SOURCE } from "./settings.js";

const SETTINGS = ["url", "user", "password", "maxConnections", "timeout", "migrations"] as const;
type Setting = (typeof SETTINGS)[number];

/** What DBCP, c3p0, Hikari and Struts' own pool call the settings, in lower case. Their other properties are ignored. */
const SYNONYMS: Readonly<Record<Setting, readonly string[]>> = {
  url: ["url", "jdbcurl"],
  user: ["user", "username"],
  password: ["password"],
  maxConnections: ["maxconnections", "maxactive", "maxtotal", "maxcount", "maxpoolsize", "maximumpoolsize"],
  timeout: ["timeout", "maxwait", "maxwaitmillis", "connectiontimeout"],
  migrations: ["migrations"],
};

export interface Declared {
  readonly text: string;
  readonly at: Position;
}

export interface Declaration {
  readonly at: Position;
  readonly values: Partial<Record<Setting, Declared>>;
}

/** One place that says something about one data source. */
interface Layer extends Declaration {
  readonly name: string;
}

/** The application's data sources by name. Each place overrides those before it. */
export function readDeclarations(
  environment: Environment,
  modules: readonly ModuleConfig[],
  report: Report,
): Map<string, Declaration> {
  const declarations = new Map<string, Declaration>();
  const inFiles = [...fromContextFile(environment, report), ...fromModules(modules)];
  for (const layer of inFiles) overlay(declarations, layer);
  for (const layer of [...fromParameters(environment, report), ...fromSettings(environment)]) {
    overlay(declarations, { ...layer, name: meaningOf(layer.name, declarations) });
  }
  for (const layer of fromVariables([...declarations.keys()])) {
    overlay(declarations, { ...layer, name: meaningOf(layer.name, declarations) });
  }
  return declarations;
}

function meaningOf(name: string, declarations: ReadonlyMap<string, Declaration>): string {
  return name === DEFAULT_DATA_SOURCE ? (defaultAmong([...declarations.keys()]) ?? name) : name;
}

function overlay(declarations: Map<string, Declaration>, { name, at, values }: Layer): void {
  const earlier = declarations.get(name)?.values ?? {};
  // A password is never sent to another server than the one that it was written for.
  const { user, password, ...anonymous } = earlier;
  declarations.set(name, { at, values: { ...(values.url && earlier.url ? anonymous : earlier), ...values } });
}

function fromContextFile({ webRoot }: Environment, report: Report): Layer[] {
  const context = webRoot.readXml(CONTEXT_FILE, report);
  const resources = context
    ?.childrenNamed("Resource")
    .filter((resource) => /DataSource$/.test(resource.attribute("type") ?? ""));
  return (resources ?? []).map((resource) => {
    const name = resource.attribute("name") ?? DEFAULT_DATA_SOURCE;
    const attributes = Array.from(
      resource.attributes,
      ([key, text]) => [key, { text, at: resource.positionOf(key) }] as const,
    );
    // Tomcat 4 and 5.0 keep the properties in an element of their own.
    const parameters = (context?.childrenNamed("ResourceParams") ?? [])
      .filter((element) => element.attribute("name") === name)
      .flatMap((element) => element.childrenNamed("parameter").map((each) => pairOf(each, "name", "value")));
    return layerOf(name, resource.position, [...attributes, ...parameters]);
  });
}

function fromModules(modules: readonly ModuleConfig[]): Layer[] {
  return modules.flatMap(({ declaration: { prefix, dataSources } }) =>
    dataSources.map((element) => {
      const properties = element.childrenNamed("set-property").map((property) => {
        const value = { text: property.attribute("value") ?? "", at: property.positionOf("value") };
        return [property.attribute("property") ?? "", value] as const;
      });
      return layerOf((element.attribute("key") ?? STRUTS_KEY) + prefix, element.position, properties);
    }),
  );
}

function fromParameters({ web }: Environment, report: Report): Layer[] {
  const parameters = web.element
    .childrenNamed("context-param")
    .map((each) => pairOf(each, "param-name", "param-value"));
  const byName = new Map<string, Layer>();
  for (const [parameter, value] of parameters.filter(([name]) => name.startsWith(PARAMETER_PREFIX))) {
    const parts = parameter.slice(PARAMETER_PREFIX.length).split(".");
    const setting = parts.pop() ?? "";
    const name = parts.join(".") || DEFAULT_DATA_SOURCE;
    if (!settingNamed(setting)) {
      const message = `A data source has no setting "${setting}".${didYouMean(setting, SETTINGS)}`;
      report(problems.error("invalid-data-source", value.at, message));
    }
    const { values } = layerOf(name, value.at, [[setting, value]]);
    byName.set(name, { name, at: value.at, values: { ...byName.get(name)?.values, ...values } });
  }
  return [...byName.values()];
}

function fromSettings({ settings }: Environment): Layer[] {
  const at = placeCalled("kingpost.config.ts");
  return Object.entries(settings.dataSources).map(([name, config]) => {
    const given = Object.entries(typeof config === "string" ? { url: config } : config).filter(
      ([, value]) => value !== undefined,
    );
    return layerOf(
      name,
      at,
      given.map(([key, value]) => [key, { text: String(value), at }]),
    );
  });
}

function fromVariables(names: readonly string[]): Layer[] {
  return Object.entries(process.env).flatMap(([variable, text]) => {
    if (!text || (variable !== URL_VARIABLE && !variable.startsWith(`${URL_VARIABLE}_`))) return [];
    const suffix = variable.slice(URL_VARIABLE.length + 1).toLowerCase();
    const name =
      names.find((known) => known.toLowerCase().replace(/\W/g, "_") === suffix) ?? (suffix || DEFAULT_DATA_SOURCE);
    const at = placeCalled(variable);
    return { name, at, values: { url: { text, at } } };
  });
}

function layerOf(name: string, at: Position, properties: readonly (readonly [string, Declared])[]): Layer {
  const values: Declaration["values"] = {};
  for (const [property, value] of properties) {
    const setting = settingNamed(property);
    if (setting) values[setting] = value;
  }
  return { name, at, values };
}

function settingNamed(property: string): Setting | undefined {
  return SETTINGS.find((setting) => SYNONYMS[setting].includes(property.toLowerCase()));
}

function pairOf(element: XmlElement, name: string, value: string): readonly [string, Declared] {
  return [element.childText(name) ?? "", { text: element.childText(value) ?? "", at: element.position }];
}

function placeCalled(name: string): Position {
  return new SourceFile(name, "").positionAt(0);
}
