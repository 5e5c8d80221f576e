import { dayNumber } from "../../text/dates/calendar.js";
import type { int, long } from "../../values/java-types.js";
import { addMonths, DAY, daysInMonth } from "../dates/calendar-fields.js";
import { DateTimeException } from "../lang/exceptions.js";
import { compareNumbers, hashCode } from "../lang/objects.js";
import type { Duration, Period } from "./amounts.js";
import type { DateTimeFormatter } from "./formatter.js";
import { ChronoUnit, checkField, DayOfWeek, Month } from "./units.js";

/** The milliseconds since 1970 at which a clock on UTC shows these fields. */
export function wallTime(year: int, month: int | Month, day: int, hour = 0, minute = 0, second = 0, nano = 0): number {
  const monthNumber = typeof month === "number" ? checkField("MonthOfYear", month, 1, 12) : month.getValue();
  if (checkField("DayOfMonth", day, 1, 31) > daysInMonth(year, monthNumber)) {
    throw new DateTimeException(`Invalid date '${Month.of(monthNumber)} ${day}'`);
  }
  const minutes = checkField("HourOfDay", hour, 0, 23) * 60 + checkField("MinuteOfHour", minute, 0, 59);
  const seconds = minutes * 60 + checkField("SecondOfMinute", second, 0, 59);
  return dayNumber(year, monthNumber, day) * DAY + seconds * 1000 + Math.floor(nano / 1e6);
}

/** What the dates and times of `java.time` share. All of them count milliseconds, and nothing finer. */
export abstract class TimePoint {
  /** @param wall A reading of a clock, held as if it were UTC. */
  constructor(readonly wall: number) {}

  /** A value of the same class. */
  protected abstract at(wall: number): this;
  abstract toString(): string;

  getYear(): int {
    return new Date(this.wall).getUTCFullYear();
  }

  getMonthValue(): int {
    return new Date(this.wall).getUTCMonth() + 1;
  }

  getMonth(): Month {
    return Month.of(this.getMonthValue());
  }

  getDayOfMonth(): int {
    return new Date(this.wall).getUTCDate();
  }

  getDayOfYear(): int {
    return Math.floor(this.wall / DAY) - dayNumber(this.getYear(), 1, 0);
  }

  getDayOfWeek(): DayOfWeek {
    return DayOfWeek.of(new Date(this.wall).getUTCDay() || 7);
  }

  getHour(): int {
    return new Date(this.wall).getUTCHours();
  }

  getMinute(): int {
    return new Date(this.wall).getUTCMinutes();
  }

  getSecond(): int {
    return new Date(this.wall).getUTCSeconds();
  }

  getNano(): int {
    return new Date(this.wall).getUTCMilliseconds() * 1e6;
  }

  lengthOfMonth(): int {
    return daysInMonth(this.getYear(), this.getMonthValue());
  }

  isLeapYear(): boolean {
    return daysInMonth(this.getYear(), 2) === 29;
  }

  plus(amount: long | int, unit: ChronoUnit): this {
    return this.at(addMonths(this.wall, Number(amount) * unit.months) + Number(amount) * unit.millis);
  }

  minus(amount: long | int, unit: ChronoUnit): this {
    return this.plus(-amount, unit);
  }

  plusAmount(amount: Duration | Period): this {
    return amount.addTo(this);
  }

  withYear(year: int): this {
    return this.plus(year - this.getYear(), ChronoUnit.YEARS);
  }

  withMonth(month: int): this {
    return this.plus(checkField("MonthOfYear", month, 1, 12) - this.getMonthValue(), ChronoUnit.MONTHS);
  }

  withDayOfMonth(day: int): this {
    return this.plus(checkField("DayOfMonth", day, 1, this.lengthOfMonth()) - this.getDayOfMonth(), ChronoUnit.DAYS);
  }

  withHour(hour: int): this {
    return this.plus(checkField("HourOfDay", hour, 0, 23) - this.getHour(), ChronoUnit.HOURS);
  }

  withMinute(minute: int): this {
    return this.plus(checkField("MinuteOfHour", minute, 0, 59) - this.getMinute(), ChronoUnit.MINUTES);
  }

  withSecond(second: int): this {
    return this.plus(checkField("SecondOfMinute", second, 0, 59) - this.getSecond(), ChronoUnit.SECONDS);
  }

  withNano(nano: int): this {
    return this.truncatedTo(ChronoUnit.SECONDS).plus(Math.floor(nano / 1e6), ChronoUnit.MILLIS);
  }

  truncatedTo({ millis }: ChronoUnit): this {
    return this.at(Math.floor(this.wall / millis) * millis);
  }

  /** Counts whole units. */
  until(end: TimePoint, unit: ChronoUnit): long {
    if (unit.months === 0) return BigInt(Math.trunc((end.position() - this.position()) / unit.millis));
    const months = (end.getYear() - this.getYear()) * 12 + end.getMonthValue() - this.getMonthValue();
    const isShort = Math.sign(end.sinceStartOfMonth() - this.sinceStartOfMonth()) === -Math.sign(months);
    return BigInt(Math.trunc((isShort ? months - Math.sign(months) : months) / unit.months));
  }

  isBefore(other: TimePoint): boolean {
    return this.compareTo(other) < 0;
  }

  isAfter(other: TimePoint): boolean {
    return this.compareTo(other) > 0;
  }

  isEqual(other: TimePoint): boolean {
    return this.compareTo(other) === 0;
  }

  compareTo(other: TimePoint): int {
    return compareNumbers(this.position(), other.position());
  }

  equals(other: unknown): boolean {
    return other instanceof TimePoint && other.toString() === this.toString();
  }

  hashCode(): int {
    return hashCode(BigInt(this.wall));
  }

  format(formatter: DateTimeFormatter): string {
    return formatter.format(this);
  }

  toJSON(): string {
    return this.toString();
  }

  /** Where it lies among others of its class. */
  protected position(): number {
    return this.wall;
  }

  protected isoDate(): string {
    return new Date(this.wall).toISOString().slice(0, -14);
  }

  /** Leaves out seconds that are zero. */
  protected isoTime(): string {
    return new Date(this.wall)
      .toISOString()
      .slice(-13, -1)
      .replace(/(:00)?\.000$/, "");
  }

  private sinceStartOfMonth(): number {
    return this.wall - wallTime(this.getYear(), this.getMonthValue(), 1);
  }
}
