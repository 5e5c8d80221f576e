import { AsyncLocalStorage } from "node:async_hooks";
import type { Insertable, Kysely, Updateable } from "kysely";
import { type Dialect, parseAddress } from "./address.js";
import { rowObjects } from "./column-values.js";
import { Connection } from "./connection.js";
import type { CreateDriver, Isolation, StatementResult } from "./driver.js";
import { createMysqlDriver } from "./drivers/mysql.js";
import { createPostgresDriver } from "./drivers/postgres.js";
import { createSqliteDriver } from "./drivers/sqlite.js";
import { type AnySchema, applyMigrations, type Migrations } from "./migrations.js";
import { Pool } from "./pool.js";
import { createQueryBuilder, type Loan } from "./query-builder.js";
import { insertRow, updateVersionedRow, type Versioned } from "./records.js";
import type { DataSourceSettings } from "./settings.js";
import { Transaction } from "./transaction.js";

const DRIVERS: Record<Dialect, CreateDriver> = {
  sqlite: createSqliteDriver,
  postgres: createPostgresDriver,
  mysql: createMysqlDriver,
};

/** A pool of connections to one database. `Schema` describes its tables, as for Kysely. */
export class DataSource<Schema = AnySchema> {
  readonly dialect: Dialect;
  /** The query builder. Inside `transaction()` its queries are part of the transaction. */
  readonly db: Kysely<Schema>;
  readonly #label: string;
  readonly #pool: Pool;
  readonly #migrations: Migrations | undefined;
  readonly #transactions = new AsyncLocalStorage<Transaction>();
  #migrated: Promise<void> | undefined;

  constructor(urlOrSettings: string | DataSourceSettings) {
    const settings = typeof urlOrSettings === "string" ? { url: urlOrSettings } : urlOrSettings;
    const { maxConnections = 10, timeout = 10_000 } = settings;
    const address = parseAddress(settings);
    const driver = DRIVERS[address.dialect](address, timeout);
    this.dialect = address.dialect;
    this.db = createQueryBuilder(this.dialect, () => this.#borrow());
    this.#label = address.label;
    this.#pool = new Pool(driver, { label: address.label, size: maxConnections, timeout });
    this.#migrations = settings.migrations;
  }

  /** The rows of a query written in SQL, with `?` for each parameter. */
  async query<Row = Record<string, unknown>>(sql: string, parameters: readonly unknown[] = []): Promise<Row[]> {
    return rowObjects(await this.#execute(sql, parameters)) as Row[];
  }

  /** Runs a statement written in SQL, and tells how many rows it matched. */
  async update(sql: string, parameters: readonly unknown[] = []): Promise<number> {
    return (await this.#execute(sql, parameters)).updateCount;
  }

  /** Inserts a row and gives the key that the database chose for it. */
  insert<Table extends keyof Schema & string>(
    table: Table,
    values: Insertable<Schema[Table]>,
    key = "id",
  ): Promise<number> {
    return insertRow(this.db as Kysely<AnySchema>, this.dialect, table, values, key);
  }

  /** Updates the row if it still has the version that was read, and gives its new version. Else throws `GhostUpdateError`. */
  updateVersioned<Table extends keyof Schema & string>(
    table: Table,
    read: Versioned<Schema[Table]>,
    changes: Updateable<Schema[Table]>,
  ): Promise<number> {
    return updateVersionedRow(this.db as Kysely<AnySchema>, table, read, changes);
  }

  /** Commits all that `work` does through this data source, or, if it throws, none of it. A nested call joins the outer one. */
  async transaction<T>(work: () => Promise<T> | T, isolation?: Isolation): Promise<T> {
    const { connection, transaction: outer } = await this.#borrow();
    if (outer) return outer.runPart(work);
    try {
      await connection.begin(isolation);
      const transaction = new Transaction(connection);
      return await transaction.runWhole(() => this.#transactions.run(transaction, work));
    } finally {
      await connection.release();
    }
  }

  /** A connection of the caller's own, outside any `transaction()`. The caller releases it. */
  async connect(): Promise<Connection> {
    // Forgetting a failure lets the next caller try again, once the database is back.
    this.#migrated ??= this.#migrate().catch((error: unknown) => {
      this.#migrated = undefined;
      throw error;
    });
    await this.#migrated;
    return this.#acquire();
  }

  close(): Promise<void> {
    return this.#pool.close();
  }

  /** The URL, without user and password. */
  toString(): string {
    return this.#label;
  }

  async #acquire(): Promise<Connection> {
    return new Connection(this.dialect, await this.#pool.acquire(), (link) => this.#pool.release(link));
  }

  async #borrow(): Promise<Loan> {
    const transaction = this.#transactions.getStore();
    if (transaction && !transaction.committed) {
      return { connection: transaction.join(), transaction, release: async () => undefined };
    }
    const connection = await this.connect();
    return { connection, release: () => connection.release() };
  }

  async #execute(sql: string, parameters: readonly unknown[]): Promise<StatementResult> {
    const { connection, release } = await this.#borrow();
    try {
      return await connection.execute(sql, parameters);
    } finally {
      await release();
    }
  }

  async #migrate(): Promise<void> {
    if (this.#migrations === undefined) return;
    const connection = await this.#acquire();
    try {
      await applyMigrations(connection, this.#migrations);
    } finally {
      await connection.release();
    }
  }
}
