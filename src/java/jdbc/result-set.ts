import type { Column, Rows } from "../../db/driver.js";
import type { BigDecimal } from "../../values/big-decimal.js";
import type { byte, double, float, int, long, short } from "../../values/java-types.js";
import type { SqlDate, Time, Timestamp } from "../dates/sql-dates.js";
import type { InputStream } from "../io/input-streams.js";
import type { Reader } from "../io/readers.js";
import { bytesOf } from "../lang/bytes.js";
import type { JavaClass } from "../lang/class-of.js";
import * as read from "./column-readers.js";
import { SQLException } from "./exceptions.js";
import { Blob, Clob } from "./large-objects.js";
import { columnAt, ResultSetMetaData } from "./metadata.js";
import { RowCursor } from "./row-cursor.js";
import type { Statement } from "./statement.js";

/** A position, counted from 1, or a label in any letter case. */
type ColumnName = int | string;

export class ResultSet extends RowCursor {
  static readonly TYPE_FORWARD_ONLY = 1003;
  static readonly TYPE_SCROLL_INSENSITIVE = 1004;
  static readonly TYPE_SCROLL_SENSITIVE = 1005;
  static readonly CONCUR_READ_ONLY = 1007;
  static readonly CONCUR_UPDATABLE = 1008;

  readonly #columns: readonly Column[];
  readonly #positions = new Map<string, int>();
  readonly #dialect: string;
  #wasNull = false;

  constructor({ columns, rows }: Rows, statement: Statement) {
    super(rows, statement);
    this.#columns = columns;
    this.#dialect = statement.getConnection().dialect;
    // The first of several columns with one label wins. MySQL also answers to `table.column`.
    for (const [index, { name, table }] of [...columns.entries()].reverse()) {
      this.#positions.set(name.toLowerCase(), index + 1).set(`${table}.${name}`.toLowerCase(), index + 1);
    }
  }

  getMetaData(): ResultSetMetaData {
    return new ResultSetMetaData(this.#columns);
  }

  findColumn(label: string): int {
    const position =
      this.#positions.get(label.toLowerCase()) ?? this.#positions.get(label.toLowerCase().replace(/^\w+\./, ""));
    if (position !== undefined) return position;
    const names = this.#columns.map(({ name }) => name).join(", ");
    throw new SQLException(`There is no column "${label}". The result has: ${names}.`, "42S22");
  }

  wasNull(): boolean {
    return this.#wasNull;
  }

  getObject(column: ColumnName): unknown {
    return this.#read(column, read.objectIn);
  }

  getObjectAs(column: ColumnName, type: JavaClass): unknown {
    return this.#read(column, read.readerFor(type));
  }

  getString(column: ColumnName): string | null {
    return this.#read(column, read.textIn);
  }

  getBoolean(column: ColumnName): boolean {
    return this.#read(column, read.booleanIn) ?? false;
  }

  getByte(column: ColumnName): byte {
    return Number(this.#whole(column, 8));
  }

  getShort(column: ColumnName): short {
    return Number(this.#whole(column, 16));
  }

  getInt(column: ColumnName): int {
    return Number(this.#whole(column, 32));
  }

  getLong(column: ColumnName): long {
    return this.#whole(column, 64);
  }

  getFloat(column: ColumnName): float {
    return Math.fround(this.getDouble(column));
  }

  getDouble(column: ColumnName): double {
    return this.#read(column, read.doubleIn) ?? 0;
  }

  getBigDecimal(column: ColumnName): BigDecimal | null {
    return this.#read(column, read.decimalIn);
  }

  getDate(column: ColumnName): SqlDate | null {
    return this.#read(column, read.dateIn);
  }

  getTime(column: ColumnName): Time | null {
    return this.#read(column, read.timeIn);
  }

  getTimestamp(column: ColumnName): Timestamp | null {
    return this.#read(column, read.timestampIn);
  }

  getBytes(column: ColumnName): byte[] | null {
    return this.#read(column, (cell) => bytesOf(read.bufferIn(cell)));
  }

  getBlob(column: ColumnName): Blob | null {
    return this.#read(column, (cell) => new Blob(read.bufferIn(cell)));
  }

  getClob(column: ColumnName): Clob | null {
    return this.#read(column, (cell) => new Clob(read.textIn(cell)));
  }

  getBinaryStream(column: ColumnName): InputStream | null {
    return this.getBlob(column)?.getBinaryStream() ?? null;
  }

  getCharacterStream(column: ColumnName): Reader | null {
    return this.getClob(column)?.getCharacterStream() ?? null;
  }

  #whole(column: ColumnName, bits: int): long {
    return this.#read(column, (cell) => read.wholeIn(cell, bits)) ?? 0n;
  }

  #read<T>(name: ColumnName, convert: (cell: read.Cell) => T): T | null {
    const position = typeof name === "number" ? name : this.findColumn(name);
    const column = columnAt(this.#columns, position);
    const value = this.currentRow()[position - 1] ?? null;
    this.#wasNull = value === null;
    return value === null ? null : convert({ value, column, dialect: this.#dialect });
  }
}
