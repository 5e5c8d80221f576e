import type { Connection } from "./connection.js";
import { DatabaseError, SqlState } from "./errors.js";

/** A transaction that the statements of one piece of work find by themselves. */
export class Transaction {
  #state: "open" | "committed" | "rolled back" = "open";
  #doomed = false;

  constructor(private readonly connection: Connection) {}

  /** Work that outlives a commit goes on alone. Work that outlives a rollback must not reach the database at all. */
  get committed(): boolean {
    return this.#state === "committed";
  }

  join(): Connection {
    if (this.#state === "open") return this.connection;
    throw rolledBack("The transaction that this statement belongs to has been rolled back.");
  }

  /** A part of the work failed, so the whole may not commit even if the error is caught. */
  doom(): void {
    this.#doomed = true;
  }

  async runPart<T>(work: () => Promise<T> | T): Promise<T> {
    try {
      return await work();
    } catch (error) {
      this.doom();
      throw error;
    }
  }

  async runWhole<T>(work: () => Promise<T> | T): Promise<T> {
    try {
      const result = await work();
      if (this.#doomed) throw rolledBack("The transaction was rolled back, because one nested in it had failed.");
      await this.connection.commit();
      this.#state = "committed";
      return result;
    } catch (error) {
      this.#state = "rolled back";
      throw error;
    }
  }
}

function rolledBack(message: string): DatabaseError {
  return new DatabaseError(message, { sqlState: SqlState.rolledBack });
}
