import { mkdirSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import type Libsql from "libsql";
import type { Address } from "../address.js";
import type { Driver, Isolation, Link, Statement, StatementResult } from "../driver.js";
import { DatabaseError, SqlState } from "../errors.js";
import { cannotConnect, loadPackage } from "./connecting.js";
import { isBusy, sqliteError } from "./sqlite-errors.js";
import { SqliteStatement } from "./sqlite-statement.js";

const KEPT_STATEMENTS = 200;
const LONGEST_PAUSE = 20;

/**
 * A database "in memory" is a scratch file, because SQLite's own cannot be read by one connection while
 * another is writing.
 */
export function createSqliteDriver(address: Address, timeout: number): Driver {
  let scratch: string | undefined;

  function file(): string {
    if (address.database !== "") {
      mkdirSync(dirname(address.database), { recursive: true });
      return address.database;
    }
    scratch ??= mkdtempSync(join(tmpdir(), "kingpost-sqlite-"));
    return join(scratch, "memory.db");
  }

  return {
    async open() {
      const { default: Database } = await loadPackage("libsql", () => import("libsql"));
      let link: SqliteLink | undefined;
      try {
        link = new SqliteLink(new Database(file()), timeout);
        await link.configure(address);
        return link;
      } catch (error) {
        await link?.close();
        throw cannotConnect(address, error);
      }
    },
    dispose() {
      if (scratch !== undefined) rmSync(scratch, { recursive: true, force: true });
    },
  };
}

/**
 * libsql is synchronous, so SQLite must never wait for a lock itself: the holder may be another connection on this
 * very event loop. And a prepared statement that meets a lock is never reset, which would leave its connection reading
 * old data. So every write first takes the lock with `BEGIN IMMEDIATE`, which is tried again after a pause.
 */
class SqliteLink implements Link {
  readonly #statements = new Map<string, SqliteStatement>();
  /** Until its first write a transaction holds nothing, and reads what is committed, as PostgreSQL's does. */
  #transaction: "none" | "reading" | "writing" = "none";

  constructor(
    private readonly database: Libsql.Database,
    private readonly timeout: number,
  ) {}

  get usable(): boolean {
    return this.database.open;
  }

  async configure({ database, options }: Address): Promise<void> {
    const foreignKeys = /^(false|off|0)$/i.test(options.get("foreign_keys") ?? "") ? "OFF" : "ON";
    const synchronous = database === "" || options.get("synchronous") === "off" ? "OFF" : "FULL";
    await this.#exec(`PRAGMA journal_mode=WAL; PRAGMA synchronous=${synchronous}; PRAGMA foreign_keys=${foreignKeys}`);
  }

  async run(statement: Statement): Promise<StatementResult> {
    const prepared = await this.#whenUnlocked(() => this.#prepare(statement.sql));
    this.#requireTransactionAlive();
    if (prepared.locks && !this.database.inTransaction) {
      if (this.#transaction === "none") return this.#whenUnlocked(() => this.#runAndCommit(prepared, statement));
      await this.#lock();
    }
    return this.#whenUnlocked(() => this.#runPrepared(prepared, statement));
  }

  async begin(isolation: Isolation | undefined): Promise<void> {
    this.#transaction = "reading";
    if (isolation === "repeatable read" || isolation === "serializable") await this.#lock();
  }

  async commit(): Promise<void> {
    this.#requireTransactionAlive();
    if (this.#transaction === "writing") await this.#exec("COMMIT");
    this.#transaction = "none";
  }

  async rollback(): Promise<void> {
    this.#transaction = "none";
    this.#undo();
  }

  setIdle(idle: boolean): void {
    // A transaction that the pool does not know of would keep everyone else from writing.
    if (idle) this.#undo();
  }

  async close(): Promise<void> {
    if (!this.usable) return;
    // The file stays open until its statements are collected, so what closing would do is done here.
    try {
      this.#undo();
      this.database.exec("PRAGMA wal_checkpoint(PASSIVE)");
    } catch {
      // The next connection to open the file does it instead.
    }
    this.#statements.clear();
    this.database.close();
  }

  #prepare(sql: string): SqliteStatement {
    const kept = this.#statements.get(sql);
    if (kept) return kept;
    if (this.#statements.size >= KEPT_STATEMENTS) this.#statements.clear();
    const prepared = new SqliteStatement(this.database, sql);
    if (prepared.reusable) this.#statements.set(sql, prepared);
    return prepared;
  }

  #runPrepared(prepared: SqliteStatement, statement: Statement): StatementResult {
    try {
      return prepared.run(statement);
    } catch (error) {
      this.#statements.delete(statement.sql);
      throw error;
    }
  }

  #runAndCommit(prepared: SqliteStatement, statement: Statement): StatementResult {
    this.database.exec("BEGIN IMMEDIATE");
    try {
      const result = this.#runPrepared(prepared, statement);
      this.database.exec("COMMIT");
      return result;
    } finally {
      this.#undo();
    }
  }

  async #lock(): Promise<void> {
    await this.#exec("BEGIN IMMEDIATE");
    this.#transaction = "writing";
  }

  #undo(): void {
    if (this.usable && this.database.inTransaction) this.database.exec("ROLLBACK");
  }

  /** SQLite rolls back by itself after some errors, such as a full disk. What follows must not commit alone. */
  #requireTransactionAlive(): void {
    this.#requireOpen();
    if (this.#transaction !== "writing" || this.database.inTransaction) return;
    throw new DatabaseError("The transaction has ended after an earlier statement.", { sqlState: SqlState.rolledBack });
  }

  #requireOpen(): void {
    if (!this.usable) throw new DatabaseError("The connection is closed.", { sqlState: SqlState.connectionClosed });
  }

  async #exec(sql: string): Promise<void> {
    await this.#whenUnlocked(() => this.database.exec(sql));
  }

  async #whenUnlocked<T>(attempt: () => T): Promise<T> {
    const deadline = performance.now() + this.timeout;
    for (let wait = 1; ; wait = Math.min(wait * 2, LONGEST_PAUSE)) {
      this.#requireOpen();
      try {
        return attempt();
      } catch (error) {
        if (!isBusy(error) || performance.now() > deadline) throw sqliteError(error, this.timeout);
      }
      await pause(wait);
    }
  }
}
