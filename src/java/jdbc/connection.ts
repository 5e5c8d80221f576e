import type { Dialect } from "../../db/address.js";
import type { Connection as DatabaseConnection } from "../../db/connection.js";
import type { DataSource } from "../../db/data-source.js";
import type { Isolation, StatementResult } from "../../db/driver.js";
import type { int } from "../../values/java-types.js";
import { AutoCloseable } from "../lang/interfaces.js";
import { CallableStatement } from "./callable-statement.js";
import { overJdbc, SQLException } from "./exceptions.js";
import { DatabaseMetaData } from "./metadata.js";
import { PreparedStatement } from "./prepared-statement.js";
import { type Call, type KeysWanted, Statement } from "./statement.js";

const ISOLATIONS: Readonly<Record<int, Isolation>> = {
  1: "read uncommitted",
  2: "read committed",
  4: "repeatable read",
  8: "serializable",
};

/** Old code often forgets to close, and gets away with it because Java's drivers do this too. */
const forgottenConnections = new FinalizationRegistry<DatabaseConnection>((connection) => {
  connection.release().catch(() => undefined);
});

export class Savepoint {
  constructor(readonly name: string) {}
}

/** `java.sql.Connection`. What waits for the database is async; moving through a result set never does. */
export class Connection extends AutoCloseable {
  static readonly TRANSACTION_NONE = 0;
  static readonly TRANSACTION_READ_UNCOMMITTED = 1;
  static readonly TRANSACTION_READ_COMMITTED = 2;
  static readonly TRANSACTION_REPEATABLE_READ = 4;
  static readonly TRANSACTION_SERIALIZABLE = 8;

  readonly dialect: Dialect;
  readonly #url: string;
  readonly #database: DatabaseConnection;
  #autoCommit = true;
  #isolation: int | undefined;
  #readOnly = false;
  #savepoints = 0;
  #closed = false;

  private constructor(database: DatabaseConnection, url: string) {
    super();
    this.dialect = database.dialect;
    this.#database = database;
    this.#url = url;
    forgottenConnections.register(this, database, this);
  }

  static async from(source: DataSource): Promise<Connection> {
    return new Connection(await overJdbc(() => source.connect()), source.toString());
  }

  /** Every result set scrolls and can be updated, whatever is asked for. */
  createStatement(..._resultSetKind: int[]): Statement {
    this.#checkOpen();
    return new Statement(this);
  }

  prepareStatement(sql: string, keysOrResultSetType?: KeysWanted, ..._resultSetKind: int[]): PreparedStatement {
    this.#checkOpen();
    return new PreparedStatement(this, sql, keysOrResultSetType);
  }

  prepareCall(sql: string): CallableStatement {
    this.#checkOpen();
    return new CallableStatement(this, sql);
  }

  /** @internal */
  run({ sql, parameters, generatedKeys }: Call): Promise<StatementResult> {
    return overJdbc(async () => {
      this.#checkOpen();
      if (!this.#autoCommit && !this.#database.inTransaction)
        await this.#database.begin(ISOLATIONS[this.#isolation ?? 0]);
      if (parameters) return this.#database.execute(sql, parameters, { generatedKeys });
      return this.#database.executeNative(sql, [], { generatedKeys });
    });
  }

  getAutoCommit(): boolean {
    return this.#autoCommit;
  }

  /** Turning it back on commits what is open. */
  async setAutoCommit(autoCommit: boolean): Promise<void> {
    this.#checkOpen();
    const endsTransaction = autoCommit && !this.#autoCommit;
    this.#autoCommit = autoCommit;
    if (endsTransaction) await this.commit();
  }

  async commit(): Promise<void> {
    this.#checkOpen();
    await overJdbc(() => this.#database.commit());
  }

  async rollback(savepoint?: Savepoint): Promise<void> {
    this.#checkOpen();
    if (savepoint) await this.run({ sql: `ROLLBACK TO SAVEPOINT ${savepoint.name}` });
    else await overJdbc(() => this.#database.rollback());
  }

  async setSavepoint(_name?: string): Promise<Savepoint> {
    const savepoint = new Savepoint(`jdbc_${++this.#savepoints}`);
    await this.run({ sql: `SAVEPOINT ${savepoint.name}` });
    return savepoint;
  }

  async releaseSavepoint(savepoint: Savepoint): Promise<void> {
    await this.run({ sql: `RELEASE SAVEPOINT ${savepoint.name}` });
  }

  getTransactionIsolation(): int {
    return this.#isolation ?? { postgres: 2, mysql: 4, sqlite: 8 }[this.dialect];
  }

  setTransactionIsolation(level: int): void {
    if (!(level in ISOLATIONS)) throw new SQLException(`${level} is no isolation level.`);
    this.#isolation = level;
  }

  isReadOnly(): boolean {
    return this.#readOnly;
  }

  /** A hint, which JDBC lets a driver ignore. */
  setReadOnly(readOnly: boolean): void {
    this.#readOnly = readOnly;
  }

  getMetaData(): DatabaseMetaData {
    return new DatabaseMetaData(this.dialect, this.#url);
  }

  isValid(_timeout?: int): Promise<boolean> {
    return this.#database.execute("SELECT 1").then(
      () => true,
      () => false,
    );
  }

  isClosed(): boolean {
    return this.#closed;
  }

  /** What was not committed is rolled back. */
  async close(): Promise<void> {
    this.#closed = true;
    forgottenConnections.unregister(this);
    await overJdbc(() => this.#database.release());
  }

  #checkOpen(): void {
    if (this.#closed) throw new SQLException("The connection is closed.", "08003");
  }
}
