import { posix } from "node:path";
import type { Report } from "../diagnostics/diagnostic.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { Position } from "../diagnostics/source-file.js";
import type { WebRoot } from "../http/web-root.js";
import { type Declaration, emptyDeclaration, type ModuleDeclaration } from "./declaration.js";
import { problems } from "./problems.js";
import { readStrutsConfig } from "./read-struts-config.js";
import { DEFAULT_BUNDLE_KEY } from "./struts-schema.js";
import type { ComponentConfig } from "./web-config.js";
import { XmlElement } from "./xml-element.js";

export const DEFAULT_CONFIG = "/WEB-INF/struts-config.xml";

/** Struts 1.0 has these as parameters of the servlet; the values are their later names. */
const CONTROLLER_PARAMETERS = {
  content: "contentType",
  locale: "locale",
  nocache: "nocache",
  maxFileSize: "maxFileSize",
};
const BUNDLE_PARAMETERS = { application: "parameter", null: "null" };

/**
 * Reads the modules that an ActionServlet's `config` and `config/PREFIX` parameters name.
 * @param places The web root, then the folders of the class path.
 */
export function readModules(servlet: ComponentConfig, places: readonly WebRoot[], report: Report): ModuleDeclaration[] {
  const parameters = new Map([["config", DEFAULT_CONFIG], ...servlet.parameters]);
  const rootsOf = (parameter: string) => {
    const paths = (parameters.get(parameter) ?? "").split(",").map((path) => path.trim());
    const at = servlet.parameterPositions.get(parameter) ?? servlet.at;
    return paths.filter(Boolean).flatMap((path) => readConfigFile(path, at, places, report) ?? []);
  };
  if (!parameters.get("chainConfig")?.includes("org/apache/struts/")) {
    for (const catalog of rootsOf("chainConfig")) refuseOwnCommands(catalog, report);
  }
  const modules = [...parameters.keys()]
    .filter((name) => name === "config" || name.startsWith("config/"))
    .map((name) => readStrutsConfig(name.slice("config".length), rootsOf(name), report));
  if (modules[0]) addServletParameters(modules[0], servlet);
  return modules;
}

export function readConfigFile(
  path: string,
  at: Position,
  places: readonly WebRoot[],
  report: Report,
): XmlElement | undefined {
  const place = places.find((folder) => folder.isFile(path));
  if (place) return place.readXml(path, report);
  const hint = didYouMean(path, places[0]?.list(posix.dirname(path)) ?? []);
  report(problems.error("missing-file", at, `There is no file "${path}".${hint}`));
  return undefined;
}

/** A command of the application's own may guard access, so it must not be skipped. */
function refuseOwnCommands(element: XmlElement, report: Report): void {
  const command = element.attribute("className");
  if (command && !command.startsWith("org.apache.")) {
    const message = `The Commons Chain command "${command}" is not run. Move it into a RequestProcessor.`;
    report(problems.error("unsupported-setting", element.positionOf("className"), message));
  }
  for (const child of element.children) refuseOwnCommands(child, report);
}

function addServletParameters(module: ModuleDeclaration, servlet: ComponentConfig): void {
  const declare = (names: Record<string, string>): Declaration => {
    const declaration = emptyDeclaration(new XmlElement("servlet", new Map(), servlet.at));
    for (const [parameter, attribute] of Object.entries(names)) {
      const [value, at] = [servlet.parameters.get(parameter), servlet.parameterPositions.get(parameter)];
      if (value && at) declaration.attributes.set(attribute, { value, at });
    }
    return declaration;
  };
  module.controller ??= declare(CONTROLLER_PARAMETERS);
  if (servlet.parameters.get("application") && !module.messageResources.has(DEFAULT_BUNDLE_KEY)) {
    module.messageResources.set(DEFAULT_BUNDLE_KEY, declare(BUNDLE_PARAMETERS));
  }
}
