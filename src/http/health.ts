import type { HttpResponse } from "./response.js";
import type { SessionStore } from "./sessions/session-store.js";

/** Passes no filter and starts no session, so that a load balancer can ask as often as it likes. */
export async function answerHealth(sessions: SessionStore, response: HttpResponse): Promise<void> {
  let status = "up";
  try {
    await sessions.ping();
  } catch {
    status = "down";
    response.setStatus(503);
  }
  response.setHeader("Cache-Control", "no-store");
  response.setContentType("application/json;charset=UTF-8");
  response.getWriter().println(JSON.stringify({ status }));
}
