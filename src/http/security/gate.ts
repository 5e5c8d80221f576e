import type { SecurityConfig } from "../../config/read-security.js";
import { pathOf } from "../dispatch.js";
import { exchangeOf } from "../exchange.js";
import { HttpError } from "../http-error.js";
import type { HttpRequest } from "../request.js";
import { spellPath } from "../request-target.js";
import type { HttpResponse } from "../response.js";
import { Constraints } from "./constraints.js";
import { type Authenticate, type Credentials, hasRole, type User } from "./user.js";

const USER_KEY = "kingpost.user";
const WANTED_KEY = "kingpost.wantedBeforeLogin";

/** Finds out who is asking, and enforces web.xml's security constraints. What it cannot check, it denies. */
export class Gate {
  readonly #constraints: Constraints;

  constructor(
    private readonly config: SecurityConfig,
    private readonly authenticate: Authenticate | null,
  ) {
    this.#constraints = new Constraints(config);
  }

  /** Gives false if it has answered the request itself. */
  async admit(path: string, request: HttpRequest, response: HttpResponse): Promise<boolean> {
    const exchange = exchangeOf(request);
    // A welcome file is guarded under its own path too.
    const paths = new Set([path, pathOf(exchange.dispatch.target)]);
    const demands = Array.from(paths, (one) => this.#constraints.demandOn(request.getMethod(), one));
    if (demands.some(({ needsHttps }) => needsHttps) && !request.isSecure()) {
      throw new HttpError(403, "This address can only be reached over HTTPS.");
    }
    await exchange.session.acquire();
    if (this.#isLoginAttempt(path, request)) return this.#logIn(request, response).then(() => false);

    const user = await this.#identify(request);
    exchange.user = user;
    const unmet = demands.find(({ roles }) => roles && !roles.some((role) => hasRole(user, role)));
    if (!unmet) {
      if (demands.some(({ roles }) => roles)) response.setHeader("Cache-Control", "private");
      return true;
    }
    if (user || !this.authenticate || unmet.roles?.length === 0) throw new HttpError(403, "");
    await this.#askToLogIn(path, request, response);
    return false;
  }

  async #identify(request: HttpRequest): Promise<User | null> {
    const loggedIn = request.getSession(false)?.getAttribute(USER_KEY) as User | null | undefined;
    const credentials = this.config.authMethod === "BASIC" ? basicCredentials(request) : null;
    return loggedIn ?? (await this.authenticate?.(request, credentials)) ?? null;
  }

  async #askToLogIn(path: string, request: HttpRequest, response: HttpResponse): Promise<void> {
    const { authMethod, loginPage, realm } = this.config;
    if (authMethod === "BASIC") {
      response.setHeader("WWW-Authenticate", `Basic realm="${realm.replaceAll('"', "'")}", charset="UTF-8"`);
      return response.sendError(401);
    }
    if (loginPage === undefined) throw new HttpError(403, "You are not logged in.");
    // The browser also asks for icons and style sheets, which are not where the visitor wants to go.
    const isNavigation = (request.getHeader("sec-fetch-dest") ?? "document") === "document";
    if (request.getMethod() === "GET" && isNavigation) {
      request.getSession().setAttribute(WANTED_KEY, spellPath(path, request.getQueryString()));
    }
    response.setHeader("Cache-Control", "no-store");
    await request.getRequestDispatcher(loginPage).forward(request, response);
  }

  #isLoginAttempt(path: string, request: HttpRequest): boolean {
    return this.config.loginPage !== undefined && path.endsWith("/j_security_check") && request.getMethod() === "POST";
  }

  async #logIn(request: HttpRequest, response: HttpResponse): Promise<void> {
    const name = request.getParameter("j_username") ?? "";
    const user = await this.authenticate?.(request, { name, password: request.getParameter("j_password") ?? "" });
    if (!user) {
      const page = this.config.loginErrorPage ?? this.config.loginPage ?? "/";
      return request.getRequestDispatcher(page).forward(request, response);
    }
    const session = request.getSession();
    request.changeSessionId();
    session.setAttribute(USER_KEY, { name: user.name, roles: [...user.roles] });
    response.sendRedirect(request.getContextPath() + String(session.getAttribute(WANTED_KEY) ?? "/"));
    session.removeAttribute(WANTED_KEY);
  }
}

function basicCredentials(request: HttpRequest): Credentials | null {
  const encoded = /^Basic\s+(\S+)$/i.exec(request.getHeader("authorization") ?? "")?.[1] ?? "";
  const [, name, password] = /^(.*?):(.*)$/s.exec(Buffer.from(encoded, "base64").toString()) ?? [];
  return name === undefined || password === undefined ? null : { name, password };
}
