import type { ServerResponse } from "node:http";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import { encode, isUtf8Charset } from "../text/charsets.js";
import type { MaybeAsync } from "../values/maybe-async.js";

export const DEFAULT_CHARSET = "ISO-8859-1";

/** Long text is kept in pieces of about this length. V8 maps fresh memory for each string above 128 KiB, at thrice the cost. */
export const PIECE_LENGTH = 32_768;

const UNFIT_FOR_HEADER = /[^\t\x20-\x7e\x80-\xff]/;

interface Header {
  readonly name: string;
  readonly values: string[];
}

type Part = string | Buffer | Readable;

/**
 * The response as it is being made. It is held back until the request ends or the application flushes it,
 * so that a failure halfway through a page can still become an error page.
 */
export class ResponseOutput {
  status = 200;
  /** By lower-case name. */
  readonly headers = new Map<string, Header>();
  /** Without its charset. */
  contentType: string | null = null;
  charset: string | null = null;
  /** Text has been written, or may be, so the charset can no longer change. */
  charsetIsFixed = false;
  /** Stands apart from the headers, because it outlasts a reset. */
  sessionCookie: string | undefined;
  /** Set by `sendError`, for the container to answer. */
  error: { readonly message: string | null } | undefined;
  #parts: Part[] = [];
  #flushed = false;
  #closed = false;
  /** The size of each part, if all are text to be sent as UTF-8 and none has changed since. */
  #sizes: number[] | undefined;

  constructor(private readonly outgoing: ServerResponse) {}

  isCommitted(): boolean {
    return this.#closed || this.#flushed;
  }

  isSent(): boolean {
    return this.outgoing.headersSent;
  }

  hasBody(): boolean {
    return this.#parts.length > 0;
  }

  fullContentType(): string | null {
    return this.contentType && this.charset ? `${this.contentType};charset=${this.charset}` : this.contentType;
  }

  /** What comes after the response is closed is dropped. */
  append(part: Part): void {
    if (this.#closed) {
      if (part instanceof Readable) part.destroy();
      return;
    }
    const last = this.#parts.at(-1);
    this.#sizes = undefined;
    if (typeof part === "string" && typeof last === "string" && !this.#mayCutAfter(last)) {
      this.#parts[this.#parts.length - 1] = last + part;
    } else if (part !== "") this.#parts.push(part);
  }

  discardBody(): void {
    this.#sizes = undefined;
    for (const part of this.#parts.splice(0)) if (part instanceof Readable) part.destroy();
  }

  resetHead(): void {
    this.status = 200;
    this.headers.clear();
    this.contentType = this.charset = null;
    this.charsetIsFixed = false;
  }

  /** Makes way for an error page. */
  reopen(): void {
    this.discardBody();
    this.headers.delete("content-length");
    this.error = undefined;
    this.charsetIsFixed = this.#closed = this.#flushed = false;
  }

  close(): void {
    this.#closed = true;
  }

  /** Sends what there is, up to the first stream. */
  flush(): void {
    if (this.#closed) return;
    this.#flushed = true;
    this.#sizes = undefined;
    this.#sendHead();
    while (this.#parts.length > 0 && !(this.#parts[0] instanceof Readable)) {
      this.outgoing.write(this.#bytesOf(this.#parts.shift() as string | Buffer));
    }
  }

  /** Measuring a page joins its thousands of pieces. That is cheapest while they are fresh, and frees them. */
  measure(): void {
    const parts = this.#parts;
    if (this.#sizes === undefined && parts.every(isText) && this.#isUtf8()) this.#sizes = parts.map(sizeOf);
  }

  finish(): MaybeAsync<void> {
    this.#closed = true;
    this.measure();
    const parts = this.#parts.splice(0);
    // A page goes to the socket as text, which saves a buffer of its size for each request.
    if (this.#sizes && this.#isUtf8()) return this.#end(parts as string[], this.#sizes);
    const encoded = parts.map((part) => (part instanceof Readable ? part : this.#bytesOf(part)));
    if (!encoded.every(Buffer.isBuffer)) return this.#stream(encoded);
    const body = Buffer.concat(encoded);
    this.#end([body], [body.length]);
  }

  /** Cutting the connection is the only way to tell the client that a response which has begun is incomplete. */
  abort(): void {
    this.discardBody();
    // A request that timed out may fail long after its answer, when the connection serves another.
    if (!this.outgoing.writableEnded) this.outgoing.destroy();
  }

  #end(parts: readonly (string | Buffer)[], sizes: readonly number[]): void {
    const { outgoing } = this;
    const length = sizes.reduce((sum, size) => sum + size, 0);
    const lengthIsStated = outgoing.req.method === "HEAD" && length === 0;
    const hasNoBody = this.status === 204 || this.status === 304;
    this.#sendHead(lengthIsStated || hasNoBody ? undefined : length);
    if (parts.length === 0) outgoing.end();
    for (const [index, part] of parts.entries()) {
      // ASCII is also Latin-1, which is copied without being encoded. Under the names "latin1" and "utf8", Node would
      // first join the body to the headers, which copies it once more and encodes their Latin-1 as UTF-8.
      const encoding = part.length === sizes[index] ? "binary" : "utf-8";
      if (index < parts.length - 1) outgoing.write(part, encoding);
      else outgoing.end(part, encoding);
    }
  }

  async #stream(parts: readonly (Buffer | Readable)[]): Promise<void> {
    this.#sendHead();
    try {
      await pipeline(async function* () {
        for (const part of parts) yield* part instanceof Readable ? part : [part];
      }, this.outgoing);
    } finally {
      for (const part of parts) if (part instanceof Readable) part.destroy();
    }
  }

  #sendHead(contentLength?: number): void {
    if (this.isSent()) return;
    const head: string[] = [];
    if (contentLength !== undefined) this.headers.delete("content-length");
    for (const { name, values } of this.headers.values())
      for (const value of values) head.push(name, fitForHeader(value));
    if (this.sessionCookie) head.push("Set-Cookie", this.sessionCookie);
    const contentType = this.fullContentType();
    if (contentType) head.push("Content-Type", fitForHeader(contentType));
    if (contentLength !== undefined) head.push("Content-Length", String(contentLength));
    this.outgoing.writeHead(this.status, head);
  }

  /** Other encodings may have a state or a byte order mark, and no cut may part the halves of a character. */
  #mayCutAfter(text: string): boolean {
    return text.length >= PIECE_LENGTH && this.#isUtf8() && !/[\ud800-\udbff]/.test(text.slice(-1));
  }

  #isUtf8(): boolean {
    return isUtf8Charset(this.charset ?? DEFAULT_CHARSET);
  }

  #bytesOf(part: string | Buffer): Buffer {
    return typeof part === "string" ? encode(part, this.charset ?? DEFAULT_CHARSET) : part;
  }
}

function isText(part: Part): part is string {
  return typeof part === "string";
}

function sizeOf(part: string | Buffer): number {
  return Buffer.byteLength(part);
}

/** A line break in a value must not begin another header. */
function fitForHeader(value: string): string {
  if (!UNFIT_FOR_HEADER.test(value)) return value;
  return value.replace(new RegExp(UNFIT_FOR_HEADER, "g"), (character) => (character < "\x80" ? " " : "?"));
}
