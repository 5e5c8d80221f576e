import { type Environment, runAs } from "../../app/environment.js";
import type { Listeners } from "../listeners.js";
import { MemorySessionStore } from "./memory-store.js";
import { HttpSession } from "./session.js";
import type { SessionRecord, SessionStore } from "./session-store.js";

/** The store that the settings name. The code of the shared ones is loaded only if it is needed. */
export async function openSessionStore(environment: Environment, listeners: Listeners): Promise<SessionStore> {
  const { context, settings, onClose } = environment;
  const announceEnd = (record: SessionRecord) => {
    const session = new HttpSession({ record, isNew: false, context, listeners, onInvalidated: () => {} });
    runAs({ environment }, () => session.invalidate());
  };
  const url = settings.sessionStore;
  const store =
    url === null
      ? new MemorySessionStore(settings.limits, announceEnd)
      : await (await import("../../sessions/shared-store.js")).openSharedStore(url, environment, announceEnd);
  onClose(() => store.close());
  return store;
}
