import { typedValue } from "../../db/column-values.js";
import type { Column, StoredValue } from "../../db/driver.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import type { long } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { SqlDate, Time, Timestamp } from "../dates/sql-dates.js";
import { bytesOf } from "../lang/bytes.js";
import { SQLException } from "./exceptions.js";

/** A value that is not NULL, and where it came from. */
export interface Cell {
  readonly value: NonNullable<StoredValue>;
  readonly column: Column;
  readonly dialect: string;
}

const DATE_AND_TIME = /^(\d{4}-\d\d-\d\d)?[ T]?(?:(\d\d:\d\d)(:\d\d(?:\.\d{1,9})?)?)?(Z|[+-]\d\d(?::\d\d)?)?$/;
const LEADING_NUMBER = /^\s*([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)\s*(.*)/is;

export function textIn({ value, column, dialect }: Cell): string {
  if (typeof value === "boolean") return value ? "t" : "f";
  if (column.type === "DECIMAL") return decimalIn({ value, column, dialect }).toPlainString();
  if (typeof value === "number" && dialect !== "postgres") return toText(floatingIn(value, column));
  return value.toString();
}

export function decimalIn(cell: Cell): BigDecimal {
  const { value, column, dialect } = cell;
  const typed = typedValue(column, value);
  if (typed instanceof BigDecimal) return typed;
  if (typeof value === "boolean") return new BigDecimal(Number(value));
  const [, number, rest] = LEADING_NUMBER.exec(value.toString()) ?? [];
  // SQLite takes whatever number a text begins with, and MySQL takes an empty text for zero.
  const isTolerated = dialect === "sqlite" || (dialect === "mysql" && value === "");
  return rest === "" || isTolerated ? new BigDecimal(number ?? "0") : refuse(cell, "a number");
}

export function wholeIn(cell: Cell, bits: number): long {
  const whole = typeof cell.value === "bigint" ? cell.value : decimalIn(cell).toBigInteger();
  const narrowed = BigInt.asIntN(bits, whole);
  return narrowed === whole || cell.dialect === "sqlite" ? narrowed : refuse(cell, `a number of ${bits} bits`);
}

export function doubleIn(cell: Cell): number {
  return typeof cell.value === "number" ? cell.value : decimalIn(cell).doubleValue();
}

export function booleanIn(cell: Cell): boolean {
  const { value } = cell;
  if (Buffer.isBuffer(value)) return value.some((byte) => byte !== 0);
  if (cell.dialect !== "sqlite" && /^\s*(t|true|y|yes|on)\s*$/i.test(String(value))) return true;
  return !/^\s*(f|false|n|no|off)\s*$/i.test(String(value)) && doubleIn(cell) !== 0;
}

export function bufferIn(cell: Cell): Buffer {
  return Buffer.isBuffer(cell.value) ? cell.value : Buffer.from(textIn(cell));
}

/** Text without a zone is local time, as it is to JDBC. A number is milliseconds, as SQLite's driver stores dates. */
export function timestampIn(cell: Cell): Timestamp {
  if (typeof cell.value === "bigint" || typeof cell.value === "number") return new Timestamp(cell.value);
  const [whole, day = "1970-01-01", minute = "00:00", second = ":00", zone] =
    DATE_AND_TIME.exec(String(cell.value)) ?? [];
  if (!whole || day.includes("-00")) return refuse(cell, "a date");
  const local = Timestamp.valueOf(`${day} ${minute}${second}`);
  if (zone === undefined) return local;
  return new Timestamp(
    Date.parse(`${day}T${minute}${second.slice(0, 3)}${zone.length === 3 ? `${zone}:00` : zone}`),
  ).withNanos(local.getNanos());
}

export function dateIn(cell: Cell): SqlDate {
  return SqlDate.valueOf(new SqlDate(timestampIn(cell)).toString());
}

export function timeIn(cell: Cell): Time {
  return Time.valueOf(new Time(timestampIn(cell)).toString());
}

/** The class that a driver chooses for the column's type; SQLite's goes by the value. */
export function objectIn(cell: Cell): unknown {
  const { value, column, dialect } = cell;
  if (Buffer.isBuffer(value)) return bytesOf(value);
  const type = dialect === "sqlite" ? "OTHER" : column.type;
  if (type === "BOOLEAN") return booleanIn(cell);
  if (type === "DECIMAL") return decimalIn(cell);
  if (type === "DATE") return dateIn(cell);
  if (type === "TIME") return timeIn(cell);
  if (type === "TIMESTAMP") return timestampIn(cell);
  if (typeof value === "number") return floatingIn(value, { ...column, type });
  return typeof value === "bigint" && type !== "BIGINT" && value === BigInt.asIntN(32, value) ? Number(value) : value;
}

function floatingIn(value: number, { type }: Column): JavaDouble {
  return type === "REAL" ? new JavaFloat(value) : new JavaDouble(value);
}

function refuse({ value, column }: Cell, wanted: string): never {
  throw new SQLException(`The value "${value}" of the column ${column.name} is not ${wanted}.`, "22018");
}
