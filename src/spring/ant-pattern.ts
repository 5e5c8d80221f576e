const WILDCARDS: Readonly<Record<string, string>> = { "/**": "(?:/.*)?", "*": "[^/]*", "?": "[^/]" };

export function isPattern(path: string): boolean {
  return /[*?]/.test(path);
}

/** `?` is a character, `*` any part of a name, and `**` any number of folders. */
export function antPattern(pattern: string): RegExp {
  const source = pattern.replace(/\/\*\*(?=\/|$)|\*+|[^\w/]/g, (token) => {
    return WILDCARDS[token.replace(/^\*+/, "*")] ?? `\\${token}`;
  });
  return new RegExp(`^${source}$`, "s");
}
