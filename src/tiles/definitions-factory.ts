import { Globals } from "../controller/globals.js";
import { moduleOf } from "../controller/modules.js";
import type { HttpRequest } from "../http/request.js";
import type { ServletContext } from "../http/servlet-context.js";
import { Locale } from "../text/locale.js";
import type { ComponentDefinition } from "./component-definition.js";

/** With a module's prefix, the application attribute that holds its definitions. */
export const DEFINITIONS_FACTORY = "org.apache.struts.tiles.DEFINITIONS_FACTORY";

/** Holds the definitions that serve every module, or false where each module has its own. */
export const SHARED_FACTORY = "kingpost.tiles.SHARED_FACTORY";

type Definitions = ReadonlyMap<string, ComponentDefinition>;

/** The definitions of one module, in all its locales. */
export class DefinitionsFactory {
  readonly #bySuffix: ReadonlyMap<string, Definitions>;

  /** @internal */
  constructor(bySuffix: ReadonlyMap<string, Definitions>) {
    this.#bySuffix = bySuffix;
  }

  getDefinition(name: string, request: HttpRequest, _context?: ServletContext): ComponentDefinition | null {
    return this.#definitionsFor(request)?.get(name) ?? null;
  }

  /** @internal Those of any locale. */
  names(): Set<string> {
    return new Set([...this.#bySuffix.values()].flatMap((definitions) => [...definitions.keys()]));
  }

  /** As in Struts, only the locale in the session counts, not the one that the browser asks for. */
  #definitionsFor(request: HttpRequest): Definitions | undefined {
    const locale = this.#bySuffix.size > 1 ? request.getSession(false)?.getAttribute(Globals.LOCALE_KEY) : null;
    if (!(locale instanceof Locale)) return this.#bySuffix.get("");
    const language = `_${locale.getLanguage()}`;
    const country = `${language}_${locale.getCountry()}`;
    const suffixes = [`${country}_${locale.getVariant()}`, country, language];
    return this.#bySuffix.get(suffixes.find((suffix) => this.#bySuffix.has(suffix)) ?? "");
  }
}

export function factoryOf(request: HttpRequest): DefinitionsFactory | null {
  return factoryOfModule(request.getServletContext(), moduleOf(request)?.getPrefix() ?? "");
}

export function factoryOfModule(context: ServletContext, prefix: string): DefinitionsFactory | null {
  const factory = context.getAttribute(DEFINITIONS_FACTORY + prefix) ?? context.getAttribute(SHARED_FACTORY);
  return factory instanceof DefinitionsFactory ? factory : null;
}

export function findDefinition(name: string, request: HttpRequest): ComponentDefinition | null {
  return factoryOf(request)?.getDefinition(name, request) ?? null;
}
