import type { DispatcherType, FilterMapping } from "../config/web-config.js";
import type { MaybeAsync } from "../values/maybe-async.js";
import type { HttpRequest } from "./request.js";
import type { HttpResponse } from "./response.js";
import type { Filter } from "./servlet.js";
import { matchesPattern, type PatternMatch, type UrlPatterns } from "./url-patterns.js";
import type { WebRoot } from "./web-root.js";

export interface NamedServlet {
  readonly name: string;
  /** It only sends files, and so needs no session. */
  readonly servesFiles?: boolean;
  service(request: HttpRequest, response: HttpResponse): MaybeAsync<void>;
}

export type Route = PatternMatch<NamedServlet>;

export interface MappedFilter extends FilterMapping {
  readonly instance: Filter;
}

/** Says which servlet answers a path, and which filters stand before it. */
export class Router {
  constructor(
    private readonly servlets: UrlPatterns<NamedServlet>,
    private readonly filters: readonly MappedFilter[],
    private readonly welcomeFiles: readonly string[],
    private readonly webRoot: WebRoot,
  ) {}

  route(path: string): Route {
    return this.servlets.match(path) ?? (path.endsWith("/") ? this.#welcome(path) : undefined) ?? this.#fallback(path);
  }

  /** Relative links on a folder's welcome page work only if its address ends with a slash. */
  lacksSlash(path: string, route: Route): boolean {
    return route.target === this.servlets.fallback && !path.endsWith("/") && this.webRoot.isFolder(path);
  }

  /** Those mapped by pattern come first, then those mapped by the servlet's name. */
  filtersFor(type: DispatcherType, { target, servletPath, pathInfo }: Route): readonly Filter[] {
    if (this.filters.length === 0) return [];
    const path = servletPath + (pathInfo ?? "");
    const mappings = this.filters.filter(({ dispatchers }) => dispatchers.includes(type));
    const byPattern = mappings.filter(({ patterns }) => patterns.some((pattern) => matchesPattern(pattern, path)));
    const byName = mappings.filter(({ servlets }) => servlets.includes(target.name) || servlets.includes("*"));
    return [...new Set([...byPattern, ...byName].map(({ instance }) => instance))];
  }

  /** The first welcome file that exists, else the first that a servlet other than the pages' would answer. */
  #welcome(folder: string): Route | undefined {
    const paths = this.welcomeFiles.map((file) => folder + file.replace(/^\//, ""));
    const existing = paths.find((path) => this.webRoot.isFile(path));
    if (existing) return this.route(existing);
    return paths.map((path) => this.servlets.match(path)).find((route) => route && route.target.name !== "jsp");
  }

  #fallback(path: string): Route {
    return { target: this.servlets.fallback, servletPath: path, pathInfo: null };
  }
}
