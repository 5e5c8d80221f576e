import { randomUUID } from "node:crypto";
import { formEncode } from "../http/url-encoding.js";
import { encode } from "../text/charsets.js";

export type Entry = readonly [name: string, value: string | File];

export interface Body {
  readonly type: string;
  readonly bytes: Buffer;
}

export function urlEncoded(entries: readonly Entry[], charset: string): Body {
  const pairs = entries.map(([name, value]) =>
    [name, typeof value === "string" ? value : value.name].map((text) => formEncode(text, charset)).join("="),
  );
  return { type: "application/x-www-form-urlencoded", bytes: Buffer.from(pairs.join("&")) };
}

export async function multipart(entries: readonly Entry[], charset: string): Promise<Body> {
  const boundary = randomUUID();
  const quote = (text: string) => `"${text.replace(/["\r\n]/g, encodeURIComponent)}"`;
  const parts: Buffer[] = [];
  for (const [name, value] of entries) {
    const isText = typeof value === "string";
    const file = isText
      ? ""
      : `; filename=${quote(value.name)}\r\nContent-Type: ${value.type || "application/octet-stream"}`;
    parts.push(
      encode(`--${boundary}\r\nContent-Disposition: form-data; name=${quote(name)}${file}\r\n\r\n`, charset),
      isText ? encode(value, charset) : Buffer.from(await value.arrayBuffer()),
      Buffer.from("\r\n"),
    );
  }
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    bytes: Buffer.concat([...parts, Buffer.from(`--${boundary}--\r\n`)]),
  };
}
