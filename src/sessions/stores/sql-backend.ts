import type { DataSource } from "../../db/data-source.js";
import { type Backend, type Change, type Claim, expiryOf, type Newcomer, type StoredSession } from "./backend.js";
import { createTable, NOW } from "./sql-schema.js";

const ONE = "application = ? and id = ?";
const CLAIMED = `${ONE} and holder = ?`;

/** Sessions in the table `kingpost_sessions`. Every step is one statement, so nothing needs a transaction. */
export class SqlBackend implements Backend {
  readonly label: string;
  readonly #now: string;
  #tableReady: Promise<void> | undefined;

  constructor(
    private readonly source: DataSource,
    private readonly application: string,
  ) {
    this.label = source.toString();
    this.#now = NOW[source.dialect];
  }

  async create({ id, token }: Claim, session: Change & StoredSession, leaseMs: number): Promise<void> {
    const { createdAt, data } = session;
    await this.#update(
      `insert into kingpost_sessions (application, id, holder, held_until, created_at, data,
         accessed_at, max_inactive, expires_at, newcomer_bytes)
       values (?, ?, ?, ${this.#now} + ?, ?, ?, ?, ?, ?, ?)`,
      [this.application, id, token, leaseMs, createdAt, data, ...bookkeepingOf(session)],
    );
  }

  async claim({ id, token }: Claim, leaseMs: number): Promise<StoredSession | "busy" | "missing"> {
    const claimed = await this.#update(
      `update kingpost_sessions set holder = ?, held_until = ${this.#now} + ? where ${ONE} and held_until < ${this.#now}`,
      [token, leaseMs, this.application, id],
    );
    const columns = claimed > 0 ? "created_at, accessed_at, max_inactive, data" : "id";
    const [row] = await this.#query(`select ${columns} from kingpost_sessions where ${ONE}`, [this.application, id]);
    if (!row) return "missing";
    if (claimed === 0) return "busy";
    return {
      createdAt: Number(row.created_at),
      lastAccessedAt: Number(row.accessed_at),
      maxInactiveSeconds: Number(row.max_inactive),
      data: String(row.data),
    };
  }

  async extend({ id, token }: Claim, leaseMs: number): Promise<void> {
    const statement = `update kingpost_sessions set held_until = ${this.#now} + ? where ${CLAIMED}`;
    await this.#update(statement, [leaseMs, this.application, id, token]);
  }

  async release({ id, token }: Claim, change: Change | null): Promise<boolean> {
    const assignments = ["holder = null, held_until = 0"];
    const values: unknown[] = [];
    if (change) {
      assignments.push("accessed_at = ?, max_inactive = ?, expires_at = ?, newcomer_bytes = ?");
      values.push(...bookkeepingOf(change));
    }
    if (change && change.data !== null) {
      assignments.push("data = ?");
      values.push(change.data);
    }
    const statement = `update kingpost_sessions set ${assignments.join(", ")} where ${CLAIMED}`;
    return (await this.#update(statement, [...values, this.application, id, token])) > 0;
  }

  async remove({ id, token }: Claim): Promise<boolean> {
    return (await this.#update(`delete from kingpost_sessions where ${CLAIMED}`, [this.application, id, token])) > 0;
  }

  async expired(now: number, most: number): Promise<string[]> {
    const statement = `select id from kingpost_sessions where application = ? and expires_at < ? limit ${most}`;
    return (await this.#query(statement, [this.application, now])).map(({ id }) => String(id));
  }

  async newcomers(): Promise<Newcomer[]> {
    const rows = await this.#query(
      `select id, newcomer_bytes from kingpost_sessions
       where application = ? and newcomer_bytes >= 0 order by accessed_at desc`,
      [this.application],
    );
    return rows.map((row) => ({ id: String(row.id), bytes: Number(row.newcomer_bytes) }));
  }

  async ping(): Promise<void> {
    await this.#query(`select id from kingpost_sessions where ${ONE}`, [this.application, ""]);
  }

  close(): Promise<void> {
    return this.source.close();
  }

  async #update(statement: string, values: readonly unknown[]): Promise<number> {
    await this.#requireTable();
    return this.source.update(statement, values);
  }

  async #query(statement: string, values: readonly unknown[]): Promise<Record<string, unknown>[]> {
    await this.#requireTable();
    return this.source.query(statement, values);
  }

  /** Forgetting a failure lets the next request try again, once the database is back. */
  #requireTable(): Promise<void> {
    this.#tableReady ??= createTable(this.source).catch((error: unknown) => {
      this.#tableReady = undefined;
      throw error;
    });
    return this.#tableReady;
  }
}

function bookkeepingOf(change: Change): unknown[] {
  return [change.lastAccessedAt, Math.ceil(change.maxInactiveSeconds), expiryOf(change), change.newcomerBytes];
}
