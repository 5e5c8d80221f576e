import { posix } from "node:path";
import type { Readable } from "node:stream";
import type { DispatcherType } from "../config/web-config.js";
import { decode, isKnownCharset } from "../text/charsets.js";
import { Locale, parseAcceptLanguage } from "../text/locale.js";
import { IOException } from "../values/exceptions.js";
import { putAttribute } from "./attributes.js";
import { Cookie, parseCookies } from "./cookie.js";
import { pathAttribute, pathOf } from "./dispatch.js";
import { EXCHANGE, type Exchange } from "./exchange.js";
import { HttpError } from "./http-error.js";
import { RequestDispatcher } from "./request-dispatcher.js";
import { hasRole } from "./security/user.js";
import type { ServletContext } from "./servlet-context.js";
import type { HttpSession } from "./sessions/session.js";
import { type Parameters, percentEncode } from "./url-encoding.js";

export interface Principal {
  getName(): string;
}

/** The servlet API's `HttpServletRequest`. */
export class HttpRequest {
  readonly [EXCHANGE]: Exchange;

  /** @internal */
  constructor(exchange: Exchange) {
    this[EXCHANGE] = exchange;
  }

  getParameter(name: string): string | null {
    return this.#parameters().get(name)?.[0] ?? null;
  }

  getParameterValues(name: string): string[] | null {
    return this.#parameters().get(name)?.slice() ?? null;
  }

