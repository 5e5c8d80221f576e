import { SimpleDateFormat } from "../../text/date-format.js";
import { Locale } from "../../text/locale.js";
import { namePackage } from "../../values/exceptions.js";
import type { int, long } from "../../values/java-types.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { compareNumbers } from "../lang/objects.js";
import { Dates } from "./dates.js";

type Moment = long | number | Date;

const DATE = "(\\d{4})-(0?[1-9]|1[0-2])-(0?[1-9]|[12]\\d|3[01])";
const TIME = "(\\d+):(\\d+):(\\d+)";
const DATE_TEXT = new RegExp(`^${DATE}$`);
const TIME_TEXT = new RegExp(`^${TIME}$`);
const TIMESTAMP_TEXT = new RegExp(`^${DATE} ${TIME}(?:\\.(\\d{1,9}))?$`);

/** `java.sql.Date` */
export class SqlDate extends Date {
  constructor(time: Moment = 0) {
    super(Number(time));
  }

  static override valueOf(text: string): SqlDate {
    return new SqlDate(localTime(partsOf(DATE_TEXT, text, null)));
  }

  override toString(): string {
    return print(this, "yyyy-MM-dd");
  }
}

export class Time extends Date {
  constructor(time: Moment = 0) {
    super(Number(time));
  }

  static override valueOf(text: string): Time {
    return new Time(localTime(["1970", "1", "1", ...partsOf(TIME_TEXT, text, null)]));
  }

  override toString(): string {
    return print(this, "HH:mm:ss");
  }
}

export class Timestamp extends Date {
  /** What is finer than the milliseconds of a `Date`. */
  private extraNanos = 0;

  constructor(time: Moment = 0) {
    super(Number(time));
  }

  static override valueOf(text: string): Timestamp {
    const parts = partsOf(TIMESTAMP_TEXT, text?.trim(), "Timestamp format must be yyyy-mm-dd hh:mm:ss[.fffffffff]");
    return new Timestamp(localTime(parts)).withNanos(Number((parts[6] ?? "").padEnd(9, "0")));
  }

  getNanos(): int {
    return this.getUTCMilliseconds() * 1e6 + this.extraNanos;
  }

  setNanos(nanos: int): void {
    if (nanos < 0 || nanos >= 1e9) throw new IllegalArgumentException("nanos > 999999999 or < 0");
    this.setUTCMilliseconds(Math.floor(nanos / 1e6));
    this.extraNanos = nanos % 1e6;
  }

  withNanos(nanos: int): Timestamp {
    const copy = new Timestamp(this);
    copy.setNanos(nanos);
    return copy;
  }

  compareTo(other: Date): int {
    const otherNanos = other instanceof Timestamp ? other.extraNanos : 0;
    return compareNumbers(this.getTime(), other.getTime()) || compareNumbers(this.extraNanos, otherNanos);
  }

  /** Never equal to a plain date, although that may equal it. */
  equals(other: unknown): boolean {
    return other instanceof Timestamp && this.compareTo(other) === 0;
  }

  override toString(): string {
    const fraction = String(this.getNanos()).padStart(9, "0").replace(/0+$/, "");
    return `${print(this, "yyyy-MM-dd HH:mm:ss")}.${fraction || "0"}`;
  }
}

function partsOf(form: RegExp, text: string, complaint: string | null): (string | undefined)[] {
  const match = form.exec(text);
  if (match === null) throw new IllegalArgumentException(complaint);
  return match.slice(1);
}

function localTime(parts: readonly (string | undefined)[]): Date {
  const [year = 0, month = 0, day = 0, hour, minute, second] = parts.map(Number);
  return Dates.of(year - 1900, month - 1, day, hour, minute, second);
}

function print(date: Date, pattern: string): string {
  return new SimpleDateFormat(pattern, Locale.US).format(date);
}

namePackage("java.sql", { Date: SqlDate, Time, Timestamp });
