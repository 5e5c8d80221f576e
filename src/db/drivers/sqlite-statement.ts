import type Libsql from "libsql";
import { timestampText } from "../column-values.js";
import {
  type Column,
  type ColumnType,
  keyRows,
  type Parameter,
  type Statement,
  type StatementResult,
  type StoredValue,
} from "../driver.js";
import { DatabaseError, SqlState } from "../errors.js";
import { codeOf } from "../sql-text.js";

/** SQLite takes any name for a type. The first pattern that fits decides. */
const TYPES: readonly (readonly [RegExp, ColumnType])[] = [
  [/^BOOL|^BIT\b/, "BOOLEAN"],
  [/BIG ?INT|^INT8/, "BIGINT"],
  [/SMALLINT|TINYINT|^INT2/, "SMALLINT"],
  [/INT|SERIAL/, "INTEGER"],
  [/CHAR|CLOB|TEXT/, "VARCHAR"],
  [/BLOB|BINARY|BYTEA/, "BLOB"],
  [/REAL|FLOA|DOUB/, "DOUBLE"],
  [/^DEC|^NUMERIC/, "DECIMAL"],
  [/^TIMESTAMP|^DATETIME/, "TIMESTAMP"],
  [/^DATE/, "DATE"],
  [/^TIME/, "TIME"],
];

const CHANGES_ROWS = /^\s*(?:WITH\b[\s\S]*\b)?(?:INSERT|UPDATE|DELETE|REPLACE(?!\s*\())\b/i;
const CHANGES_MORE = /^\s*(?:CREATE|DROP|ALTER|ANALYZE|REINDEX|SAVEPOINT|PRAGMA\s+user_version\s*=)/i;
const QUERY = /^\s*(?:SELECT|WITH|VALUES)\b/i;
const TRIGGER = /^\s*CREATE\s+(?:TEMP\w*\s+)?TRIGGER\b/i;

export class SqliteStatement {
  /** Whether it needs the write lock. */
  readonly locks: boolean;
  readonly reusable: boolean;
  readonly #changesRows: boolean;
  readonly #prepared: Libsql.Statement<unknown[]>;

  constructor(database: Libsql.Database, sql: string) {
    const code = codeOf(sql, "sqlite");
    // SQLite would run the first statement and drop the others without a word.
    if (!/[^\s;]/.test(code) || (/;\s*[^\s;]/.test(code) && !TRIGGER.test(code))) {
      throw new DatabaseError("Give exactly one SQL statement at a time.", { sqlState: SqlState.general });
    }
    this.#changesRows = CHANGES_ROWS.test(code);
    this.locks = this.#changesRows || CHANGES_MORE.test(code);
    this.reusable = this.#changesRows || QUERY.test(code);
    this.#prepared = database.prepare(sql).safeIntegers();
    if (this.#prepared.columns().length > 0) this.#prepared.raw();
  }

  run({ parameters, generatedKeys }: Statement): StatementResult {
    const values = parameters.map(toStored);
    if (this.#prepared.columns().length > 0) {
      const rows = this.#prepared.all(values) as StoredValue[][];
      const columns = this.#prepared.columns().map(toColumn);
      return { columns, rows, updateCount: this.#changesRows ? rows.length : 0, generatedKeys: null };
    }
    const { changes, lastInsertRowid } = this.#prepared.run(values);
    const updateCount = this.#changesRows ? changes : 0;
    const keys = generatedKeys ? keyRows(updateCount > 0 ? [BigInt(lastInsertRowid)] : [], generatedKeys) : null;
    return { columns: [], rows: [], updateCount, generatedKeys: keys };
  }
}

function toStored(value: Parameter): StoredValue {
  if (value instanceof Date) return timestampText(value);
  // A number would be bound as a real, and 7 would be stored in a text column as "7.0".
  if (typeof value === "boolean" || (typeof value === "number" && Number.isSafeInteger(value))) return BigInt(value);
  return value;
}

function toColumn({ name, type, table }: Libsql.ColumnDefinition): Column {
  const typeName = type?.toUpperCase() ?? "";
  return {
    name,
    typeName,
    type: TYPES.find(([pattern]) => pattern.test(typeName))?.[1] ?? "OTHER",
    table: table ?? "",
  };
}
