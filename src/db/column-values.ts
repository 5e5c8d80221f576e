import { BigDecimal, RoundingMode } from "../values/big-decimal.js";
import { JavaDouble } from "../values/floating-point.js";
import type { Column, ColumnType, Parameter, Rows, StoredValue } from "./driver.js";
import { DatabaseError, SqlState } from "./errors.js";

type Reader = (value: bigint | number | string, column: Column) => unknown;

/** SQLite keeps any value in any column, so a reader leaves alone what does not fit. */
const READERS: Partial<Record<ColumnType, Reader>> = {
  BOOLEAN: (value) => (typeof value === "bigint" ? value !== 0n : value),
  SMALLINT: narrowed,
  INTEGER: narrowed,
  OTHER: narrowed,
  DECIMAL: decimalOf,
  DATE: dateOf,
  TIMESTAMP: dateOf,
};

/** The value that a column's type stands for in an application, the same on every database. */
function typedValue(column: Column, value: StoredValue): unknown {
  if (typeof value === "object" || typeof value === "boolean") return value;
  return READERS[column.type]?.(value, column) ?? value;
}

export function rowObjects({ columns, rows }: Rows): Record<string, unknown>[] {
  return rows.map((row) =>
    Object.fromEntries(columns.map((column, index) => [column.name, typedValue(column, row[index] ?? null)])),
  );
}

function narrowed(value: bigint | number | string): unknown {
  return typeof value === "bigint" && Number.isSafeInteger(Number(value)) ? Number(value) : value;
}

function decimalOf(value: bigint | number | string, { typeName }: Column): unknown {
  if (value === "" || !Number.isFinite(Number(value))) return value;
  const decimal = new BigDecimal(String(value));
  // SQLite forgets trailing zeros, and only it leaves the scale in the type's name.
  const scale = /,\s*(\d+)\s*\)/.exec(typeName)?.[1];
  return scale === undefined ? decimal : decimal.setScale(Number(scale), RoundingMode.HALF_UP);
}

const TIMESTAMP = /^(\d{4}-\d\d-\d\d)(?:[ T](\d\d:\d\d(?::\d\d(?:\.\d+)?)?))?(Z|[+-]\d\d(?::\d\d)?)?$/;

/** Text without a zone is UTC. A number is milliseconds, which is how SQLite's JDBC driver stores dates. */
function dateOf(value: bigint | number | string): unknown {
  if (typeof value !== "string") return new Date(Number(value));
  const [, day, time = "00:00", zone = "Z"] = TIMESTAMP.exec(value) ?? [];
  const date = new Date(`${day}T${time}${zone.length === 3 ? `${zone}:00` : zone}`);
  return day === undefined || Number.isNaN(date.getTime()) ? value : date;
}

/** UTC, without the parts that are zero, so that in SQLite it equals a date written as `'2024-05-01'`. */
export function timestampText(date: Date): string {
  return date
    .toISOString()
    .replace("T", " ")
    .replace(/(?: 00:00:00)?\.000Z$|Z$/, "");
}

/** Nothing else may reach a driver: libsql ends the process when it meets a value that it does not know. */
export function toParameter(value: unknown, index: number): Parameter {
  if (value === null || value === undefined) return null;
  if (typeof value === "string" || typeof value === "number") return value;
  if (typeof value === "bigint" || typeof value === "boolean") return value;
  if (value instanceof Date && !Number.isNaN(value.getTime())) return value;
  if (value instanceof BigDecimal) return value.toPlainString();
  if (value instanceof JavaDouble) return value.value;
  if (ArrayBuffer.isView(value)) return Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  const kind = value instanceof Date ? "an invalid date" : `of type ${Object(value).constructor?.name ?? "Object"}`;
  throw new DatabaseError(
    `Parameter ${index + 1} is ${kind}. Pass text, a number, a bigint, a boolean, a Date, a BigDecimal, bytes or null.`,
    { sqlState: SqlState.wrongParameters },
  );
}
