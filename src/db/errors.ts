import { RuntimeException } from "../values/exceptions.js";

interface Details {
  readonly sqlState: string;
  readonly vendorCode?: number;
  readonly cause?: unknown;
}

/** The SQL states that Kingpost reports on its own account. */
export const SqlState = {
  wrongParameters: "07001",
  cannotConnect: "08001",
  connectionClosed: "08003",
  connectionLost: "08006",
  constraint: "23000",
  notNull: "23502",
  foreignKey: "23503",
  unique: "23505",
  transactionState: "25000",
  rolledBack: "40000",
  lockTimeout: "55P03",
  general: "HY000",
} as const;

/** Whatever a database or its driver refuses, in one shape for all of them. */
export class DatabaseError extends RuntimeException {
  /** The standard five-character code: class 23 is a broken constraint, class 08 a database out of reach. */
  readonly sqlState: string;
  readonly vendorCode: number;

  constructor(message: string, { sqlState, vendorCode = 0, cause }: Details) {
    super(message, cause);
    this.sqlState = sqlState;
    this.vendorCode = vendorCode;
  }

  isUnavailable(): boolean {
    return this.sqlState.startsWith("08");
  }

  isDuplicate(): boolean {
    const MYSQL_DUPLICATE_ENTRY = 1062;
    return this.sqlState === SqlState.unique || this.vendorCode === MYSQL_DUPLICATE_ENTRY;
  }
}

/** A save of a record that someone else has changed or deleted since it was read. */
export class GhostUpdateError extends RuntimeException {
  constructor(message = "The record was changed or deleted by someone else.") {
    super(message);
  }
}
