import { IllegalStateException } from "../../values/exceptions.js";
import { putAttribute } from "../attributes.js";
import type { HttpSessionBindingListener, Listeners } from "../listeners.js";
import type { ServletContext } from "../servlet-context.js";
import type { SessionRecord } from "./session-store.js";

/** Stands behind an `HttpSession`. */
export interface SessionHolder {
  /** Replaced when the session gets a new id. */
  record: SessionRecord;
  readonly isNew: boolean;
  readonly context: ServletContext;
  readonly listeners: Listeners;
  onInvalidated(): void;
}

export class HttpSession {
  readonly #holder: SessionHolder;
  #state: "valid" | "ending" | "ended" = "valid";

  /** @internal */
  constructor(holder: SessionHolder) {
    this.#holder = holder;
  }

  getId(): string {
    return this.#holder.record.id;
  }

  /** Whether the visitor has yet to send its cookie back. */
  isNew(): boolean {
    return this.#holder.isNew;
  }

  getCreationTime(): number {
    return this.#holder.record.createdAt;
  }

  getLastAccessedTime(): number {
    return this.#holder.record.lastAccessedAt;
  }

  getMaxInactiveInterval(): number {
    return this.#holder.record.maxInactiveSeconds;
  }

  setMaxInactiveInterval(seconds: number): void {
    this.#holder.record.maxInactiveSeconds = seconds;
  }

  getServletContext(): ServletContext {
    return this.#holder.context;
  }

  getAttribute(name: string): unknown {
    return this.#attributes().get(name) ?? null;
  }

  getAttributeNames(): string[] {
    return [...this.#attributes().keys()];
  }

  setAttribute(name: string, value: unknown): void {
    const old = this.getAttribute(name);
    putAttribute(this.#attributes(), name, value);
    this.#announce(name, old, value ?? null);
  }

  removeAttribute(name: string): void {
    this.setAttribute(name, null);
  }

  invalidate(): void {
    if (this.#state === "ending") return;
    const names = this.getAttributeNames();
    const { listeners } = this.#holder;
    this.#state = "ending";
    listeners.notify(() => listeners.tell("sessionDestroyed", { getSession: () => this }));
    for (const name of names) this.removeAttribute(name);
    this.#state = "ended";
    this.#holder.onInvalidated();
  }

  #attributes(): Map<string, unknown> {
    if (this.#state === "ended") throw new IllegalStateException("The session has been invalidated.");
    return this.#holder.record.attributes;
  }

  #announce(name: string, old: unknown, value: unknown): void {
    const { listeners } = this.#holder;
    const eventFor = (subject: unknown) => ({ getSession: () => this, getName: () => name, getValue: () => subject });
    if (old !== value) {
      listeners.notify(() => (value as HttpSessionBindingListener | null)?.valueBound?.(eventFor(value)));
      listeners.notify(() => (old as HttpSessionBindingListener | null)?.valueUnbound?.(eventFor(old)));
    }
    if (old === null && value === null) return;
    const change = old === null ? "attributeAdded" : value === null ? "attributeRemoved" : "attributeReplaced";
    listeners.notify(() => listeners.tell(change, eventFor(old ?? value)));
  }
}
