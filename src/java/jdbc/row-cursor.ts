import type { Rows, StoredValue } from "../../db/driver.js";
import type { int } from "../../values/java-types.js";
import { AutoCloseable } from "../lang/interfaces.js";
import { SQLException } from "./exceptions.js";
import type { Statement } from "./statement.js";

/** The moves of a result set. All rows are in memory, so every result set can scroll. */
export class RowCursor extends AutoCloseable {
  #rows: Rows["rows"];
  readonly #statement: Statement;
  /** From 0, before the first row, to one beyond the last. */
  #position = 0;
  #closed = false;
  /** What `updateObject` was given since the last move, by the position of the column. */
  protected readonly changes = new Map<int, unknown>();

  constructor(rows: Rows["rows"], statement: Statement) {
    super();
    this.#rows = rows;
    this.#statement = statement;
  }

  next(): boolean {
    return this.relative(1);
  }

  previous(): boolean {
    return this.relative(-1);
  }

  first(): boolean {
    return this.absolute(1);
  }

  last(): boolean {
    return this.absolute(-1);
  }

  beforeFirst(): void {
    this.#moveTo(0);
  }

  afterLast(): void {
    this.#moveTo(this.#rows.length + 1);
  }

  /** A negative row counts from the end. */
  absolute(row: int): boolean {
    return this.#moveTo(row < 0 ? this.#rows.length + 1 + row : row);
  }

  relative(rows: int): boolean {
    return this.#moveTo(this.#position + rows);
  }

  getRow(): int {
    return this.#position > this.#rows.length ? 0 : this.#position;
  }

  isBeforeFirst(): boolean {
    return this.#rows.length > 0 && this.#position === 0;
  }

  isAfterLast(): boolean {
    return this.#rows.length > 0 && this.#position > this.#rows.length;
  }

  isFirst(): boolean {
    return this.getRow() === 1;
  }

  isLast(): boolean {
    return this.#rows.length > 0 && this.#position === this.#rows.length;
  }

  getStatement(): Statement {
    return this.#statement;
  }

  isClosed(): boolean {
    return this.#closed || this.#statement.isClosed();
  }

  close(): void {
    this.#closed = true;
  }

  protected currentRow(): readonly StoredValue[] {
    this.#checkOpen();
    const row = this.#rows[this.#position - 1];
    if (row) return row;
    throw new SQLException(this.#position === 0 ? "Before start of result set" : "After end of result set", "24000");
  }

  protected replaceRow(row: readonly StoredValue[]): void {
    this.#rows = this.#rows.with(this.#position - 1, row);
  }

  protected appendRow(row: readonly StoredValue[]): void {
    this.#rows = [...this.#rows, row];
  }

  /** Steps back, so that `next` comes to the row that followed. */
  protected dropRow(): void {
    this.#rows = this.#rows.toSpliced(this.#position - 1, 1);
    this.previous();
  }

  #moveTo(position: int): boolean {
    this.#checkOpen();
    if (this.changes.size > 0) this.changes.clear();
    this.#position = Math.max(0, Math.min(position, this.#rows.length + 1));
    return this.getRow() > 0;
  }

  #checkOpen(): void {
    if (this.isClosed()) throw new SQLException("The result set is closed.", "24000");
  }
}
