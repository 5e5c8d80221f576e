import type { Logger } from "../logging/logs.js";
import { forEachInTurn, type MaybeAsync } from "../values/maybe-async.js";
import type { HttpRequest } from "./request.js";
import type { ServletContext } from "./servlet-context.js";
import type { HttpSession } from "./sessions/session.js";

export interface ServletContextEvent {
  getServletContext(): ServletContext;
}

export interface ServletRequestEvent extends ServletContextEvent {
  getServletRequest(): HttpRequest;
}

export interface HttpSessionEvent {
  getSession(): HttpSession;
}

export interface HttpSessionBindingEvent extends HttpSessionEvent {
  getName(): string;
  getValue(): unknown;
}

export interface ServletContextListener {
  contextInitialized?(event: ServletContextEvent): MaybeAsync<void>;
  contextDestroyed?(event: ServletContextEvent): MaybeAsync<void>;
}

export interface ServletRequestListener {
  requestInitialized?(event: ServletRequestEvent): MaybeAsync<void>;
  requestDestroyed?(event: ServletRequestEvent): MaybeAsync<void>;
}

export interface HttpSessionListener {
  sessionCreated?(event: HttpSessionEvent): MaybeAsync<void>;
  sessionDestroyed?(event: HttpSessionEvent): MaybeAsync<void>;
}

export interface HttpSessionAttributeListener {
  attributeAdded?(event: HttpSessionBindingEvent): MaybeAsync<void>;
  attributeReplaced?(event: HttpSessionBindingEvent): MaybeAsync<void>;
  attributeRemoved?(event: HttpSessionBindingEvent): MaybeAsync<void>;
}

/** A value that wants to know when it enters and leaves a session. */
export interface HttpSessionBindingListener {
  valueBound?(event: HttpSessionBindingEvent): MaybeAsync<void>;
  valueUnbound?(event: HttpSessionBindingEvent): MaybeAsync<void>;
}

export type Listener = ServletContextListener &
  ServletRequestListener &
  HttpSessionListener &
  HttpSessionAttributeListener;

type EventOf<Name extends keyof Listener> = Parameters<NonNullable<Listener[Name]>>[0];

/** The listeners of web.xml. Each hears of the events for which it has a method. */
export class Listeners {
  readonly #all: Listener[] = [];

  constructor(private readonly log: Logger) {}

  add(listener: Listener): void {
    this.#all.push(listener);
  }

  hear(name: keyof Listener): boolean {
    return this.#all.some((listener) => listener[name]);
  }

  /** Ends are announced in the reverse order of beginnings. */
  tell<Name extends keyof Listener>(name: Name, event: EventOf<Name>): MaybeAsync<void> {
    const listeners = name.endsWith("Destroyed") ? this.#all.toReversed() : this.#all;
    return forEachInTurn(listeners, (listener) => {
      const method = listener[name];
      return method && Reflect.apply(method, listener, [event]);
    });
  }

  /** For callers that cannot wait or fail, such as `getSession()`: an async listener finishes in the background. */
  notify(work: () => unknown): void {
    const logFailure = (err: unknown) => this.log.error({ err }, "A listener failed.");
    try {
      const result = work();
      if (result instanceof Promise) result.catch(logFailure);
    } catch (error) {
      logFailure(error);
    }
  }
}
