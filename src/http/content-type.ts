import { BoundedCache } from "../text/bounded-cache.js";

export interface ContentType {
  /** In lower case, without parameters. */
  readonly mediaType: string;
  readonly charset: string | undefined;
  /** All the rest, as it was written. */
  readonly withoutCharset: string;
}

const CHARSET = /\s*;\s*charset\s*=\s*"?([^";\s]*)"?/i;

const parsed = new BoundedCache<ContentType>((text) => ({
  mediaType: text.split(";", 1)[0]?.trim().toLowerCase() ?? "",
  charset: CHARSET.exec(text)?.[1] || undefined,
  withoutCharset: text.replace(CHARSET, ""),
}));

export function parseContentType(text: string | undefined): ContentType {
  return parsed.get(text ?? "");
}
