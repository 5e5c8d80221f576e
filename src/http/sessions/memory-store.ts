import { getHeapStatistics } from "node:v8";
import type { Limits } from "../../app/settings.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { newcomersRoom, regularsRoom } from "./room.js";
import { Scales } from "./scales.js";
import { type Resident, SessionGroup } from "./session-group.js";
import { SessionLocks } from "./session-locks.js";
import { hasExpired, type SessionRecord, type SessionStore } from "./session-store.js";

const SWEEP_MS = 30_000;
/** A regular's session is weighed again once its requests have brought this much, each counting for a little. */
const REWEIGH_BYTES = 256 * 1024;
const REQUEST_BYTES = 256;

/** Sessions in this process, as the very objects that the application put there. */
export class MemorySessionStore implements SessionStore {
  readonly #residents = new Map<string, Resident>();
  readonly #newcomers: SessionGroup;
  readonly #regulars: SessionGroup;
  readonly #locks: SessionLocks;
  readonly #scales = new Scales();
  readonly #sweeper = setInterval(() => this.sweep(), SWEEP_MS).unref();

  /** @param onDropped Hears of sessions that expire, are pushed out, or are there when the store closes. */
  constructor(
    { sessions, sessionBytes, sessionWaitSeconds }: Pick<Limits, "sessions" | "sessionBytes" | "sessionWaitSeconds">,
    private readonly onDropped: (record: SessionRecord) => void,
  ) {
    const limits = { sessions, sessionBytes: Math.min(sessionBytes, getHeapStatistics().heap_size_limit / 2) };
    this.#newcomers = new SessionGroup(newcomersRoom(limits));
    this.#regulars = new SessionGroup(regularsRoom(limits));
    this.#locks = new SessionLocks(sessionWaitSeconds);
  }

  acquire(id: string): MaybeAsync<SessionRecord | undefined> {
    const turn = this.#locks.lock(id);
    return turn ? turn.then(() => this.#lend(id)) : this.#lend(id);
  }

  insert(record: SessionRecord, isReturning = false): void {
    const group = isReturning ? this.#regulars : this.#newcomers;
    const resident = { record, group, bytes: 0, unweighedBytes: REWEIGH_BYTES, wasUsed: false };
    this.#locks.lock(record.id);
    this.#residents.set(record.id, resident);
    group.add(resident);
    this.#makeRoom(group);
  }

  release({ id }: SessionRecord, receivedBytes = 0): void {
    const resident = this.#residents.get(id);
    this.#locks.unlock(id);
    if (!resident) return;
    resident.unweighedBytes += REQUEST_BYTES + receivedBytes;
    if (resident.unweighedBytes < REWEIGH_BYTES) return;
    // A short parameter may be a slice of the request's whole text, and keep that alive.
    resident.group.setBytes(resident, Math.max(this.#scales.weigh(resident.record), receivedBytes));
    this.#makeRoom(resident.group);
  }

  remove({ id }: SessionRecord): void {
    const resident = this.#residents.get(id);
    if (resident) this.#forget(resident);
    this.#locks.unlock(id);
  }

  ping(): void {}

  /** Also runs by itself, twice a minute. */
  sweep(): void {
    const now = Date.now();
    for (const resident of this.#residents.values()) {
      if (hasExpired(resident.record, now) && !this.#locks.isHeld(resident.record.id)) this.#drop(resident);
    }
  }

  close(): void {
    clearInterval(this.#sweeper);
    for (const resident of this.#residents.values()) this.#drop(resident);
  }

  #lend(id: string): SessionRecord | undefined {
    const resident = this.#residents.get(id);
    if (!resident || hasExpired(resident.record, Date.now())) {
      if (resident) this.#drop(resident);
      this.#locks.unlock(id);
      return undefined;
    }
    if (resident.group === this.#regulars) resident.wasUsed = true;
    else this.#promote(resident);
    return resident.record;
  }

  #promote(resident: Resident): void {
    this.#newcomers.delete(resident);
    this.#regulars.add(resident);
    this.#makeRoom(this.#regulars);
  }

  #makeRoom(group: SessionGroup): void {
    const isHeld = (id: string) => this.#locks.isHeld(id);
    for (let resident = group.surplus(isHeld); resident; resident = group.surplus(isHeld)) this.#drop(resident);
  }

  #drop(resident: Resident): void {
    this.#forget(resident);
    this.onDropped(resident.record);
  }

  #forget(resident: Resident): void {
    this.#residents.delete(resident.record.id);
    resident.group.delete(resident);
  }
}
