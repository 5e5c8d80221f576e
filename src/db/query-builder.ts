import {
  type CompiledQuery,
  type DatabaseConnection,
  type Driver,
  Kysely,
  MysqlAdapter,
  MysqlIntrospector,
  MysqlQueryCompiler,
  PostgresAdapter,
  PostgresIntrospector,
  PostgresQueryCompiler,
  type QueryResult,
  SqliteAdapter,
  SqliteIntrospector,
  SqliteQueryCompiler,
  type TransactionSettings,
} from "kysely";
import type { Dialect } from "./address.js";
import { rowObjects } from "./column-values.js";
import type { Connection } from "./connection.js";
import type { Transaction } from "./transaction.js";

const DIALECTS = {
  sqlite: { Adapter: SqliteAdapter, Compiler: SqliteQueryCompiler, Introspector: SqliteIntrospector },
  postgres: { Adapter: PostgresAdapter, Compiler: PostgresQueryCompiler, Introspector: PostgresIntrospector },
  mysql: { Adapter: MysqlAdapter, Compiler: MysqlQueryCompiler, Introspector: MysqlIntrospector },
};

/** A connection for the length of one query. */
export interface Loan {
  readonly connection: Connection;
  /** The transaction that it is in already, which is not the borrower's to end. */
  readonly transaction?: Transaction | undefined;
  release(): Promise<void>;
}

/** Kysely over Kingpost's own connections, so that it shares their pool, transactions, values and errors. */
export function createQueryBuilder<Schema>(dialect: Dialect, borrow: () => Promise<Loan>): Kysely<Schema> {
  const { Adapter, Compiler, Introspector } = DIALECTS[dialect];
  return new Kysely<Schema>({
    dialect: {
      createAdapter: () => new Adapter(),
      createQueryCompiler: () => new Compiler(),
      createIntrospector: (db) => new Introspector(db),
      createDriver: () => createDriver(borrow),
    },
  });
}

function createDriver(borrow: () => Promise<Loan>): Driver {
  return {
    init: async () => undefined,
    destroy: async () => undefined,
    acquireConnection: async () => new BorrowedConnection(await borrow()),
    beginTransaction: (borrowed: BorrowedConnection, settings) => borrowed.begin(settings),
    commitTransaction: (borrowed: BorrowedConnection) => borrowed.commit(),
    rollbackTransaction: (borrowed: BorrowedConnection) => borrowed.rollback(),
    releaseConnection: (borrowed: BorrowedConnection) => borrowed.release(),
  };
}

class BorrowedConnection implements DatabaseConnection {
  constructor(private readonly loan: Loan) {}

  async executeQuery<Row>({ sql, parameters, query }: CompiledQuery): Promise<QueryResult<Row>> {
    const { connection } = this.loan;
    const generatedKeys = query.kind === "InsertQueryNode" && connection.dialect !== "postgres";
    const result = await connection.executeNative(sql, parameters, { generatedKeys });
    const insertId = result.generatedKeys?.rows[0]?.[0];
    return {
      rows: rowObjects(result) as Row[],
      numAffectedRows: BigInt(result.updateCount),
      ...(typeof insertId === "bigint" && { insertId }),
    };
  }

  async *streamQuery<Row>(query: CompiledQuery): AsyncIterableIterator<QueryResult<Row>> {
    yield await this.executeQuery(query);
  }

  async begin({ isolationLevel, accessMode }: TransactionSettings): Promise<void> {
    if (accessMode === "read only") throw new RangeError("Read-only transactions are not supported.");
    if (this.loan.transaction) return;
    await this.loan.connection.begin(isolationLevel === "snapshot" ? "repeatable read" : isolationLevel);
  }

  async commit(): Promise<void> {
    if (!this.loan.transaction) await this.loan.connection.commit();
  }

  async rollback(): Promise<void> {
    if (this.loan.transaction) this.loan.transaction.doom();
    else await this.loan.connection.rollback();
  }

  release(): Promise<void> {
    return this.loan.release();
  }
}
