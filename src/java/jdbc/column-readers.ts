import type { Column, StoredValue } from "../../db/driver.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import type { long } from "../../values/java-types.js";
import { toText } from "../../values/to-text.js";
import { SqlDate, Time, Timestamp } from "../dates/sql-dates.js";
import { bytesOf } from "../lang/bytes.js";
import type { JavaClass } from "../lang/class-of.js";
import { className } from "../language/classes.js";
import { LocalDateTime } from "../time/local.js";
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
  if (typeof value === "number" && dialect === "sqlite") return sqliteReal(value);
  if (typeof value === "number" && dialect !== "postgres") return toText(floatingIn(value, column));
  return value.toString();
}

function sqliteReal(value: number): string {
  const text = String(Number(value.toPrecision(15)));
  return /^-?\d+$/.test(text) ? `${text}.0` : text;
}

export function decimalIn(cell: Cell): BigDecimal {
  const { value, dialect } = cell;
  if (typeof value === "boolean") return new BigDecimal(Number(value));
  const [, number, rest] = LEADING_NUMBER.exec(textIn(cell)) ?? [];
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
  const date = new SqlDate(timestampIn(cell));
  return cell.dialect === "sqlite" ? date : SqlDate.valueOf(date.toString());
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

const BY_CLASS: Readonly<Record<string, (cell: Cell) => unknown>> = {
  "java.lang.String": textIn,
  "java.lang.Boolean": booleanIn,
  "java.lang.Integer": (cell) => Number(wholeIn(cell, 32)),
  "java.lang.Long": (cell) => wholeIn(cell, 64),
  "java.lang.Double": (cell) => new JavaDouble(doubleIn(cell)),
  "java.math.BigDecimal": decimalIn,
  "java.sql.Date": dateIn,
  "java.sql.Time": timeIn,
  "java.sql.Timestamp": timestampIn,
  "java.time.LocalDate": (cell) => LocalDateTime.ofDate(timestampIn(cell)).toLocalDate(),
  "java.time.LocalTime": (cell) => LocalDateTime.ofDate(timestampIn(cell)).toLocalTime(),
  "java.time.LocalDateTime": (cell) => LocalDateTime.ofDate(timestampIn(cell)),
};

export function readerFor(type: JavaClass): (cell: Cell) => unknown {
  return BY_CLASS[className(type)] ?? ((cell) => refuse(cell, `a ${className(type)}`));
}

function floatingIn(value: number, { type }: Column): JavaDouble {
  return type === "REAL" ? new JavaFloat(value) : new JavaDouble(value);
}

function refuse({ value, column }: Cell, wanted: string): never {
  throw new SQLException(`The value "${value}" of the column ${column.name} is not ${wanted}.`, "22018");
}
