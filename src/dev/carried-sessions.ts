import type { Environment } from "../app/environment.js";
import type { SessionRecord, SessionStore } from "../http/sessions/session-store.js";
import { SessionFormat } from "../sessions/format/session-format.js";

interface Parked {
  readonly record: SessionRecord;
  readonly text: string;
}

/**
 * Carries the sessions in memory from one start of an application to the next. Their objects go through the stored
 * format, and so come back as instances of the reloaded classes. What cannot be stored stays as it was.
 */
export class CarriedSessions {
  readonly #parked = new Map<string, Parked>();

  wrap(store: SessionStore, environment: Environment): SessionStore {
    // A shared store outlasts the application anyway.
    if (environment.settings.sessionStore !== null) return store;
    const format = new SessionFormat(environment);
    const ids = new Set<string>();
    const insert = (record: SessionRecord) => {
      ids.add(record.id);
      return store.insert(record);
    };
    environment.onClose(() => this.#park(ids, store, format));
    return {
      acquire: async (id) => (await this.#revive(id, format, insert)) ?? store.acquire(id),
      insert,
      release: (record) => store.release(record),
      remove: (record) => store.remove(record),
      ping: () => store.ping(),
      close: () => store.close(),
    };
  }

  async #park(ids: ReadonlySet<string>, store: SessionStore, format: SessionFormat): Promise<void> {
    for (const id of ids) {
      const record = await store.acquire(id);
      if (!record) continue;
      this.#parked.set(id, { record, text: (await format.write(record.attributes)).text });
      // Taken out like this, it does not end with the store.
      await store.remove(record);
    }
  }

  /** Waits for the visitor to come back, so that a start which fails loses nothing. */
  async #revive(id: string, format: SessionFormat, insert: SessionStore["insert"]): Promise<SessionRecord | undefined> {
    const parked = this.#parked.get(id);
    if (!parked) return undefined;
    this.#parked.delete(id);
    const { record, text } = parked;
    await insert(record);
    for (const [name, value] of (await format.read(text)).attributes) record.attributes.set(name, value);
    return record;
  }
}
