import { asError } from "../../values/exceptions.js";
import { DatabaseError, SqlState } from "../errors.js";

const BUSY = 5;
const CONSTRAINT = 19;

/** By SQLite's extended result code. */
const STATES = new Map<number, string>([
  [787, SqlState.foreignKey],
  [1299, SqlState.notNull],
  [1555, SqlState.unique],
  [2067, SqlState.unique],
]);

function extendedCode(error: unknown): number {
  return error instanceof Error && "rawCode" in error ? Number(error.rawCode ?? 0) : 0;
}

export function isBusy(error: unknown): boolean {
  return (extendedCode(error) & 0xff) === BUSY;
}

export function sqliteError(cause: unknown, timeout: number): DatabaseError {
  if (cause instanceof DatabaseError) return cause;
  const vendorCode = extendedCode(cause) & 0xff;
  if (vendorCode === BUSY) {
    const message = `The database stayed locked for ${timeout} ms by a transaction on another connection.`;
    return new DatabaseError(message, { sqlState: SqlState.lockTimeout, vendorCode, cause });
  }
  const sqlState =
    STATES.get(extendedCode(cause)) ?? (vendorCode === CONSTRAINT ? SqlState.constraint : SqlState.general);
  return new DatabaseError(asError(cause).message, { sqlState, vendorCode, cause });
}
