import type { SessionRecord } from "../../http/sessions/session-store.js";

/** A session as a shared store keeps it. */
export interface StoredSession {
  readonly createdAt: number;
  readonly lastAccessedAt: number;
  readonly maxInactiveSeconds: number;
  readonly data: string;
}

/** The right to change one session. The token is new each time, and every write is refused without it. */
export interface Claim {
  readonly id: string;
  readonly token: string;
}

export interface Change extends Omit<StoredSession, "data"> {
  /** Null if it is unchanged. */
  readonly data: string | null;
  /** The size of a session whose cookie has not come back yet; null for any other. */
  readonly newcomerBytes: number | null;
}

export interface Newcomer {
  readonly id: string;
  readonly bytes: number;
}

/**
 * What a server must do to keep sessions. Each step is atomic, and leases run by the server's clock.
 * A lease that has run out is lost only once someone else claims the session.
 */
export interface Backend {
  /** Names the server in messages, and so holds no secret. */
  readonly label: string;
  /** Adds a session that is claimed already. */
  create(claim: Claim, session: Change & StoredSession, leaseMs: number): Promise<void>;
  claim(claim: Claim, leaseMs: number): Promise<StoredSession | "busy" | "missing">;
  extend(claim: Claim, leaseMs: number): Promise<void>;
  /** Ends the claim, after making the change if there is one. False if the claim was lost. */
  release(claim: Claim, change: Change | null): Promise<boolean>;
  /** False if the claim was lost. */
  remove(claim: Claim): Promise<boolean>;
  /** The ids of some sessions that expired before this time. */
  expired(now: number, most: number): Promise<string[]>;
  /** The most recent first. */
  newcomers(): Promise<Newcomer[]>;
  ping(): Promise<void>;
  close(): Promise<void>;
}

/** Null is never. */
export function expiryOf(session: Pick<SessionRecord, "lastAccessedAt" | "maxInactiveSeconds">): number | null {
  const { lastAccessedAt, maxInactiveSeconds } = session;
  return maxInactiveSeconds > 0 ? Math.round(lastAccessedAt + maxInactiveSeconds * 1000) : null;
}
