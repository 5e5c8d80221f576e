import type { Limits } from "../../app/settings.js";

const NEWCOMERS_SHARE = 0.2;

export interface Room {
  readonly sessions: number;
  readonly bytes: number;
}

type SessionLimits = Pick<Limits, "sessions" | "sessionBytes">;

/**
 * A newcomer is a session whose cookie has never come back. Newcomers have a small part of the room
 * to themselves, so a flood of cookieless requests pushes out only its own sessions.
 */
export function newcomersRoom({ sessions, sessionBytes }: SessionLimits): Room {
  return { sessions: Math.ceil(sessions * NEWCOMERS_SHARE), bytes: sessionBytes * NEWCOMERS_SHARE };
}

export function regularsRoom(limits: SessionLimits): Room {
  const taken = newcomersRoom(limits);
  return { sessions: Math.max(1, limits.sessions - taken.sessions), bytes: limits.sessionBytes - taken.bytes };
}
