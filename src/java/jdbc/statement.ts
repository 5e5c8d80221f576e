import type { ExecuteOptions } from "../../db/connection.js";
import type { Rows, StatementResult } from "../../db/driver.js";
import type { int } from "../../values/java-types.js";
import { AutoCloseable } from "../lang/interfaces.js";
import type { Connection } from "./connection.js";
import { BatchUpdateException, SQLException } from "./exceptions.js";
import { ResultSet } from "./result-set.js";

/** `RETURN_GENERATED_KEYS`, or the key columns by name or by position. */
export type KeysWanted = int | readonly string[] | readonly int[] | undefined;

export interface Call extends ExecuteOptions {
  readonly sql: string;
  /** Absent for plain SQL, in which a question mark is no placeholder. */
  readonly parameters?: readonly unknown[];
}

const NO_ROWS: Rows = { columns: [], rows: [] };

export class Statement extends AutoCloseable {
  static readonly RETURN_GENERATED_KEYS = 1;
  static readonly NO_GENERATED_KEYS = 2;
  static readonly SUCCESS_NO_INFO = -2;
  static readonly EXECUTE_FAILED = -3;

  readonly #connection: Connection;
  #batch: Call[] = [];
  #resultSet: ResultSet | null = null;
  #updateCount = -1;
  #keys = NO_ROWS;
  #maxRows = 0;
  #closed = false;

  constructor(connection: Connection) {
    super();
    this.#connection = connection;
  }

  /** True if the statement gave a result set. */
  async execute(sql?: string, keys?: KeysWanted): Promise<boolean> {
    await this.#run(this.callFor(sql, keys));
    return this.#resultSet !== null;
  }

  async executeQuery(sql?: string): Promise<ResultSet> {
    await this.execute(sql);
    if (this.#resultSet === null) throw new SQLException("The statement gave no result set.", "02000");
    return this.#resultSet;
  }

  async executeUpdate(sql?: string, keys?: KeysWanted): Promise<int> {
    return (await this.#run(this.callFor(sql, keys))).updateCount;
  }

  addBatch(sql?: string): void {
    this.#batch.push(this.callFor(sql));
  }

  clearBatch(): void {
    this.#batch = [];
  }

  /** Stops at the first failure. */
  async executeBatch(): Promise<int[]> {
    const counts: int[] = [];
    const keys: Rows[] = [];
    try {
      for (const call of this.#batch.splice(0)) {
        counts.push((await this.#run(call)).updateCount);
        keys.push(this.#keys);
      }
    } catch (error) {
      throw error instanceof SQLException ? new BatchUpdateException(error, counts) : error;
    }
    this.#keys = { columns: this.#keys.columns, rows: keys.flatMap(({ rows }) => rows) };
    return counts;
  }

  getResultSet(): ResultSet | null {
    return this.#resultSet;
  }

  getUpdateCount(): int {
    return this.#updateCount;
  }

  getMoreResults(): boolean {
    this.#forgetResult();
    return false;
  }

  getGeneratedKeys(): ResultSet {
    return new ResultSet(this.#keys, this);
  }

  getMaxRows(): int {
    return this.#maxRows;
  }

  setMaxRows(count: int): void {
    if (count < 0) throw new SQLException("The maximum number of rows must not be negative.");
    this.#maxRows = count;
  }

  getConnection(): Connection {
    return this.#connection;
  }

  isClosed(): boolean {
    return this.#closed || this.#connection.isClosed();
  }

  close(): void {
    this.#closed = true;
  }

  protected callFor(sql: string | undefined, keys?: KeysWanted): Call {
    if (sql === undefined || sql === null) throw new SQLException("The statement has no SQL.");
    const named = typeof keys === "object" && keys.every((key) => typeof key === "string");
    const asked = typeof keys === "object" || keys === Statement.RETURN_GENERATED_KEYS;
    // Only PostgreSQL must be asked. Old code relies on the others reporting keys anyway.
    return {
      sql,
      generatedKeys: named ? (keys as readonly string[]) : asked || this.#connection.dialect !== "postgres",
    };
  }

  protected send(call: Call): Promise<StatementResult> {
    return this.#connection.run(call);
  }

  async #run(call: Call): Promise<StatementResult> {
    if (this.#closed) throw new SQLException("The statement is closed.", "HY010");
    this.#forgetResult();
    const result = await this.send(call);
    const { columns, rows } = result;
    if (columns.length === 0) this.#updateCount = result.updateCount;
    else this.#resultSet = new ResultSet({ columns, rows: rows.slice(0, this.#maxRows || undefined) }, this, call.sql);
    this.#keys = result.generatedKeys ?? NO_ROWS;
    return result;
  }

  #forgetResult(): void {
    this.#resultSet?.close();
    this.#resultSet = null;
    this.#updateCount = -1;
  }
}
