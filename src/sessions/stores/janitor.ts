import type { Room } from "../../http/sessions/room.js";
import type { Logger } from "../../logging/logs.js";
import type { Backend } from "./backend.js";

const SWEEP_MS = 30_000;
const SWEEP_BATCH = 500;
/** The part of the newcomers' room that this process may add before it trims them. */
const TRIM_SHARE = 0.05;

export interface Evictor {
  /** Each ends a session unless it is in use, or no longer what it was taken for. */
  endIfExpired(id: string): Promise<boolean>;
  endIfUnused(id: string, since: number): Promise<boolean>;
}

/** Ends the sessions that have expired, and the oldest newcomers when these have outgrown their room. */
export class Janitor {
  readonly #timer = setInterval(() => this.sweep(), SWEEP_MS).unref();
  #work: Promise<void> | undefined;
  #added = 0;
  #isClosed = false;

  constructor(
    private readonly backend: Pick<Backend, "expired" | "newcomers">,
    private readonly evictor: Evictor,
    private readonly room: Room,
    private readonly log: Logger,
  ) {}

  /** Makes the caller wait only if newcomers arrive faster than they are ended. */
  async noteNewcomer(bytes: number): Promise<void> {
    this.#added += Math.max(1 / this.room.sessions, bytes / this.room.bytes);
    while (this.#added >= TRIM_SHARE && this.#work) await this.#work;
    if (this.#added >= TRIM_SHARE) this.#start(() => this.#trim());
  }

  async sweep(): Promise<void> {
    await this.#work;
    await (this.#work ?? this.#start(() => this.#trim().then(() => this.#endExpired())));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearInterval(this.#timer);
    await this.#work;
  }

  #start(task: () => Promise<void>): Promise<void> {
    this.#work = task()
      .catch((err) => this.log.warn({ err }, "Old sessions could not be removed."))
      .finally(() => {
        this.#work = undefined;
      });
    return this.#work;
  }

  async #trim(): Promise<void> {
    this.#added = 0;
    if (this.#isClosed) return;
    const listedAt = Date.now();
    let bytes = 0;
    const surplus = (await this.backend.newcomers()).filter((newcomer, rank) => {
      bytes += newcomer.bytes;
      return rank >= this.room.sessions || bytes > this.room.bytes;
    });
    for (const { id } of surplus) if (!this.#isClosed) await this.evictor.endIfUnused(id, listedAt);
  }

  async #endExpired(): Promise<void> {
    for (let hasEnded = true; hasEnded && !this.#isClosed; ) {
      hasEnded = false;
      for (const id of await this.backend.expired(Date.now(), SWEEP_BATCH)) {
        if (!this.#isClosed && (await this.evictor.endIfExpired(id))) hasEnded = true;
      }
    }
  }
}
