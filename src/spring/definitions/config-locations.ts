/** Which files each kind of context is read from. */
import type { Written } from "../../config/declaration.js";
import type { ServletDeclaration, WebConfig } from "../../config/web-config.js";
import type { Position } from "../../diagnostics/source-file.js";

export const LOCATION = "contextConfigLocation";
export const ROOT_LOADER = /\.ContextLoader(Listener|Servlet)$/;

export function rootLocations({ element, listeners, servlets }: WebConfig): Written {
  const parameters = element.childrenNamed("context-param");
  const given = parameters.findLast((each) => each.childText("param-name") === LOCATION)?.child("param-value");
  if (given) return { value: given.text, at: given.position };
  const loader = [...listeners, ...servlets].find(({ className }) => ROOT_LOADER.test(className));
  return { value: "/WEB-INF/applicationContext.xml", at: loader?.at ?? element.position };
}

export function servletLocations({ name, parameters, parameterPositions, at }: ServletDeclaration): Written {
  const value = parameters.get(LOCATION);
  if (value === undefined) return namespaceLocation(parameters.get("namespace"), name, at);
  return { value, at: parameterPositions.get(LOCATION) ?? at };
}

export function namespaceLocation(namespace: string | undefined, servletName: string, at: Position): Written {
  return { value: `/WEB-INF/${namespace || `${servletName}-servlet`}.xml`, at };
}
