export interface PatternMatch<T> {
  readonly target: T;
  readonly servletPath: string;
  readonly pathInfo: string | null;
}

/** Finds what a path is mapped to: an exact pattern wins over the longest prefix, and that over an extension. */
export class UrlPatterns<T> {
  readonly #exact = new Map<string, T>();
  readonly #prefixes = new Map<string, T>();
  readonly #extensions = new Map<string, T>();

  /** @param fallback Takes the paths that no pattern does, unless something is mapped to `/`. */
  constructor(public fallback: T) {}

  add(pattern: string, target: T): void {
    if (pattern === "/") this.fallback = target;
    else if (pattern.endsWith("/*")) this.#prefixes.set(pattern.slice(0, -2), target);
    else if (pattern.startsWith("*.")) this.#extensions.set(pattern.slice(1), target);
    else this.#exact.set(pattern || "/", target);
  }

  /** Leaves out the fallback. */
  match(path: string): PatternMatch<T> | undefined {
    const exact = this.#exact.get(path);
    if (exact !== undefined) return { target: exact, servletPath: path, pathInfo: null };
    const byPrefix = this.#prefixes.size > 0 ? this.#matchPrefix(path) : undefined;
    if (byPrefix) return byPrefix;
    const byExtension = this.#extensions.get(extensionOf(path));
    return byExtension === undefined ? undefined : { target: byExtension, servletPath: path, pathInfo: null };
  }

  #matchPrefix(path: string): PatternMatch<T> | undefined {
    for (let end = path.length; end >= 0; end = end === 0 ? -1 : path.lastIndexOf("/", end - 1)) {
      const servletPath = path.slice(0, end);
      const target = this.#prefixes.get(servletPath);
      if (target !== undefined) return { target, servletPath, pathInfo: path.slice(end) || null };
    }
    return undefined;
  }
}

/** A filter applies wherever its pattern matches, whatever else does. */
export function matchesPattern(pattern: string, path: string): boolean {
  if (pattern === path || pattern === "*" || pattern === "/*") return true;
  if (pattern.startsWith("*.")) return extensionOf(path) === pattern.slice(1);
  return pattern.endsWith("/*") && `${path}/`.startsWith(pattern.slice(0, -1));
}

/** With its dot, or empty. Each request asks several times, and `lastIndexOf` is a slow call into the engine. */
export function extensionOf(path: string): string {
  for (let index = path.length - 1; index >= 0 && path[index] !== "/"; index--) {
    if (path[index] === ".") return path.slice(index);
  }
  return "";
}
