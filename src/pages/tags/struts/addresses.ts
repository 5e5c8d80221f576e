import type { ActionForward } from "../../../config/action-forward.js";
import type { ModuleConfig } from "../../../config/module-config.js";
import { moduleNamed, moduleOf } from "../../../controller/modules.js";
import { actionIdPath, actionPath, forwardPath, pagePath } from "../../../controller/urls.js";
import { didYouMean } from "../../../diagnostics/nearest-name.js";
import type { PageText } from "../../../el/page-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import type { Attributes, Values } from "../tag.js";
import { requireOneOf } from "./alternatives.js";

export const TARGET = {
  action: { type: "text", refersTo: "action", description: "The path or id of an action, with or without a query." },
  forward: { refersTo: "forward", description: "The name of a global forward." },
  page: { type: "text", refersTo: "page", description: "A path inside the module." },
  href: { type: "text", description: "A URL, taken as it is." },
  module: { description: "The prefix of another module." },
} as const satisfies Attributes;

export const TARGET_KINDS = ["action", "forward", "page", "href"] as const;

export type Target = Omit<Values<typeof TARGET>, "dynamicAttributes">;

/** A URL goes into a page, where its computed parts are escaped, or into a header or a dispatcher. */
export type Destination = "html" | "text";

/** The URL that a tag leads to, before parameters are added. */
export function addressLookup(
  known: Partial<Target>,
  destination: Destination,
): (page: PageContext, target: Target) => string {
  if (known.module === undefined || TARGET_KINDS.some((kind) => known[kind] === undefined)) {
    return (page, target) => addressOf(page, target, destination);
  }
  return perModule((page, target) => addressOf(page, target, destination));
}

/** For what depends only on constant attributes and the request's module. */
export function perModule<V, T>(compute: (page: PageContext, values: V) => T): (page: PageContext, values: V) => T {
  let last: { readonly module: ModuleConfig | null; readonly contextPath: string; readonly result: T } | undefined;
  return (page, values) => {
    const request = page.getRequest();
    const module = moduleOf(request);
    const contextPath = request.getContextPath();
    if (last?.module !== module || last.contextPath !== contextPath) {
      last = { module, contextPath, result: compute(page, values) };
    }
    return last.result;
  };
}

/** The module of a prefix, or else the request's. */
export function findModule(page: PageContext, prefix: string | null): ModuleConfig | null {
  return prefix === null ? moduleOf(page.getRequest()) : moduleNamed(page.getServletContext(), prefix);
}

export function moduleFor(page: PageContext, prefix: string | null): ModuleConfig {
  const module = findModule(page, prefix);
  if (module !== null) return module;
  throw new JspException(prefix === null ? "This tag needs a struts-config.xml." : `There is no module "${prefix}".`);
}

export function globalForward(module: ModuleConfig, name: string): ActionForward {
  const forward = module.findForwardConfig(name);
  if (forward !== null) return forward;
  const names = module.findForwardConfigs().flatMap((each) => each.getName() ?? []);
  throw new JspException(`There is no global forward "${name}".${didYouMean(name, names)}`);
}

export function actionAddress(page: PageContext, module: ModuleConfig, action: string): string {
  // An escaped apostrophe in the path would be taken for the start of an anchor.
  const safe = action.replace(/^[^?]*/, (path) => path.replaceAll("&#39;", "%27"));
  return page.getRequest().getContextPath() + actionPath(page.getServletContext(), module.getPrefix(), safe);
}

/** Without a module, the path starts at the web root. */
export function pageAddress(page: PageContext, module: ModuleConfig | null, path: string): string {
  return page.getRequest().getContextPath() + (module === null ? path : pagePath(module, path));
}

function addressOf(page: PageContext, target: Target, destination: Destination): string {
  requireOneOf(target, TARGET_KINDS);
  const spelled = (text: PageText | null) => (destination === "html" ? page.html(text) : String(text));
  if (target.href !== null) return spelled(target.href);
  if (target.page !== null && target.module === null)
    return pageAddress(page, findModule(page, null), spelled(target.page));

  const module = moduleFor(page, target.module);
  if (target.page !== null) return pageAddress(page, module, spelled(target.page));
  const context = page.getServletContext();
  const contextPath = page.getRequest().getContextPath();
  if (target.forward !== null) {
    const path = forwardPath(context, module, globalForward(module, target.forward));
    return path.startsWith("/") ? contextPath + path : path;
  }
  const action = spelled(target.action);
  const byId = actionIdPath(context, module, action);
  return byId === null ? actionAddress(page, module, action) : contextPath + byId;
}
