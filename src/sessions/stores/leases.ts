import { randomUUID } from "node:crypto";
import { setTimeout as pause } from "node:timers/promises";
import { HttpError } from "../../http/http-error.js";
import { SessionLocks, waitedTooLong } from "../../http/sessions/session-locks.js";
import { asError } from "../../values/exceptions.js";
import type { Backend, Change, Claim, StoredSession } from "./backend.js";

const ANSWER_MS = 5000;
const LONGEST_PAUSE_MS = 32;
const RENEWALS_PER_LEASE = 4;

export interface LeaseTimes {
  /** How long the session of a process that has died stays locked. */
  readonly leaseMs: number;
  readonly waitSeconds: number;
}

/**
 * Holds sessions in a backend, and keeps their leases alive meanwhile. The requests of this process queue
 * here, so only one of them at a time asks the server. Any failure of the server becomes a 503.
 */
export class Leases {
  readonly #locks: SessionLocks;
  readonly #held = new Map<string, { readonly claim: Claim; readonly renewal: NodeJS.Timeout }>();

  constructor(
    private readonly backend: Backend,
    private readonly times: LeaseTimes,
  ) {
    this.#locks = new SessionLocks(times.waitSeconds);
  }

  /** Waits for the session. Undefined if there is none. */
  async take(id: string): Promise<StoredSession | undefined> {
    const deadline = performance.now() + this.times.waitSeconds * 1000;
    const turn = this.#locks.lock(id);
    // A queue in this process must leave gaps for the others.
    if (turn) await turn.then(() => pause(1));
    return this.#holding(id, async (claim) => {
      for (let wait = 1; performance.now() < deadline; wait = Math.min(wait * 2, LONGEST_PAUSE_MS)) {
        const session = await this.ask(this.backend.claim(claim, this.times.leaseMs));
        if (session !== "busy") return session === "missing" ? undefined : session;
        await pause(wait * (0.5 + Math.random()));
      }
      throw waitedTooLong(this.times.waitSeconds);
    });
  }

  /** Undefined if there is none, or someone has it. */
  async takeIfFree(id: string): Promise<StoredSession | undefined> {
    if (this.#locks.isHeld(id)) return undefined;
    this.#locks.lock(id);
    return this.#holding(id, async (claim) => {
      const session = await this.ask(this.backend.claim(claim, this.times.leaseMs));
      return typeof session === "string" ? undefined : session;
    });
  }

  async create(id: string, session: Change & StoredSession): Promise<void> {
    this.#locks.lock(id);
    await this.#holding(id, (claim) =>
      this.ask(this.backend.create(claim, session, this.times.leaseMs)).then(() => session),
    );
  }

  release(id: string, change: Change | null): Promise<void> {
    return this.#end(id, (claim) => this.backend.release(claim, change));
  }

  remove(id: string): Promise<void> {
    return this.#end(id, (claim) => this.backend.remove(claim));
  }

  /** The driver's error is not kept as the cause, because it may quote the session. */
  ask<T>(answer: Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const fail = (reason: string) =>
        reject(new HttpError(503, `The session store ${this.backend.label} is unavailable: ${reason}`));
      const timer = setTimeout(() => fail(`it has not answered for ${ANSWER_MS / 1000} seconds.`), ANSWER_MS);
      answer.then(resolve, (error) => fail(reasonOf(error))).then(() => clearTimeout(timer));
    });
  }

  close(): Promise<void> {
    for (const { renewal } of this.#held.values()) clearInterval(renewal);
    return this.backend.close();
  }

  /** The caller has the local lock, which is kept only if the session is obtained. */
  async #holding(
    id: string,
    obtain: (claim: Claim) => Promise<StoredSession | undefined>,
  ): Promise<StoredSession | undefined> {
    const { leaseMs } = this.times;
    const claim = { id, token: randomUUID() };
    let session: StoredSession | undefined;
    try {
      session = await obtain(claim);
    } finally {
      if (!session) this.#locks.unlock(id);
    }
    if (!session) return undefined;
    // If a renewal fails and it matters, the release finds out.
    const renew = () => this.backend.extend(claim, leaseMs).catch(() => {});
    this.#held.set(id, { claim, renewal: setInterval(renew, leaseMs / RENEWALS_PER_LEASE).unref() });
    return session;
  }

  async #end(id: string, finish: (claim: Claim) => Promise<boolean>): Promise<void> {
    const held = this.#held.get(id);
    if (!held) return;
    this.#held.delete(id);
    clearInterval(held.renewal);
    try {
      if (await this.ask(finish(held.claim))) return;
      throw new HttpError(503, "The session was not saved: this process stalled, and another has taken it over.");
    } finally {
      this.#locks.unlock(id);
    }
  }
}

/** A host with several addresses fails with one error for each, and no message of its own. */
function reasonOf(thrown: unknown): string {
  return thrown instanceof AggregateError ? thrown.errors.map(reasonOf).join("; ") : asError(thrown).message;
}
