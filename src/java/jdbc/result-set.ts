import type { Column, Rows, StoredValue } from "../../db/driver.js";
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
import { SourceTable, type Values } from "./source-table.js";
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
  readonly #query: string;
  #table: SourceTable | undefined;
  #wasNull = false;

  constructor({ columns, rows }: Rows, statement: Statement, query = "") {
    super(rows, statement);
    this.#query = query;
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

  /** Takes effect with `updateRow` or `insertRow`. */
  updateObject(column: ColumnName, value: unknown): void {
    this.changes.set(typeof column === "number" ? column : this.findColumn(column), value);
  }

  cancelRowUpdates(): void {
    this.changes.clear();
  }

  async updateRow(): Promise<void> {
    if (this.changes.size === 0) return;
    const table = await this.#source();
    const key = await table.update(this.#keyIn(table), this.#takeChanges(table));
    this.replaceRow(await this.#readAgain(table, key));
  }

  /** The new row becomes the last, with its generated key and its defaults. */
  async insertRow(): Promise<void> {
    const table = await this.#source();
    this.appendRow(await this.#readAgain(table, await table.insert(this.#takeChanges(table))));
  }

  async deleteRow(): Promise<void> {
    const table = await this.#source();
    await table.delete(this.#keyIn(table));
    this.dropRow();
  }

  async refreshRow(): Promise<void> {
    const table = await this.#source();
    this.replaceRow(await this.#readAgain(table, this.#keyIn(table)));
  }

  async #source(): Promise<SourceTable> {
    this.#table ??= await SourceTable.of(this.#query, this.getStatement().getConnection());
    return this.#table;
  }

  #keyIn({ keyColumns }: SourceTable): Values {
    return new Map(keyColumns.map((name) => [name, this.currentRow()[this.findColumn(name) - 1]]));
  }

  /** A key column is spelt as the table spells it, whatever the query did. */
  #takeChanges({ keyColumns }: SourceTable): Values {
    const nameAt = (position: int): string => {
      const { name } = columnAt(this.#columns, position);
      return keyColumns.find((key) => key.toLowerCase() === name.toLowerCase()) ?? name;
    };
    const values = new Map(Array.from(this.changes, ([position, value]) => [nameAt(position), value]));
    this.changes.clear();
    return values;
  }

  async #readAgain(table: SourceTable, key: Values): Promise<readonly StoredValue[]> {
    const fresh = await table.read(
      this.#columns.map(({ name }) => name),
      key,
    );
    fresh.next();
    return fresh.currentRow();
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
