import type { Limits } from "../../app/settings.js";
import { andThen, type MaybeAsync } from "../../values/maybe-async.js";
import { SessionLocks } from "./session-locks.js";
import { hasExpired, type SessionRecord, type SessionStore } from "./session-store.js";

const SWEEP_MS = 30_000;
const NEWCOMERS_SHARE = 0.2;

/**
 * Sessions in this process. Those whose cookie has never come back have a small part of the room
 * to themselves, so a flood of cookieless requests pushes out only its own sessions.
 */
export class MemorySessionStore implements SessionStore {
  // A Map keeps the order of insertion, so the first entry of each is the one idle for longest.
  readonly #newcomers = new Map<string, SessionRecord>();
  readonly #regulars = new Map<string, SessionRecord>();
  readonly #newcomersRoom: number;
  readonly #regularsRoom: number;
  readonly #locks: SessionLocks;
  readonly #sweeper = setInterval(() => this.#sweep(), SWEEP_MS).unref();

  /** @param onDropped Hears of sessions that expire, are pushed out, or are there when the store closes. */
  constructor(
    limits: Pick<Limits, "sessions" | "sessionWaitSeconds">,
    private readonly onDropped: (record: SessionRecord) => void,
  ) {
    this.#newcomersRoom = Math.ceil(limits.sessions * NEWCOMERS_SHARE);
    this.#regularsRoom = Math.max(1, limits.sessions - this.#newcomersRoom);
    this.#locks = new SessionLocks(limits.sessionWaitSeconds);
  }

  acquire(id: string): MaybeAsync<SessionRecord | undefined> {
    return andThen(this.#locks.lock(id), () => {
      const record = this.#regulars.get(id) ?? this.#newcomers.get(id);
      if (record && !hasExpired(record, Date.now())) {
        this.#forget(id);
        this.#admit(record, this.#regulars, this.#regularsRoom);
        return record;
      }
      if (record) this.#drop(record);
      this.#locks.unlock(id);
      return undefined;
    });
  }

  insert(record: SessionRecord): void {
    this.#locks.lock(record.id);
    this.#admit(record, this.#newcomers, this.#newcomersRoom);
  }

  release({ id }: SessionRecord): void {
    this.#locks.unlock(id);
  }

  remove({ id }: SessionRecord): void {
    this.#forget(id);
    this.#locks.unlock(id);
  }

  ping(): void {}

  close(): void {
    clearInterval(this.#sweeper);
    for (const record of this.#all()) this.#drop(record);
  }

  #admit(record: SessionRecord, group: Map<string, SessionRecord>, room: number): void {
    group.set(record.id, record);
    if (group.size <= room) return;
    for (const oldest of group.values()) {
      if (!this.#locks.isHeld(oldest.id)) this.#drop(oldest);
      if (group.size <= room) return;
    }
  }

  #sweep(): void {
    const now = Date.now();
    for (const record of this.#all()) {
      if (hasExpired(record, now) && !this.#locks.isHeld(record.id)) this.#drop(record);
    }
  }

  #all(): SessionRecord[] {
    return [...this.#newcomers.values(), ...this.#regulars.values()];
  }

  #drop(record: SessionRecord): void {
    this.#forget(record.id);
    this.onDropped(record);
  }

  #forget(id: string): void {
    if (!this.#regulars.delete(id)) this.#newcomers.delete(id);
  }
}
