import { randomBytes } from "node:crypto";
import { environmentOf } from "../../app/environment.js";
import { IllegalStateException } from "../../values/exceptions.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { Cookie, formatSetCookie, parseCookies } from "../cookie.js";
import type { Exchange } from "../exchange.js";
import { HttpSession, type SessionHolder } from "./session.js";
import type { SessionRecord } from "./session-store.js";

const COOKIE_NAME = "JSESSIONID";
const ID = /^[0-9A-F]{32}$/;
/** A browser sends one cookie for each enclosing path that has set one. */
const MOST_IDS_TRIED = 4;

/** The session of one request. It is fetched before the request runs, so that `getSession()` need not be async. */
export class RequestSession {
  requestedId: string | null = null;
  #holder: SessionHolder | undefined;
  #session: HttpSession | null = null;
  #acquired: { readonly outcome: MaybeAsync<void> } | undefined;
  #released = false;
  #isReturning = false;
  /** The store's work on behalf of callers that could not wait for it. */
  #pending: MaybeAsync<void> = undefined;

  constructor(private readonly exchange: Exchange) {}

  /** May be called again, and then has the same outcome. */
  acquire(): MaybeAsync<void> {
    this.#acquired ??= { outcome: this.#acquireByCookie() };
    return this.#acquired.outcome;
  }

  #acquireByCookie(): MaybeAsync<void> {
    const cookies = parseCookies(this.exchange.incoming.headers.cookie).filter(([name]) => name === COOKIE_NAME);
    const ids = cookies.map(([, id]) => id);
    this.requestedId = ids[0] ?? null;
    return this.#acquireFirst(ids.filter((id) => ID.test(id)).slice(0, MOST_IDS_TRIED));
  }

  current(): HttpSession | null {
    return this.#session;
  }

  create(): HttpSession {
    const { context, listeners } = this.exchange.host;
    const now = Date.now();
    const maxInactiveSeconds = environmentOf(context).web.sessionTimeoutMinutes * 60;
    const record = { id: newId(), createdAt: now, lastAccessedAt: now, maxInactiveSeconds, attributes: new Map() };
    this.#issueCookie(record);
    this.#queue(() => this.exchange.host.sessions.insert(record, this.#isReturning));
    const session = this.#hold(record, true);
    listeners.notify(() => listeners.tell("sessionCreated", { getSession: () => session }));
    return session;
  }

  changeId(): string {
    if (!this.#holder) throw new IllegalStateException("There is no session whose id could change.");
    const old = this.#holder.record;
    const renewed = { ...old, id: newId() };
    this.#issueCookie(renewed);
    this.#holder.record = renewed;
    this.#queue(() => this.exchange.host.sessions.insert(renewed, this.#isReturning));
    this.#queue(() => this.exchange.host.sessions.remove(old));
    return renewed.id;
  }

  release(): MaybeAsync<void> {
    const record = this.#holder?.record;
    if (record && !this.#released) {
      record.lastAccessedAt = Date.now();
      this.#queue(() => this.exchange.host.sessions.release(record, this.#receivedBytes()));
    }
    this.#released = true;
    return this.#pending;
  }

  #acquireFirst([id, ...others]: readonly string[]): MaybeAsync<void> {
    if (id === undefined) return;
    return andThen(this.exchange.host.sessions.acquire(id), (record) => {
      if (!record) return this.#acquireFirst(others);
      // The request has timed out while it waited.
      if (this.#released) return this.#giveBackUnused(record);
      this.requestedId = id;
      this.#isReturning = true;
      this.#hold(record, false);
    });
  }

  #hold(record: SessionRecord, isNew: boolean): HttpSession {
    const { context, listeners, sessions } = this.exchange.host;
    const holder: SessionHolder = {
      record,
      isNew,
      context,
      listeners,
      onInvalidated: () => {
        this.#holder = undefined;
        this.#session = null;
        // An application may keep a session beyond its request, to log its user out from another one.
        if (this.#released) listeners.notify(() => this.#removeReleased(holder.record.id));
        else this.#queue(() => sessions.remove(holder.record));
      },
    };
    this.#holder = holder;
    this.#session = new HttpSession(holder);
    return this.#session;
  }

  #removeReleased(id: string): MaybeAsync<void> {
    const { sessions } = this.exchange.host;
    return andThen(sessions.acquire(id), (record) => record && sessions.remove(record));
  }

  #giveBackUnused(record: SessionRecord): MaybeAsync<never> {
    return andThen(this.exchange.host.sessions.release(record), () => {
      throw new IllegalStateException("The request ended before its session was free.");
    });
  }

  /** At most this much of the request can have become text in the session. */
  #receivedBytes(): number {
    const { headers } = this.exchange.incoming;
    const length = headers["transfer-encoding"] ? Number.POSITIVE_INFINITY : Number(headers["content-length"] ?? 0);
    return length && Math.min(length, environmentOf(this.exchange.host.context).settings.limits.formBytes);
  }

  #issueCookie(record: SessionRecord): void {
    const { output, host, origin } = this.exchange;
    if (output.isSent() || this.#released) {
      throw new IllegalStateException("A session cannot begin after the response has been sent.");
    }
    const cookie = new Cookie(COOKIE_NAME, record.id);
    cookie.setPath(host.context.getContextPath() || "/");
    cookie.setHttpOnly(true);
    cookie.setSameSite("Lax");
    cookie.setSecure(origin().secure);
    output.sessionCookie = formatSetCookie(cookie);
  }

  /** The work runs even after a failure, or a session would stay held. */
  #queue(work: () => MaybeAsync<void>): void {
    this.#pending = this.#pending instanceof Promise ? this.#pending.finally(work) : work();
    // The failure reaches whoever awaits `release`.
    if (this.#pending instanceof Promise) this.#pending.catch(() => {});
  }
}

function newId(): string {
  return randomBytes(16).toString("hex").toUpperCase();
}