  getParameterNames(): string[] {
    return [...this.#parameters().keys()];
  }

  getParameterMap(): Map<string, string[]> {
    return new Map(this.#parameters());
  }

  getAttribute(name: string): unknown {
    const { attributes, dispatch } = this[EXCHANGE];
    const value = attributes.get(name);
    if (value !== undefined) return value;
    // Tags ask for many that are not there, and a letter is far quicker to compare than a prefix.
    return name?.[0] === "j" ? pathAttribute(dispatch, name, this.getContextPath()) : null;
  }

  getAttributeNames(): string[] {
    return [...this[EXCHANGE].attributes.keys()];
  }

  setAttribute(name: string, value: unknown): void {
    putAttribute(this[EXCHANGE].attributes, name, value);
  }

  removeAttribute(name: string): void {
    this[EXCHANGE].attributes.delete(name);
  }

  getSession(create?: true): HttpSession;
  getSession(create: boolean): HttpSession | null;
  getSession(create = true): HttpSession | null {
    const { session } = this[EXCHANGE];
    return session.current() ?? (create ? session.create() : null);
  }

  /** Gives the session a new id and keeps its attributes. Call it at login. */
  changeSessionId(): string {
    return this[EXCHANGE].session.changeId();
  }

  getRequestedSessionId(): string | null {
    return this[EXCHANGE].session.requestedId;
  }

  isRequestedSessionIdValid(): boolean {
    const { session } = this[EXCHANGE];
    return session.current()?.getId() === session.requestedId;
  }

  getMethod(): string {
    return this[EXCHANGE].incoming.method ?? "GET";
  }

  getProtocol(): string {
    return `HTTP/${this[EXCHANGE].incoming.httpVersion}`;
  }

  getHeader(name: string): string | null {
    const value = this[EXCHANGE].incoming.headers[name.toLowerCase()];
    return typeof value === "string" ? value : null;
  }

  getHeaders(name: string): string[] {
    const { rawHeaders } = this[EXCHANGE].incoming;
    return rawHeaders.filter(
      (_, index) => index % 2 === 1 && rawHeaders[index - 1]?.toLowerCase() === name.toLowerCase(),
    );
  }

  getHeaderNames(): string[] {
    return Object.keys(this[EXCHANGE].incoming.headers);
  }

  getIntHeader(name: string): number {
    const text = this.getHeader(name);
    return text === null ? -1 : numberInHeader(name, /^[-+]?\d+$/.test(text) ? Number(text) : Number.NaN);
  }

  /** In milliseconds since 1970; -1 if there is no such header. */
  getDateHeader(name: string): number {
    const text = this.getHeader(name);
    return text === null ? -1 : numberInHeader(name, Date.parse(text));
  }

  getCookies(): Cookie[] | null {
    const cookies = parseCookies(this[EXCHANGE].incoming.headers.cookie).map((pair) => new Cookie(...pair));
    return cookies.length > 0 ? cookies : null;
  }

  getLocale(): Locale {
    return this.getLocales()[0] ?? Locale.getDefault();
  }

  getLocales(): Locale[] {
    const locales = parseAcceptLanguage(this.getHeader("accept-language"));
    return locales.length > 0 ? locales : [Locale.getDefault()];
  }

  getContentType(): string | null {
    return this.getHeader("content-type");
  }

  getContentLength(): number {
    return this.getIntHeader("content-length");
  }

  getCharacterEncoding(): string | null {
    return this[EXCHANGE].input.charset;
  }

  /** Has no effect on parameters once one has been read. */
  setCharacterEncoding(charset: string): void {
    if (!isKnownCharset(charset)) throw new IOException(`The charset "${charset}" is not known.`);
    this[EXCHANGE].input.charset = charset;
  }

  getInputStream(): Readable {
    return this[EXCHANGE].input.stream();
  }

  /** The whole body, up to the limit `formBytes`; UTF-8 unless another charset has been named. */
  async readText(): Promise<string> {
    const { input } = this[EXCHANGE];
    const charset = input.charset ?? "UTF-8";
    if (!isKnownCharset(charset)) throw new HttpError(415, `The charset "${charset}" is not known.`);
    return decode(await input.readBody(), charset);
  }

  getContextPath(): string {
    return this[EXCHANGE].host.context.getContextPath();
  }

  getServletPath(): string {
    return this[EXCHANGE].dispatch.visible.servletPath;
  }

  getPathInfo(): string | null {
    return this[EXCHANGE].dispatch.visible.pathInfo;
  }

  getQueryString(): string | null {
    return this[EXCHANGE].dispatch.visible.queryString;
  }

  getRequestURI(): string {
    return this[EXCHANGE].dispatch.visible.requestUri;
  }

  getRequestURL(): string {
    return `${this.getScheme()}://${this[EXCHANGE].origin().host}${this.getRequestURI()}`;
  }

  getDispatcherType(): DispatcherType {
    return this[EXCHANGE].dispatch.type;
  }

  /** A path without a leading slash is relative to the resource that is running. */
  getRequestDispatcher(path: string): RequestDispatcher {
    if (path.startsWith("/")) return new RequestDispatcher(path);
    const folder = posix
      .dirname(`${pathOf(this[EXCHANGE].dispatch.target)}.`)
      .replace(/[%?;]/g, (c) => percentEncode(c));
    return new RequestDispatcher(`${folder === "/" ? "" : folder}/${path}`);
  }

  getServletContext(): ServletContext {
    return this[EXCHANGE].host.context;
  }

  isSecure(): boolean {
    return this[EXCHANGE].origin().secure;
  }

  getScheme(): string {
    return this.isSecure() ? "https" : "http";
  }

  getServerName(): string {
    return this[EXCHANGE].origin().serverName;
  }

  getServerPort(): number {
    return this[EXCHANGE].origin().serverPort;
  }

  getRemoteAddr(): string {
    return this[EXCHANGE].origin().remoteAddress;
  }

  /** The address: names are not looked up. */
  getRemoteHost(): string {
    return this.getRemoteAddr();
  }

  getRemotePort(): number {
    return this[EXCHANGE].incoming.socket.remotePort ?? 0;
  }

  getLocalAddr(): string {
    return this[EXCHANGE].incoming.socket.localAddress ?? "";
  }

  getLocalPort(): number {
    return this[EXCHANGE].incoming.socket.localPort ?? 0;
  }

  /** The user that the `authenticate` setting supplied. */
  getRemoteUser(): string | null {
    return this[EXCHANGE].user?.name ?? null;
  }

  getUserPrincipal(): Principal | null {
    const name = this.getRemoteUser();
    return name === null ? null : { getName: () => name };
  }

  isUserInRole(role: string): boolean {
    return hasRole(this[EXCHANGE].user, role);
  }

  #parameters(): Parameters {
    const { input, dispatch } = this[EXCHANGE];
    return input.parametersOf(dispatch);
  }
}

function numberInHeader(name: string, value: number): number {
  if (Number.isNaN(value)) throw new HttpError(400, `The header "${name}" cannot be read.`);
  return value;
}
