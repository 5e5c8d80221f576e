import { validateHeaderName } from "node:http";
import { isKnownCharset } from "../text/charsets.js";
import { Locale } from "../text/locale.js";
import { IllegalArgumentException, IllegalStateException } from "../values/exceptions.js";
import { parseContentType } from "./content-type.js";
import { type Cookie, formatSetCookie } from "./cookie.js";
import { EXCHANGE, type Exchange } from "./exchange.js";
import { DEFAULT_CHARSET, type ResponseOutput } from "./response-output.js";
import { type ResponseStream, type ResponseWriter, type Sink, SinkStream, SinkWriter } from "./response-writers.js";
import { percentEncode } from "./url-encoding.js";

/** The servlet API's `HttpServletResponse`. */
export class HttpResponse {
  readonly [EXCHANGE]: Exchange;
  #writer: ResponseWriter | undefined;
  #stream: ResponseStream | undefined;
  #locale: Locale | undefined;

  /** @internal */
  constructor(exchange: Exchange) {
    this[EXCHANGE] = exchange;
  }

  getStatus(): number {
    return this[EXCHANGE].output.status;
  }

  setStatus(status: number): void {
    if (!Number.isInteger(status) || status < 200 || status > 999) {
      throw new IllegalArgumentException(`${status} cannot be the status of a response.`);
    }
    const head = this.#head();
    if (head) head.status = status;
  }

  getHeader(name: string): string | null {
    return this.getHeaders(name)[0] ?? null;
  }

  getHeaders(name: string): string[] {
    return [...(this[EXCHANGE].output.headers.get(name.toLowerCase())?.values ?? [])];
  }

  getHeaderNames(): string[] {
    return Array.from(this[EXCHANGE].output.headers.values(), ({ name }) => name);
  }

  containsHeader(name: string): boolean {
    return this[EXCHANGE].output.headers.has(name.toLowerCase());
  }

  setHeader(name: string, value: string | null): void {
    this.#putHeader(name, value, []);
  }

  addHeader(name: string, value: string | null): void {
    this.#putHeader(name, value, this.getHeaders(name));
  }

  setIntHeader(name: string, value: number): void {
    this.setHeader(name, String(value));
  }

  addIntHeader(name: string, value: number): void {
    this.addHeader(name, String(value));
  }

  setDateHeader(name: string, milliseconds: number): void {
    this.setHeader(name, new Date(milliseconds).toUTCString());
  }

  addDateHeader(name: string, milliseconds: number): void {
    this.addHeader(name, new Date(milliseconds).toUTCString());
  }

  addCookie(cookie: Cookie): void {
    this.addHeader("Set-Cookie", formatSetCookie(cookie));
  }

  setContentLength(bytes: number): void {
    this.setIntHeader("Content-Length", bytes);
  }

  getContentType(): string | null {
    return this[EXCHANGE].output.fullContentType();
  }

  setContentType(contentType: string | null): void {
    const head = this.#head();
    if (!head) return;
    const { withoutCharset, charset } = parseContentType(contentType ?? "");
    head.contentType = withoutCharset || null;
    if (charset) this.setCharacterEncoding(charset);
  }

  getCharacterEncoding(): string {
    return this[EXCHANGE].output.charset ?? DEFAULT_CHARSET;
  }

  /** Has no effect after `getWriter()`. */
  setCharacterEncoding(charset: string): void {
    const head = this.#head();
    if (head && !head.charsetIsFixed && isKnownCharset(charset)) head.charset = charset;
  }

  getLocale(): Locale {
    return this.#locale ?? Locale.getDefault();
  }

  setLocale(locale: Locale): void {
    if (!this.#head()) return;
    this.#locale = locale;
    this.setHeader("Content-Language", [locale.getLanguage(), locale.getCountry()].filter(Boolean).join("-"));
  }

  getWriter(): ResponseWriter {
    const { output } = this[EXCHANGE];
    output.charset ??= DEFAULT_CHARSET;
    output.charsetIsFixed = true;
    this.#writer ??= new SinkWriter(this.#sink());
    return this.#writer;
  }

  getOutputStream(): ResponseStream {
    this.#stream ??= new SinkStream(this.#sink());
    return this.#stream;
  }

  isCommitted(): boolean {
    return this[EXCHANGE].output.isCommitted();
  }

  flushBuffer(): void {
    this[EXCHANGE].output.flush();
  }

  resetBuffer(): void {
    this.#requireUncommitted("reset it");
    this[EXCHANGE].output.discardBody();
  }

  reset(): void {
    if (this.#isIncluded()) return;
    this.resetBuffer();
    this[EXCHANGE].output.resetHead();
  }

  /** Answers with the application's error page for the status, or with a plain one. */
  sendError(status: number, message: string | null = null): void {
    if (this.#isIncluded()) return;
    this.#requireUncommitted("send an error");
    const { output } = this[EXCHANGE];
    this.setStatus(status);
    output.error = { message };
    output.close();
  }

  /** Adds no context path. A location without a leading slash is relative to the path that the visitor asked for. */
  sendRedirect(location: string): void {
    if (this.#isIncluded()) return;
    this.#requireUncommitted("redirect");
    this.resetBuffer();
    this.setStatus(302);
    this.setHeader(
      "Location",
      location.replace(/[^\x21-\x7e]+/g, (run) => percentEncode(run)),
    );
    this[EXCHANGE].output.close();
  }

  /** Session ids never go into URLs, so this changes nothing. */
  encodeURL(url: string): string {
    return url;
  }

  encodeRedirectURL(url: string): string {
    return url;
  }

  #putHeader(name: string, value: string | null, earlier: readonly string[]): void {
    if (value === null) return;
    validateHeaderName(name);
    const key = name.toLowerCase();
    if (key === "content-type") this.setContentType(value);
    else this.#head()?.headers.set(key, { name, values: [...earlier, String(value)] });
  }

  /** The status and headers, while they may change. */
  #head(): ResponseOutput | undefined {
    const { output } = this[EXCHANGE];
    return output.isCommitted() || this.#isIncluded() ? undefined : output;
  }

  #isIncluded(): boolean {
    return this[EXCHANGE].dispatch.type === "INCLUDE";
  }

  #sink(): Sink {
    const { output } = this[EXCHANGE];
    return {
      append: (part) => output.append(part),
      flush: () => output.flush(),
      close: () => this.#head()?.close(),
    };
  }

  #requireUncommitted(intent: string): void {
    if (this.isCommitted())
      throw new IllegalStateException(`The response is committed, so it is too late to ${intent}.`);
  }
}
