import type { Dialect } from "./address.js";
import { toParameter } from "./column-values.js";
import { ISOLATIONS, type Isolation, type Link, type Statement, type StatementResult } from "./driver.js";
import { DatabaseError, SqlState } from "./errors.js";
import { withNativePlaceholders } from "./sql-text.js";

export type ExecuteOptions = Pick<Statement, "generatedKeys">;

/** The pool must know of every open transaction, also of one that was begun in SQL. */
const TRANSACTION_STATEMENTS = [
  [/^\s*(BEGIN(\s+(DEFERRED|IMMEDIATE|EXCLUSIVE))?(\s+(WORK|TRANSACTION))?|START\s+TRANSACTION)[\s;]*$/i, "begin"],
  [/^\s*(COMMIT|END)(\s+(WORK|TRANSACTION))?[\s;]*$/i, "commit"],
  [/^\s*ROLLBACK(\s+(WORK|TRANSACTION))?[\s;]*$/i, "rollback"],
] as const;

/** A connection on loan from a data source, until `release()`. Its calls run in the order in which they were made. */
export class Connection {
  readonly dialect: Dialect;
  readonly #link: Link;
  readonly #giveBack: (link: Link) => void;
  #lastCall: Promise<unknown> = Promise.resolve();
  #callsUnderWay = 0;
  #inTransaction = false;
  #released = false;

  /** @internal */
  constructor(dialect: Dialect, link: Link, giveBack: (link: Link) => void) {
    this.dialect = dialect;
    this.#link = link;
    this.#giveBack = giveBack;
  }

  get inTransaction(): boolean {
    return this.#inTransaction;
  }

  /** Runs one statement, whose placeholders are `?` on every database. */
  async execute(sql: string, parameters: readonly unknown[] = [], options?: ExecuteOptions): Promise<StatementResult> {
    const native = withNativePlaceholders(sql, this.dialect);
    if (native.count !== parameters.length) {
      const message = `The statement has ${native.count} placeholders but was given ${parameters.length} parameters.`;
      throw new DatabaseError(message, { sqlState: SqlState.wrongParameters });
    }
    return this.executeNative(native.sql, parameters, options);
  }

  /** @internal Runs one statement as it is, with the database's own placeholders. */
  async executeNative(sql: string, values: readonly unknown[], options?: ExecuteOptions): Promise<StatementResult> {
    const [, method] = TRANSACTION_STATEMENTS.find(([pattern]) => pattern.test(sql)) ?? [];
    if (method) {
      await this[method]();
      return { columns: [], rows: [], updateCount: 0, generatedKeys: null };
    }
    const statement = { sql, parameters: Array.from(values, toParameter), ...options };
    return this.#inTurn(() => this.#link.run(statement));
  }

  async begin(isolation?: Isolation): Promise<void> {
    if (this.#inTransaction) {
      throw new DatabaseError("A transaction is open already.", { sqlState: SqlState.transactionState });
    }
    // The level becomes part of a statement.
    if (isolation !== undefined && !ISOLATIONS.includes(isolation)) {
      const message = `"${isolation}" is no isolation level. Use one of: ${ISOLATIONS.join(", ")}.`;
      throw new DatabaseError(message, { sqlState: SqlState.transactionState });
    }
    this.#inTransaction = true;
    await this.#inTurn(() => this.#link.begin(isolation));
  }

  /** If the commit fails, the transaction is rolled back. */
  async commit(): Promise<void> {
    if (!this.#inTransaction) return;
    try {
      await this.#inTurn(() => this.#link.commit());
      this.#inTransaction = false;
    } finally {
      await this.rollback();
    }
  }

  async rollback(): Promise<void> {
    if (!this.#inTransaction) return;
    this.#inTransaction = false;
    // Hanging up undoes the transaction just as well, and the caller has a better error to report than this one.
    await this.#inTurn(() => this.#link.rollback().catch(() => this.#link.close()));
  }

  /** Gives the connection back. An open transaction is rolled back, and a statement still running is given up. */
  async release(): Promise<void> {
    if (this.#released) return;
    const cleanUp = this.#callsUnderWay > 0 ? this.#link.close() : this.rollback();
    this.#released = true;
    this.#inTransaction = false;
    await cleanUp;
    this.#giveBack(this.#link);
  }

  async #inTurn<T>(call: () => Promise<T>): Promise<T> {
    if (this.#released) {
      throw new DatabaseError("The connection has been released.", { sqlState: SqlState.connectionClosed });
    }
    this.#callsUnderWay++;
    const result = this.#lastCall.then(call).finally(() => this.#callsUnderWay--);
    this.#lastCall = result.catch(() => undefined);
    return result;
  }
}
