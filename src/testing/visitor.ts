import { once } from "node:events";
import { type IncomingMessage, request } from "node:http";
import type { Duplex } from "node:stream";
import { buffer } from "node:stream/consumers";
import { type Body, type Entry, urlEncoded } from "./body.js";
import { Page } from "./page.js";

const ORIGIN = "http://localhost";
const MOST_REDIRECTS = 20;

/** Uses an application as a browser without scripts would: keeps cookies and follows redirects. */
export class Visitor {
  readonly #cookies = new Map<string, string>();

  /** @internal */
  constructor(
    private readonly connect: () => Duplex,
    private readonly contextPath: string,
    private readonly headers: Readonly<Record<string, string>>,
  ) {}

  /** The path is relative to the context path. */
  get(path: string): Promise<Page> {
    return this.open(new URL(ORIGIN + this.contextPath + path));
  }

  /** Posts fields that no form need have shown. */
  post(path: string, fields: Readonly<Record<string, string | readonly string[]>> = {}): Promise<Page> {
    const entries = Object.entries(fields).flatMap(([name, values]) =>
      [values].flat().map((one): Entry => [name, one]),
    );
    return this.open(new URL(ORIGIN + this.contextPath + path), urlEncoded(entries, "UTF-8"));
  }

  /** @internal A redirect that leaves the application is not followed. */
  async open(url: URL, body?: Body, redirects = 0): Promise<Page> {
    if (url.origin !== ORIGIN) throw new Error(`${url} is outside the application.`);
    if (redirects > MOST_REDIRECTS) throw new Error(`The redirects to ${url.pathname} do not end.`);
    const reply = await this.#send(url, body);
    const bytes = await buffer(reply);
    const status = reply.statusCode ?? 0;
    this.#keepCookies(reply.headers["set-cookie"] ?? []);
    const next = status >= 300 && status < 400 && reply.headers.location && new URL(reply.headers.location, url);
    if (next && next.origin === ORIGIN) return this.open(next, status >= 307 ? body : undefined, redirects + 1);
    const path = url.pathname.slice(this.contextPath.length) + url.search;
    return new Page(this, { url, path, status, headers: reply.headers, bytes });
  }

  async #send(url: URL, body: Body | undefined): Promise<IncomingMessage> {
    const cookie = Array.from(this.#cookies, (pair) => pair.join("=")).join("; ");
    const outgoing = request({
      createConnection: this.connect,
      method: body ? "POST" : "GET",
      path: url.pathname + url.search,
      headers: {
        host: url.host,
        ...(cookie && { cookie }),
        ...(body && { "content-type": body.type }),
        ...this.headers,
      },
    });
    const [reply] = await once(outgoing.end(body?.bytes), "response");
    return reply;
  }

  #keepCookies(headers: readonly string[]): void {
    for (const header of headers) {
      const [, name = "", value = ""] = /^([^=]*)=([^;]*)/.exec(header) ?? [];
      if (/;\s*max-age=0\b/i.test(header)) this.#cookies.delete(name);
      else this.#cookies.set(name, value);
    }
  }
}
