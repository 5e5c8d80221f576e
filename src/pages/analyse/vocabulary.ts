import type { Vocabulary } from "../../el/compile.js";
import type { Library } from "../libraries/library.js";
import type { PageContext } from "../runtime/page-context.js";
import { SCOPE_NAMES, scopeNamed } from "../runtime/scopes.js";

/** One of EL's implicit objects that behaves as a map. */
interface ImplicitMap {
  keys(page: PageContext): Iterable<string>;
  get(page: PageContext, key: string): unknown;
  /** Where that differs from `get`. */
  getPrintable?(page: PageContext, key: string): unknown;
}

function scopeMap(scope: number): ImplicitMap {
  return {
    keys: (page) => page.getAttributeNamesInScope(scope).filter((name) => !name.startsWith("kingpost.pages.")),
    get: (page, key) => page.getAttribute(key, scope),
    getPrintable: (page, key) => page.findPrintable(key, scope),
  };
}

const parameterNames = (page: PageContext) => page.getRequest().getParameterNames();
const headerNames = (page: PageContext) => page.getRequest().getHeaderNames();
const cookies = (page: PageContext) => page.getRequest().getCookies() ?? [];

const IMPLICIT_MAPS = new Map<string, ImplicitMap>([
  ...SCOPE_NAMES.map((name) => [`${name}Scope`, scopeMap(scopeNamed(name))] as const),
  ...Object.entries<ImplicitMap>({
    param: { keys: parameterNames, get: (page, key) => page.getRequest().getParameter(key) },
    paramValues: { keys: parameterNames, get: (page, key) => page.getRequest().getParameterValues(key) },
    header: { keys: headerNames, get: (page, key) => page.getRequest().getHeader(key) },
    headerValues: { keys: headerNames, get: (page, key) => page.getRequest().getHeaders(key) },
    cookie: {
      keys: (page) => cookies(page).map((cookie) => cookie.getName()),
      get: (page, key) => cookies(page).find((cookie) => cookie.getName() === key) ?? null,
    },
    initParam: {
      keys: (page) => page.getServletContext().getInitParameterNames(),
      get: (page, key) => page.getServletContext().getInitParameter(key),
    },
  }),
]);

/** What names mean in the expressions of a page that has declared these libraries. */
export function vocabularyOf(libraries: ReadonlyMap<string, Library>): Vocabulary<PageContext> {
  const functions = [...libraries].flatMap(([prefix, library]) =>
    library.functions.map((each) => [`${prefix}:${each.name}`, each] as const),
  );
  return {
    functions: new Map(functions),
    variable(name) {
      if (name === "pageContext") return (page) => page;
      const map = IMPLICIT_MAPS.get(name);
      if (!map) return (page) => page.findPrintable(name);
      return (page) => new Map(Array.from(map.keys(page), (key) => [key, map.get(page, key)]));
    },
    entries(name) {
      const map = IMPLICIT_MAPS.get(name);
      return map?.getPrintable ?? map?.get;
    },
  };
}
