const MAP_KEY = /\[(?:'([^']*)'|"([^"]*)"|(?!\d+\])([^\]]*))\]/g;

/** Spring writes a map's key as `prices[tea]` or `prices['tea']`, where the binder has `prices(tea)`. */
export function bindingPath(path: string): string {
  return path.replace(MAP_KEY, (_, single?: string, double?: string, bare?: string) => `(${single ?? double ?? bare})`);
}

/** Whether a path fits one of the patterns, in which `*` is any text. All spellings of a subscript count as one. */
export function matchesAny(path: string, patterns: readonly string[]): boolean {
  const spelled = dotted(path);
  return patterns.some((pattern) => {
    const source = dotted(pattern).replace(/\W/g, (character) => (character === "*" ? ".*" : `\\${character}`));
    return new RegExp(`^${source}$`, "s").test(spelled);
  });
}

export function withoutSubscripts(path: string): string {
  return path.replace(/\[[^\]]*\]|\([^)]*\)/g, "");
}

export function withDot(path: string): string {
  return path === "" || path.endsWith(".") ? path : `${path}.`;
}

function dotted(path: string): string {
  return bindingPath(path).replace(
    /\[0*(\d+|\*)\]|\(([^)]*)\)/g,
    (_, index?: string, key?: string) => `.${index ?? key}`,
  );
}
