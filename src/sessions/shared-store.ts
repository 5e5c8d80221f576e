import type { Environment } from "../app/environment.js";
import { newcomersRoom } from "../http/sessions/room.js";
import { hasExpired, type SessionRecord, type SessionStore } from "../http/sessions/session-store.js";
import type { Logger } from "../logging/logs.js";
import { asError } from "../values/exceptions.js";
import { SessionFormat, type Written } from "./format/session-format.js";
import type { Backend, StoredSession } from "./stores/backend.js";
import { Janitor } from "./stores/janitor.js";
import { Leases } from "./stores/leases.js";
import { openBackend } from "./stores/open-backend.js";

const LEASE_MS = 4000;

/** What the store knew of a session when it lent it. */
interface Loan {
  readonly data: string;
  readonly isNewcomer: boolean;
}

/** A store that is out of reach does not stop the start: the application answers 503 until it is there. */
export async function openSharedStore(
  url: string,
  environment: Environment,
  onDropped: (record: SessionRecord) => void,
): Promise<SessionStore> {
  const { root, settings, logs } = environment;
  const backend = await openBackend(url, { directory: root, application: settings.contextPath || "/" });
  const store = new SharedSessionStore(backend, environment, onDropped);
  await store.ping().catch((error: Error) => logs.get("kingpost.sessions").error(error.message));
  return store;
}

/** Sessions that several processes share. Each request works on its own copy, read from the stored text. */
export class SharedSessionStore implements SessionStore {
  readonly #format: SessionFormat;
  readonly #leases: Leases;
  readonly #janitor: Janitor;
  readonly #log: Logger;
  readonly #loans = new WeakMap<SessionRecord, Loan>();

  /** @param onDropped Hears of each session that expires or is pushed out, in one of the processes. */
  constructor(
    private readonly backend: Backend,
    environment: Environment,
    private readonly onDropped: (record: SessionRecord) => void,
    leaseMs = LEASE_MS,
  ) {
    const { limits } = environment.settings;
    this.#log = environment.logs.get("kingpost.sessions");
    this.#format = new SessionFormat(environment);
    this.#leases = new Leases(backend, { leaseMs, waitSeconds: limits.sessionWaitSeconds });
    this.#janitor = new Janitor(
      {
        expired: (now, most) => this.#leases.ask(backend.expired(now, most)),
        newcomers: () => this.#leases.ask(backend.newcomers()),
      },
      {
        endIfExpired: (id) => this.#endIf(id, (session) => hasExpired(session, Date.now())),
        endIfUnused: (id, since) => this.#endIf(id, (session) => session.lastAccessedAt <= since),
      },
      newcomersRoom(limits),
      this.#log,
    );
  }

  async acquire(id: string): Promise<SessionRecord | undefined> {
    const session = await this.#leases.take(id);
    if (!session) return undefined;
    if (hasExpired(session, Date.now())) return this.#end(id, session);
    const record = await this.#restore(id, session);
    // A later release of Kingpost may have written it, and can still use it.
    if (!record) await this.#leases.release(id, null);
    else this.#loans.set(record, { data: session.data, isNewcomer: false });
    return record;
  }

  async insert(record: SessionRecord, isReturning = false): Promise<void> {
    // What cannot be stored is reported when the session is released.
    const { text: data } = await this.#format.write(record.attributes);
    await this.#leases.create(record.id, { ...timesOf(record), data, newcomerBytes: isReturning ? null : 0 });
    this.#loans.set(record, { data, isNewcomer: !isReturning });
  }

  /** The other attributes are saved even if one cannot be, since one of them may be a token that is now spent. */
  async release(record: SessionRecord): Promise<void> {
    const loan = this.#endLoan(record);
    if (!loan) return;
    const { text, failures } = await this.#write(record, loan).catch(async (error: unknown) => {
      await this.#leases.release(record.id, null);
      throw error;
    });
    const newcomerBytes = loan.isNewcomer ? Buffer.byteLength(text) : null;
    await this.#leases.release(record.id, {
      ...timesOf(record),
      data: text === loan.data ? null : text,
      newcomerBytes,
    });
    if (newcomerBytes !== null) await this.#janitor.noteNewcomer(newcomerBytes);
    const [failure, ...others] = failures;
    for (const { message } of others) this.#log.error(message);
    if (failure) throw failure;
  }

  async remove(record: SessionRecord): Promise<void> {
    if (this.#endLoan(record)) await this.#leases.remove(record.id);
  }

  ping(): Promise<void> {
    return this.#leases.ask(this.backend.ping());
  }

  /** Also runs by itself, twice a minute. */
  sweep(): Promise<void> {
    return this.#janitor.sweep();
  }

  /** The sessions stay in the store. */
  async close(): Promise<void> {
    await this.#janitor.close();
    await this.#leases.close();
  }

  #endLoan(record: SessionRecord): Loan | undefined {
    const loan = this.#loans.get(record);
    this.#loans.delete(record);
    return loan;
  }

  /** An attribute that cannot be stored keeps the value that it had before the request. */
  async #write({ attributes }: SessionRecord, loan: Loan): Promise<Written> {
    const written = await this.#format.write(attributes);
    if (written.failures.length === 0) return written;
    const earlier = (await this.#format.read(loan.data)).attributes;
    const mended = new Map(attributes);
    for (const { attribute } of written.failures) {
      if (earlier.has(attribute)) mended.set(attribute, earlier.get(attribute));
      else mended.delete(attribute);
    }
    return { text: (await this.#format.write(mended)).text, failures: written.failures };
  }

  async #restore(id: string, session: StoredSession): Promise<SessionRecord | undefined> {
    try {
      const { attributes, failures } = await this.#format.read(session.data);
      for (const { message } of failures) this.#log.warn(message);
      return { id, ...timesOf(session), attributes };
    } catch (error) {
      this.#log.warn(`${asError(error).message} It counts as ended.`);
      return undefined;
    }
  }

  async #endIf(id: string, isDue: (session: StoredSession) => boolean): Promise<boolean> {
    const session = await this.#leases.takeIfFree(id);
    const ends = session !== undefined && isDue(session);
    if (ends) await this.#end(id, session);
    else if (session) await this.#leases.release(id, null);
    return ends;
  }

  async #end(id: string, session: StoredSession): Promise<undefined> {
    await this.#leases.remove(id);
    const record = await this.#restore(id, session);
    if (record) this.onDropped(record);
  }
}

function timesOf({ createdAt, lastAccessedAt, maxInactiveSeconds }: Omit<StoredSession, "data">) {
  return { createdAt, lastAccessedAt, maxInactiveSeconds };
}
