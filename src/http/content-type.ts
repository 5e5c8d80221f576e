const CHARSET = /\s*;\s*charset\s*=\s*"?([^";\s]*)"?/i;

export function charsetOf(contentType: string | undefined): string | undefined {
  return (contentType && CHARSET.exec(contentType)?.[1]) || undefined;
}

export function withoutCharset(contentType: string): string {
  return contentType.replace(CHARSET, "");
}

export function mediaTypeOf(contentType: string | undefined): string {
  return contentType?.split(";", 1)[0]?.trim().toLowerCase() ?? "";
}
