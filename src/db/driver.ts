import type { Address } from "./address.js";

export const ISOLATIONS = ["read uncommitted", "read committed", "repeatable read", "serializable"] as const;
export type Isolation = (typeof ISOLATIONS)[number];

/** The names are those of `java.sql.Types`. */
export type ColumnType =
  | "BOOLEAN"
  | "SMALLINT"
  | "INTEGER"
  | "BIGINT"
  | "REAL"
  | "DOUBLE"
  | "DECIMAL"
  | "VARCHAR"
  | "BLOB"
  | "DATE"
  | "TIME"
  | "TIMESTAMP"
  | "OTHER";

export interface Column {
  readonly name: string;
  readonly type: ColumnType;
  /** The database's own name for the type, in upper case; empty for an expression in SQLite. */
  readonly typeName: string;
  /** Empty where the database does not say. */
  readonly table: string;
}

/** A value as the database holds it: every integer is a bigint, and decimals and dates are text. */
export type StoredValue = null | boolean | bigint | number | string | Buffer;

export type Parameter = StoredValue | Date;

export interface Rows {
  /** Empty if the statement gives no result set. */
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly StoredValue[])[];
}

export interface StatementResult extends Rows {
  /** The rows that the statement matched, whether or not their values changed. */
  readonly updateCount: number;
  readonly generatedKeys: Rows | null;
}

export interface Statement {
  /** With the placeholders of its own dialect. */
  readonly sql: string;
  readonly parameters: readonly Parameter[];
  /** Whether to report an insert's keys; a list names the key columns. */
  readonly generatedKeys?: boolean | readonly string[] | undefined;
}

/** One physical connection. It is given one call at a time, and fails only with `DatabaseError`. */
export interface Link {
  readonly usable: boolean;
  run(statement: Statement): Promise<StatementResult>;
  begin(isolation: Isolation | undefined): Promise<void>;
  commit(): Promise<void>;
  rollback(): Promise<void>;
  /** An idle link must not keep the process alive. */
  setIdle(idle: boolean): void;
  /** Also while a call is under way, which then fails. What was not committed is lost. */
  close(): Promise<void>;
}

export interface Driver {
  open(): Promise<Link>;
  /** Called after the last link is closed. */
  dispose?(): void;
}

export type CreateDriver = (address: Address, timeout: number) => Driver;

/** Keys as SQLite and MySQL report them, which is as numbers without a column. */
export function keyRows(keys: readonly bigint[], wanted: Statement["generatedKeys"]): Rows {
  const name = (typeof wanted === "object" ? wanted[0] : undefined) ?? "GENERATED_KEY";
  return { columns: [{ name, type: "BIGINT", typeName: "BIGINT", table: "" }], rows: keys.map((key) => [key]) };
}
