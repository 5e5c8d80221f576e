/** Paths come from requests, so no expression here reads past the next opening bracket. */
const MAP_KEY = /\[(?:'([^']*)'|"([^"]*)"|(?!\d+\])([^[\]]*))\]/g;
const SUBSCRIPT = /\[(\d+)\]|\(([^()]*)\)/g;

/** Spring writes a map's key as `prices[tea]` or `prices['tea']`, where the binder has `prices(tea)`. */
export function bindingPath(path: string): string {
  return path.replace(MAP_KEY, (_, single?: string, double?: string, bare?: string) => `(${single ?? double ?? bare})`);
}

/** Whether a path fits one of the patterns, in which `*` is any text. All spellings of a subscript count as one. */
export function matchesAny(path: string, patterns: readonly string[]): boolean {
  return patterns.some((pattern) => fits(dotted(path), dotted(pattern)));
}

export function withoutSubscripts(path: string): string {
  return path.replace(SUBSCRIPT, "");
}

export function withDot(path: string): string {
  return path === "" || path.endsWith(".") ? path : `${path}.`;
}

function dotted(path: string): string {
  return bindingPath(path).replace(SUBSCRIPT, (_, index?: string, key?: string) => `.${key ?? Number(index)}`);
}

function fits(text: string, pattern: string): boolean {
  const [start = "", ...parts] = pattern.split("*");
  const end = parts.pop();
  if (end === undefined) return text === start;
  let position = start.length;
  for (const part of parts) {
    const found = text.indexOf(part, position);
    if (found < 0) return false;
    position = found + part.length;
  }
  return text.startsWith(start) && text.slice(position).endsWith(end);
}
