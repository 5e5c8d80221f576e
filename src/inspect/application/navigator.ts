import type { ActionForward } from "../../config/action-forward.js";
import type { ActionMapping } from "../../config/action-mapping.js";
import { mappingPathOf, withoutExtension } from "../../controller/urls.js";
import { UrlPatterns } from "../../http/url-patterns.js";
import type { DefinitionDeclaration } from "../../tiles/config/declarations.js";
import type { Application } from "./read-application.js";
import type { Module } from "./read-module.js";

/** Where a path leads. `elsewhere` is another servlet, another site, or a place that only a request can tell. */
export type Destination =
  | { readonly kind: "action"; readonly path: string; readonly module: Module; readonly mapping: ActionMapping | null }
  | { readonly kind: "definition"; readonly path: string; readonly definition: DefinitionDeclaration }
  | { readonly kind: "file"; readonly path: string; readonly exists: boolean }
  | { readonly kind: "elsewhere"; readonly path: string };

/** Follows paths as the container and the controller would. */
export class Navigator {
  /** Those of all modules and languages. */
  readonly definitions = new Map<string, DefinitionDeclaration>();
  /** The modules that each servlet serves: none, unless it is a controller. */
  readonly #servlets = new UrlPatterns<readonly Module[] | null>(null);

  constructor(private readonly application: Application) {
    const { modules, environment } = application;
    for (const pattern of ["*.jsp", "*.jspx", ...environment.web.builtInPatterns.keys()])
      this.#servlets.add(pattern, null);
    for (const servlet of environment.web.servlets) {
      const served = modules.filter((module) => module.servlet.name === servlet.name);
      for (const pattern of (served[0]?.servlet ?? servlet).patterns) this.#servlets.add(pattern, served);
    }
    for (const [name, definition] of modules.flatMap(({ tiles }) => tiles?.byLocale ?? []).flatMap((all) => [...all])) {
      if (!this.definitions.has(name)) this.definitions.set(name, definition);
    }
  }

  ofForward(forward: ActionForward, from: Module): Destination {
    const path = forward.getPath();
    const definition = this.definitions.get(path);
    if (definition) return { kind: "definition", path, definition };
    const named = forward.getModule();
    const module = (named === null ? from : this.moduleNamed(named)) ?? from;
    if (!path.startsWith("/")) return this.#byId(path, module) ?? { kind: "elsewhere", path };
    if (forward.getContextRelative()) return this.ofPath(path);
    const prefix = named === "/" ? "" : (named ?? from.config.getPrefix());
    const parts: Record<string, string> = { M: prefix, P: path, $: "$" };
    const pattern = module.config.getControllerConfig().getForwardPattern() ?? "$M$P";
    return this.ofPath(pattern.replace(/\$(.?)/g, (_, letter: string) => parts[letter] ?? ""));
  }

  /** Of the `action` attribute of a tag. */
  ofAction(action: string, module: Module): Destination {
    const path = mappingPathOf(action);
    return (
      this.#byId(action, module) ?? { kind: "action", path, module, mapping: module.config.findActionConfig(path) }
    );
  }

  /** Of a path from the web root. */
  ofPath(address: string): Destination {
    const path = decoded(address.replace(/[?#;].*/s, ""));
    if (/[{*]|^\/\//.test(path)) return { kind: "elsewhere", path };
    const match = this.#servlets.match(path);
    const modules = match ? match.target : this.#servlets.fallback;
    const { webRoot } = this.application.environment;
    if (modules === null) return { kind: "file", path, exists: webRoot.isFile(path) || webRoot.isFolder(path) };

    const servletPath = match?.servletPath ?? path;
    const candidates = modules.filter(({ config }) => `${servletPath}/`.startsWith(`${config.getPrefix()}/`));
    const module = candidates.sort((a, b) => b.config.getPrefix().length - a.config.getPrefix().length)[0];
    if (!module) return { kind: "elsewhere", path };
    const inModule = match?.pathInfo ?? withoutExtension(path.slice(module.config.getPrefix().length));
    return { kind: "action", path: inModule, module, mapping: module.config.findActionConfig(inModule) };
  }

  moduleNamed(prefix: string): Module | undefined {
    return this.application.modules.find(({ config }) => config.getPrefix() === (prefix === "/" ? "" : prefix));
  }

  #byId(text: string, module: Module): Destination | undefined {
    const mapping = module.config.findActionConfigId(text.replace(/\?.*/s, ""));
    return mapping ? { kind: "action", path: mapping.getPath(), module, mapping } : undefined;
  }
}

function decoded(path: string): string {
  try {
    return decodeURIComponent(path);
  } catch {
    return path;
  }
}
