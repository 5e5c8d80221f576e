import type { ActionForward } from "../config/action-forward.js";
import type { ModuleConfig } from "../config/module-config.js";
import type { ServletContext } from "../http/servlet-context.js";
import { extensionOf } from "../http/url-patterns.js";
import { Globals } from "./globals.js";
import { moduleNamed } from "./modules.js";

// Every path made here is relative to the context path.

/** The path of the mapping that `/save.do?id=1` or `save` names. */
export function mappingPathOf(action: string): string {
  return withLeadingSlash(withoutExtension(action.replace(/[?#].*/s, "")));
}

export function withoutExtension(path: string): string {
  return path.slice(0, path.length - extensionOf(path).length);
}

/** The path by which the controller is asked for an action of a module. The action's query is kept. */
export function actionPath(context: ServletContext, prefix: string, action: string): string {
  const pattern = context.getAttribute(Globals.SERVLET_KEY) as string | null;
  if (pattern === null) return prefix + withLeadingSlash(action);
  return prefix + throughServlet(pattern, mappingPathOf(action)) + queryOf(action);
}

/** The module-relative path of the action whose `actionId` begins this text; null if there is none. */
export function actionIdPath(context: ServletContext, module: ModuleConfig, text: string): string | null {
  if (text.startsWith("/")) return null;
  const query = queryOf(text);
  const mapping = module.findActionConfigId(text.slice(0, text.length - query.length));
  const pattern = (context.getAttribute(Globals.SERVLET_KEY) as string | null) ?? "/";
  return mapping && throughServlet(pattern, mapping.getPath()) + query;
}

/** Where a forward leads. A path without a leading slash, such as a whole URL, stays as it is. */
export function forwardPath(context: ServletContext, current: ModuleConfig, forward: ActionForward): string {
  const named = forward.getModule();
  const module = (named === null ? current : moduleNamed(context, named)) ?? current;
  const path = actionIdPath(context, module, forward.getPath()) ?? forward.getPath();
  if (!path.startsWith("/") || forward.getContextRelative()) return path;
  const prefix = named === "/" ? "" : (named ?? current.getPrefix());
  return applyPattern(module.getControllerConfig().getForwardPattern(), prefix, path);
}

/** Where a tag's `page` attribute leads. */
export function pagePath(module: ModuleConfig, page: string): string {
  return applyPattern(module.getControllerConfig().getPagePattern(), module.getPrefix(), page);
}

export function throughServlet(pattern: string, mappingPath: string): string {
  if (pattern.startsWith("*.")) return mappingPath + pattern.slice(1);
  return pattern.endsWith("/*") ? pattern.slice(0, -2) + mappingPath : mappingPath;
}

function applyPattern(pattern: string | null, prefix: string, path: string): string {
  if (pattern === null) return prefix + path;
  const replacements: Record<string, string> = { M: prefix, P: path, $: "$" };
  return pattern.replace(/\$(.?)/g, (_, letter: string) => replacements[letter] ?? "");
}

function queryOf(text: string): string {
  const mark = text.indexOf("?");
  return mark < 0 ? "" : text.slice(mark);
}

function withLeadingSlash(path: string): string {
  return path.startsWith("/") ? path : `/${path}`;
}
