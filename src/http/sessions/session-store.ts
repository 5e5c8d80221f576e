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
  /** Adds a session, which the caller then holds. A returning visitor has shown the cookie of an earlier one. */
  insert(record: SessionRecord, isReturning?: boolean): MaybeAsync<void>;
  /** Saves a held session and lets the next request have it. The bytes are those of the request's form. */
  release(record: SessionRecord, receivedBytes?: number): MaybeAsync<void>;
  /** Ends a held session. */
  remove(record: SessionRecord): MaybeAsync<void>;
  /** Throws if the store cannot be reached. */
  ping(): MaybeAsync<void>;
  close(): MaybeAsync<void>;
}

export function hasExpired(
  { lastAccessedAt, maxInactiveSeconds }: Omit<SessionRecord, "id" | "attributes">,
  now: number,
): boolean {
  return maxInactiveSeconds > 0 && now - lastAccessedAt > maxInactiveSeconds * 1000;
}
