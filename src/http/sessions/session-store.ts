import type { MaybeAsync } from "../../values/maybe-async.js";

export interface SessionRecord {
  readonly id: string;
  readonly createdAt: number;
  lastAccessedAt: number;
  /** Zero or less is for ever. */
  maxInactiveSeconds: number;
  readonly attributes: Map<string, unknown>;
}

/**
 * Keeps sessions between requests, and lends each to one request at a time. So a form in the session cannot
 * change between its validation and its action, and a token is used once, whatever the actions await.
 */
export interface SessionStore {
  /** Waits until no other request holds the session. Undefined if it is unknown or has expired. */
  acquire(id: string): MaybeAsync<SessionRecord | undefined>;
  /** Adds a session, which the caller then holds. */
  insert(record: SessionRecord): MaybeAsync<void>;
  /** Saves a held session and lets the next request have it. */
  release(record: SessionRecord): MaybeAsync<void>;
  /** Ends a held session. */
  remove(record: SessionRecord): MaybeAsync<void>;
  /** Throws if the store cannot be reached. */
  ping(): MaybeAsync<void>;
  close(): MaybeAsync<void>;
}

export function hasExpired({ lastAccessedAt, maxInactiveSeconds }: SessionRecord, now: number): boolean {
  return maxInactiveSeconds > 0 && now - lastAccessedAt > maxInactiveSeconds * 1000;
}
