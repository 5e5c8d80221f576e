import type { BigDecimal } from "../../values/big-decimal.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import type { byte, double, float, int, long, short } from "../../values/java-types.js";
import { Markup } from "../../values/markup.js";
import { Calendar } from "../dates/calendar.js";
import { SqlDate, Time, Timestamp } from "../dates/sql-dates.js";
import { InputStream } from "../io/input-streams.js";
import { Reader } from "../io/readers.js";
import { BigInteger } from "../lang/big-integer.js";
import { bufferOf } from "../lang/bytes.js";
import { StringBuilder } from "../lang/string-builder.js";
import { JavaChar } from "../language/boxes.js";
import { Enum } from "../language/enums.js";
import { LocalDate, LocalDateTime, LocalTime } from "../time/local.js";
import { UUID } from "../util/uuid.js";
import type { Connection } from "./connection.js";
import { SQLException } from "./exceptions.js";
import { Blob, Clob } from "./large-objects.js";
import { withParameterTypes } from "./parameter-types.js";
import { type Call, type KeysWanted, Statement } from "./statement.js";

const MOST_PARAMETERS = 65_535;
const SENT_AS_TEXT = [SqlDate, Time, LocalDate, LocalTime, BigInteger, JavaChar, StringBuilder, Markup, UUID, Enum];

export class PreparedStatement extends Statement {
  readonly #call: Call;
  #parameters: unknown[] = [];
  /** The same values, with their Java types. */
  #given: unknown[] = [];

  constructor(connection: Connection, sql: string, keys?: KeysWanted) {
    super(connection);
    this.#call = super.callFor(sql, keys);
  }

  /** Positions count from 1. */
  setObject(position: int, value: unknown, _sqlType?: int): void {
    if (position < 1 || position > MOST_PARAMETERS)
      throw new SQLException(`There is no parameter ${position}.`, "07009");
    this.#given[position - 1] = value;
    // SQLite has no dates. Its JDBC driver stores milliseconds, and so an existing database holds those.
    const asMillis = value instanceof Date && this.getConnection().dialect === "sqlite";
    this.#parameters[position - 1] = asMillis ? BigInt(value.getTime()) : parameterFrom(value);
  }

  setNull(position: int, _sqlType?: int): void {
    this.setObject(position, null);
  }

  setString(position: int, value: string | null): void {
    this.setObject(position, value);
  }

  setBoolean(position: int, value: boolean): void {
    this.setObject(position, value);
  }

  setInt(position: int, value: int | short | byte): void {
    this.setObject(position, value);
  }

  setLong(position: int, value: long): void {
    this.setObject(position, value);
  }

  setFloat(position: int, value: float): void {
    this.setObject(position, new JavaFloat(value));
  }

  setDouble(position: int, value: double): void {
    this.setObject(position, new JavaDouble(value));
  }

  setBigDecimal(position: int, value: BigDecimal | null): void {
    this.setObject(position, value);
  }

  setDate(position: int, value: SqlDate | null): void {
    this.setObject(position, value);
  }

  setTime(position: int, value: Time | null): void {
    this.setObject(position, value);
  }

  setTimestamp(position: int, value: Timestamp | null): void {
    this.setObject(position, value);
  }

  setBytes(position: int, value: readonly byte[] | null): void {
    this.setObject(position, value);
  }

  setBinaryStream(position: int, value: InputStream | null, length?: int | long): void {
    this.setObject(position, value?.readRest().subarray(0, length === undefined ? undefined : Number(length)));
  }

  setCharacterStream(position: int, value: Reader | null, length?: int | long): void {
    this.setObject(position, value?.readRest().slice(0, length === undefined ? undefined : Number(length)));
  }

  clearParameters(): void {
    this.#parameters = [];
    this.#given = [];
  }

  /** MySQL's driver lets a prepared statement run other SQL too. */
  protected override callFor(sql: string | undefined, keys?: KeysWanted): Call {
    if (sql !== undefined) return super.callFor(sql, keys);
    return this.bind(
      this.#call.sql,
      Array.from(this.#parameters, (_, index) => index + 1),
    );
  }

  protected isSet(position: int): boolean {
    return this.#parameters[position - 1] !== undefined;
  }

  /** A call whose placeholders stand for the parameters at these positions. */
  protected bind(sql: string, positions: readonly int[]): Call {
    const missing = positions.find((position) => !this.isSet(position));
    if (missing !== undefined) throw new SQLException(`No value specified for parameter ${missing}`, "07001");
    const pick = (values: readonly unknown[]): unknown[] => positions.map((position) => values[position - 1]);
    const typed = withParameterTypes(sql, pick(this.#given), this.getConnection().dialect);
    return { ...this.#call, sql: typed, parameters: pick(this.#parameters) };
  }

  override toString(): string {
    return this.#call.sql;
  }
}

/** Dates are sent as local time, as JDBC drivers send them. */
function parameterFrom(value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (typeof value !== "object") return value;
  if (SENT_AS_TEXT.some((type) => value instanceof type)) return value.toString();
  if (value instanceof LocalDateTime) return parameterFrom(value.toDate());
  if (value instanceof Calendar) return parameterFrom(value.getTime());
  if (value instanceof Date)
    return String(value instanceof Timestamp ? value : new Timestamp(value)).replace(/\.0$/, "");
  if (value instanceof JavaFloat) return Number(value.toString());
  if (value instanceof Blob || value instanceof Clob) return value.content;
  if (value instanceof InputStream || value instanceof Reader) return value.readRest();
  return Array.isArray(value) && value.every(Number.isInteger) ? bufferOf(value) : value;
}
