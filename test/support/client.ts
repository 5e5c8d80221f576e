import { type IncomingHttpHeaders, request } from "node:http";

export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly bytes: Buffer;
  /** Decoded by the charset of the reply, else as Latin-1. */
  readonly text: string;
}

export interface Sending {
  readonly method?: string;
  readonly headers?: Record<string, string>;
  readonly body?: string | Buffer;
}

/** Keeps cookies, follows no redirects, and sends paths exactly as they are written, which `fetch` would not. */
export class Client {
  readonly cookies = new Map<string, string>();
  readonly #base: URL;

  constructor(url: string) {
    this.#base = new URL(url);
  }

  get(path: string, headers?: Sending["headers"]): Promise<Reply> {
    return this.send(path, { headers });
  }

  post(path: string, form: string | Record<string, string> = "", headers?: Sending["headers"]): Promise<Reply> {
    const body = typeof form === "string" ? form : String(new URLSearchParams(form));
    return this.send(path, {
      method: "POST",
      body,
      headers: { "content-type": "application/x-www-form-urlencoded", ...headers },
    });
  }

  send(path: string, { method = "GET", headers = {}, body }: Sending): Promise<Reply> {
    const cookie = [headers.cookie, ...Array.from(this.cookies, (pair) => pair.join("="))].filter(Boolean).join("; ");
    const options = {
      host: this.#base.hostname,
      port: this.#base.port,
      path: this.#base.pathname.replace(/\/$/, "") + path,
      headers: cookie ? { ...headers, cookie } : headers,
      method,
      agent: false,
    };
    return new Promise((resolve, reject) => {
      const outgoing = request(options, (incoming) => {
        const received = incoming.toArray().then((chunks) => Buffer.concat(chunks));
        resolve(received.then((bytes) => this.#replyOf(incoming.statusCode ?? 0, incoming.headers, bytes)));
      });
      outgoing.on("error", reject).end(body);
    });
  }

  #replyOf(status: number, headers: IncomingHttpHeaders, bytes: Buffer): Reply {
    for (const cookie of headers["set-cookie"] ?? []) {
      const [, name, value] = /^(.*?)=([^;]*)/.exec(cookie);
      if (/max-age=0\b/i.test(cookie)) this.cookies.delete(name);
      else this.cookies.set(name, value);
    }
    const charset = /charset="?([\w-]+)/i.exec(headers["content-type"] ?? "")?.[1] ?? "iso-8859-1";
    // TextDecoder would read Latin-1 as windows-1252.
    const text = /^iso-8859-1$/i.test(charset)
      ? bytes.toString("latin1")
      : new TextDecoder(charset, { ignoreBOM: true }).decode(bytes);
    return { status, headers, bytes, text };
  }
}
