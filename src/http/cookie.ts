import { IllegalArgumentException } from "../values/exceptions.js";

const TOKEN = /^[\w!#$%&'*+.^`|~-]+$/;
const FORBIDDEN_IN_VALUE = /[^\x20-\x7e\x80-\xff]|;/;

export class Cookie {
  readonly #name: string;
  #value: string | null;
  #path: string | null = null;
  #domain: string | null = null;
  #comment: string | null = null;
  #version = 0;
  #maxAge = -1;
  #secure = false;
  #httpOnly = false;
  #sameSite: "Strict" | "Lax" | "None" | null = null;

  constructor(name: string, value: string | null) {
    if (!TOKEN.test(name)) throw new IllegalArgumentException(`"${name}" cannot be the name of a cookie.`);
    this.#name = name;
    this.#value = value;
  }

  getName(): string {
    return this.#name;
  }

  getValue(): string | null {
    return this.#value;
  }

  setValue(value: string | null): void {
    this.#value = value;
  }

  getPath(): string | null {
    return this.#path;
  }

  setPath(path: string | null): void {
    this.#path = path;
  }

  getDomain(): string | null {
    return this.#domain;
  }

  setDomain(domain: string | null): void {
    this.#domain = domain;
  }

  getMaxAge(): number {
    return this.#maxAge;
  }

  /** In seconds. Zero removes the cookie, and less keeps it until the browser closes. */
  setMaxAge(seconds: number): void {
    this.#maxAge = seconds;
  }

  getSecure(): boolean {
    return this.#secure;
  }

  setSecure(secure: boolean): void {
    this.#secure = secure;
  }

  isHttpOnly(): boolean {
    return this.#httpOnly;
  }

  setHttpOnly(httpOnly: boolean): void {
    this.#httpOnly = httpOnly;
  }

  /** Browsers no longer know comments and versions. Old pages still print them. */
  getComment(): string | null {
    return this.#comment;
  }

  setComment(comment: string | null): void {
    this.#comment = comment;
  }

  getVersion(): number {
    return this.#version;
  }

  setVersion(version: number): void {
    this.#version = version;
  }

  getSameSite(): "Strict" | "Lax" | "None" | null {
    return this.#sameSite;
  }

  setSameSite(sameSite: "Strict" | "Lax" | "None" | null): void {
    this.#sameSite = sameSite;
  }
}

/** The pairs of a `Cookie` header, in order and not decoded. */
export function parseCookies(header = ""): [name: string, value: string][] {
  const pairs: [string, string][] = [];
  for (let start = 0, end = 0; start < header.length; start = end + 1) {
    end = header.indexOf(";", start);
    if (end < 0) end = header.length;
    const pair = header.slice(start, end);
    const equals = pair.indexOf("=");
    const name = pair.slice(0, Math.max(equals, 0)).trim();
    const value = pair.slice(equals + 1).trim();
    const isQuoted = value.length > 1 && value.startsWith('"') && value.endsWith('"');
    if (TOKEN.test(name)) pairs.push([name, isQuoted ? value.slice(1, -1) : value]);
  }
  return pairs;
}

export function formatSetCookie(cookie: Cookie): string {
  const maxAge = cookie.getMaxAge();
  const expires = new Date(maxAge === 0 ? 10_000 : Date.now() + maxAge * 1000);
  const parts = [
    `${cookie.getName()}=${cookie.getValue() ?? ""}`,
    ...(maxAge >= 0 ? [`Max-Age=${maxAge}`, `Expires=${expires.toUTCString()}`] : []),
    cookie.getDomain() && `Domain=${cookie.getDomain()}`,
    cookie.getPath() && `Path=${cookie.getPath()}`,
    cookie.getSecure() && "Secure",
    cookie.isHttpOnly() && "HttpOnly",
    cookie.getSameSite() && `SameSite=${cookie.getSameSite()}`,
  ].filter((part) => typeof part === "string" && part !== "");
  if (parts.some((part) => FORBIDDEN_IN_VALUE.test(String(part)))) {
    throw new IllegalArgumentException(`The cookie "${cookie.getName()}" has a character that must be encoded first.`);
  }
  return parts.join("; ");
}
