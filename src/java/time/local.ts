import { TimeZone } from "../../text/time-zone.js";
import type { int, long } from "../../values/java-types.js";
import { DAY } from "../dates/calendar-fields.js";
import { DateTimeFormatter } from "./formatter.js";
import { TimePoint, wallTime } from "./time-point.js";
import type { ChronoUnit, Month } from "./units.js";

function wallAt(time: number, zone = TimeZone.getDefault()): number {
  return time + zone.getOffset(time);
}

export class LocalDate extends TimePoint {
  constructor(wall: number) {
    super(Math.floor(wall / DAY) * DAY);
  }

  static now(zone?: TimeZone): LocalDate {
    return new LocalDate(wallAt(Date.now(), zone));
  }

  static of(year: int, month: int | Month, day: int): LocalDate {
    return new LocalDate(wallTime(year, month, day));
  }

  static ofEpochDay(day: long): LocalDate {
    return new LocalDate(Number(day) * DAY);
  }

  static parse(text: string, formatter = DateTimeFormatter.ISO_LOCAL_DATE): LocalDate {
    return new LocalDate(formatter.parseWall(text));
  }

  /** Lets binding and a page's attributes make one. */
  static fromText(text: string): LocalDate {
    return LocalDate.parse(text);
  }

  toEpochDay(): long {
    return BigInt(this.wall / DAY);
  }

  atStartOfDay(): LocalDateTime {
    return new LocalDateTime(this.wall);
  }

  atTime(time: LocalTime): LocalDateTime {
    return new LocalDateTime(this.wall + time.wall);
  }

  override hashCode(): int {
    return (this.getYear() & ~0x7ff) ^ ((this.getYear() << 11) + (this.getMonthValue() << 6) + this.getDayOfMonth());
  }

  toString(): string {
    return this.isoDate();
  }

  protected at(wall: number): this {
    return new LocalDate(wall) as this;
  }
}

export class LocalTime extends TimePoint {
  static readonly MIN = new LocalTime(0);
  static readonly MIDNIGHT = LocalTime.MIN;
  static readonly NOON = new LocalTime(DAY / 2);
  static readonly MAX = new LocalTime(DAY - 1);

  constructor(wall: number) {
    super(wall - Math.floor(wall / DAY) * DAY);
  }

  static now(zone?: TimeZone): LocalTime {
    return new LocalTime(wallAt(Date.now(), zone));
  }

  static of(hour: int, minute: int, second?: int, nano?: int): LocalTime {
    return new LocalTime(wallTime(1970, 1, 1, hour, minute, second, nano));
  }

  static parse(text: string, formatter = DateTimeFormatter.ISO_LOCAL_TIME): LocalTime {
    return new LocalTime(formatter.parseWall(text));
  }

  toString(): string {
    return this.isoTime();
  }

  protected at(wall: number): this {
    return new LocalTime(wall) as this;
  }
}

export class LocalDateTime extends TimePoint {
  static now(zone?: TimeZone): LocalDateTime {
    return new LocalDateTime(wallAt(Date.now(), zone));
  }

  static of(...fields: Parameters<typeof wallTime>): LocalDateTime {
    return new LocalDateTime(wallTime(...fields));
  }

  /** What the clocks of the default zone show at that moment. */
  static ofDate(date: Date): LocalDateTime {
    return new LocalDateTime(wallAt(date.getTime()));
  }

  static parse(text: string, formatter = DateTimeFormatter.ISO_LOCAL_DATE_TIME): LocalDateTime {
    return new LocalDateTime(formatter.parseWall(text));
  }

  toLocalDate(): LocalDate {
    return new LocalDate(this.wall);
  }

  toLocalTime(): LocalTime {
    return new LocalTime(this.wall);
  }

  toDate(): Date {
    return new Date(TimeZone.getDefault().timeOfWallClock(this.wall));
  }

  atZone(zone: TimeZone): ZonedDateTime {
    // Of a reading that occurs twice, `java.time` takes the earlier and `Calendar` the later.
    const earlier = this.wall - zone.getOffset(this.wall - DAY);
    return new ZonedDateTime(wallAt(earlier, zone) === this.wall ? earlier : zone.timeOfWallClock(this.wall), zone);
  }

  toString(): string {
    return `${this.isoDate()}T${this.isoTime()}`;
  }

  protected at(wall: number): this {
    return new LocalDateTime(wall) as this;
  }
}

export class YearMonth extends TimePoint {
  static now(zone?: TimeZone): YearMonth {
    return YearMonth.from(LocalDate.now(zone));
  }

  static of(year: int, month: int | Month): YearMonth {
    return new YearMonth(wallTime(year, month, 1));
  }

  static from(point: TimePoint): YearMonth {
    return YearMonth.of(point.getYear(), point.getMonthValue());
  }

  static parse(text: string, formatter = DateTimeFormatter.ofPattern("yyyy-MM")): YearMonth {
    return YearMonth.from(LocalDate.parse(text, formatter));
  }

  atDay(day: int): LocalDate {
    return LocalDate.of(this.getYear(), this.getMonthValue(), day);
  }

  atEndOfMonth(): LocalDate {
    return this.atDay(this.lengthOfMonth());
  }

  toString(): string {
    return this.isoDate().slice(0, -3);
  }

  protected at(wall: number): this {
    return new YearMonth(wall) as this;
  }
}

export class Instant extends TimePoint {
  static readonly EPOCH = new Instant(0);

  static now(): Instant {
    return new Instant(Date.now());
  }

  static ofEpochMilli(time: long): Instant {
    return new Instant(Number(time));
  }

  static parse(text: string): Instant {
    return new Instant(DateTimeFormatter.ISO_INSTANT.parseWall(text));
  }

  toEpochMilli(): long {
    return BigInt(this.wall);
  }

  getEpochSecond(): long {
    return BigInt(Math.floor(this.wall / 1000));
  }

  atZone(zone: TimeZone): ZonedDateTime {
    return new ZonedDateTime(this.wall, zone);
  }

  toString(): string {
    return DateTimeFormatter.ISO_INSTANT.format(this);
  }

  protected at(wall: number): this {
    return new Instant(wall) as this;
  }
}

export class ZonedDateTime extends TimePoint {
  constructor(
    readonly time: number,
    readonly zone: TimeZone,
  ) {
    super(wallAt(time, zone));
  }

  static now(zone = TimeZone.getDefault()): ZonedDateTime {
    return new ZonedDateTime(Date.now(), zone);
  }

  /** Hours and less are time that passes; days and more move the calendar. */
  override plus(amount: long | int, unit: ChronoUnit): this {
    if (unit.months > 0 || unit.millis >= DAY) return super.plus(amount, unit);
    return new ZonedDateTime(this.time + Number(amount) * unit.millis, this.zone) as this;
  }

  toInstant(): Instant {
    return new Instant(this.time);
  }

  toLocalDateTime(): LocalDateTime {
    return new LocalDateTime(this.wall);
  }

  toString(): string {
    const offset = DateTimeFormatter.ofPattern("XXX").format(this);
    return `${this.toLocalDateTime()}${offset}[${this.zone.getID()}]`;
  }

  protected override position(): number {
    return this.time;
  }

  protected at(wall: number): this {
    return new LocalDateTime(wall).atZone(this.zone) as this;
  }
}
