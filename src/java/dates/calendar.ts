import { DateFormatSymbols } from "../../text/date-format-symbols.js";
import type { WeekRules } from "../../text/dates/calendar.js";
import { weekRulesOf } from "../../text/dates/locale-data.js";
import { Locale } from "../../text/locale.js";
import { TimeZone } from "../../text/time-zone.js";
import type { int, long } from "../../values/java-types.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { JavaMath } from "../lang/math.js";
import { compareNumbers } from "../lang/objects.js";
import { shallowCopy } from "../language/classes.js";
import { CalendarConstants } from "./calendar-constants.js";
import {
  addMonths,
  COMPUTED,
  DAY,
  daysInMonth,
  FIELD_NAMES,
  Field,
  fieldsAt,
  MAXIMUMS,
  MINIMUMS,
  type Setting,
  STEPS,
  UNSET,
  wallTimeFrom,
} from "./calendar-fields.js";

type DateParts = [year: int, month: int, day: int, hour?: int, minute?: int, second?: int];
const PART_FIELDS = [Field.YEAR, Field.MONTH, Field.DAY_OF_MONTH, Field.HOUR_OF_DAY, Field.MINUTE, Field.SECOND];

/** Also stands for `GregorianCalendar`. Dates before 1582 are Gregorian too. */
export class Calendar extends CalendarConstants {
  private zone: TimeZone;
  private weeks: WeekRules;
  private lenient = true;
  /** Null while fields have been set that the time does not yet reflect. */
  private instant: number | null = Date.now();
  /** Null while they have not been worked out from the time. */
  private settings: readonly Setting[] | null = null;

  constructor(...parameters: (TimeZone | Locale)[] | DateParts) {
    super();
    const given: readonly unknown[] = parameters;
    this.zone = given.find((value) => value instanceof TimeZone) ?? TimeZone.getDefault();
    this.weeks = weekRulesOf(given.find((value) => value instanceof Locale) ?? Locale.getDefault());
    if (typeof given[0] !== "number") return;
    this.clear();
    this.put(Field.AM_PM, Number(Number(given[3]) >= 12));
    this.put(Field.HOUR, Number(given[3] ?? 0) % 12);
    for (const [index, field] of PART_FIELDS.entries()) this.set(field, Number(given[index] ?? 0));
  }

  static getInstance(...zoneAndLocale: (TimeZone | Locale)[]): Calendar {
    return new Calendar(...zoneAndLocale);
  }

  getTime(): Date {
    return new Date(this.time());
  }

  setTime(date: Date): void {
    this.moveTo(date.getTime());
  }

  getTimeInMillis(): long {
    return BigInt(this.time());
  }

  setTimeInMillis(time: long): void {
    this.moveTo(Number(time));
  }

  get(field: int): int {
    const time = this.time();
    if (field === Field.ZONE_OFFSET) return this.zone.getRawOffset(time);
    if (field === Field.DST_OFFSET) return this.zone.getOffset(time) - this.zone.getRawOffset(time);
    return (this.fields()[field] ?? refuseField(field)).value;
  }

  set(...parameters: [field: int, value: int] | DateParts): void {
    if (parameters.length === 2) this.put(...parameters);
    else
      for (const [index, field] of PART_FIELDS.slice(0, parameters.length).entries())
        this.put(field, Number(parameters[index]));
  }

  clear(field?: int): void {
    this.settings = this.fields().map((setting, index) => (field === undefined || index === field ? UNSET : setting));
    this.instant = null;
  }

  isSet(field: int): boolean {
    return this.fields()[field]?.stamp !== 0;
  }

  add(field: int, amount: int): void {
    if (amount === 0) return;
    const time = this.time();
    const wall = time + this.zone.getOffset(time);
    const step = STEPS[field];
    if (field === Field.YEAR) this.moveToWall(addMonths(wall, 12 * amount));
    else if (field === Field.MONTH) this.moveToWall(addMonths(wall, amount));
    else if (step === undefined) refuseField(field);
    else if (step >= DAY / 2) this.moveTo(keepingClock(time, step * amount, this.zone));
    else this.moveTo(time + step * amount);
  }

  /** Adds without changing larger fields. */
  roll(field: int, amount: int | boolean): void {
    const steps = typeof amount === "boolean" ? 2 * Number(amount) - 1 : amount;
    const [value, least] = [this.get(field), this.getActualMinimum(field)];
    const rolled = least + JavaMath.floorMod(value - least + steps, this.getActualMaximum(field) - least + 1);
    if (field === Field.MONTH) this.add(field, rolled - value);
    else this.put(field, rolled);
  }

  getActualMinimum(field: int): int {
    return field === Field.WEEK_OF_MONTH ? this.onDay(Field.DAY_OF_MONTH, 1).get(field) : this.getMinimum(field);
  }

  getActualMaximum(field: int): int {
    const year = this.get(Field.YEAR);
    const monthLength = daysInMonth(year, this.get(Field.MONTH) + 1);
    const yearLength = this.isLeapYear(year) ? 366 : 365;
    switch (field) {
      case Field.DAY_OF_MONTH:
        return monthLength;
      case Field.DAY_OF_YEAR:
        return yearLength;
      case Field.WEEK_OF_MONTH:
        return this.onDay(Field.DAY_OF_MONTH, monthLength).get(field);
      case Field.WEEK_OF_YEAR:
        return Math.max(...[yearLength, yearLength - 7].map((day) => this.onDay(Field.DAY_OF_YEAR, day).get(field)));
      case Field.DAY_OF_WEEK_IN_MONTH:
        return this.get(field) + Math.floor((monthLength - this.get(Field.DAY_OF_MONTH)) / 7);
      default:
        return this.getMaximum(field);
    }
  }

  getMinimum(field: int): int {
    return MINIMUMS[field] ?? refuseField(field);
  }

  getMaximum(field: int): int {
    return MAXIMUMS[field] ?? refuseField(field);
  }

  getDisplayName(field: int, style: int, locale: Locale): string | null {
    const symbols = new DateFormatSymbols(locale);
    const isShort = style === Calendar.SHORT;
    const names: Record<int, string[]> = {
      [Field.ERA]: symbols.getEras(),
      [Field.MONTH]: isShort ? symbols.getShortMonths() : symbols.getMonths(),
      [Field.DAY_OF_WEEK]: isShort ? symbols.getShortWeekdays() : symbols.getWeekdays(),
      [Field.AM_PM]: symbols.getAmPmStrings(),
    };
    return names[field]?.[this.get(field)] ?? null;
  }

  isLeapYear(year: int): boolean {
    return daysInMonth(year, 2) === 29;
  }

  getTimeZone(): TimeZone {
    return this.zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.zone = zone;
    this.forgetComputed();
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }

  getFirstDayOfWeek(): int {
    return (this.weeks.firstDay % 7) + 1;
  }

  setFirstDayOfWeek(day: int): void {
    this.weeks = { ...this.weeks, firstDay: day - 1 || 7 };
    this.forgetComputed();
  }

  getMinimalDaysInFirstWeek(): int {
    return this.weeks.minimalDays;
  }

  setMinimalDaysInFirstWeek(minimalDays: int): void {
    this.weeks = { ...this.weeks, minimalDays };
    this.forgetComputed();
  }

  before(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) < 0;
  }

  after(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) > 0;
  }

  /** Works on copies, since comparing must not settle fields that are still being set. */
  compareTo(other: Calendar): int {
    return compareNumbers(this.clone().time(), other.clone().time());
  }

  equals(other: unknown): boolean {
    return other instanceof Calendar && this.compareTo(other) === 0 && this.zone.equals(other.zone);
  }

  hashCode(): int {
    return this.clone().time() | 0;
  }

  clone(): this {
    return shallowCopy(this);
  }

  override toString(): string {
    return `java.util.GregorianCalendar[time=${this.instant ?? "?"},zone=${this.zone}]`;
  }

  private fields(): readonly Setting[] {
    this.settings ??= fieldsAt(this.time(), this.zone, this.weeks);
    return this.settings;
  }

  private time(): number {
    if (this.instant !== null) return this.instant;
    const wanted = this.fields();
    const time = this.zone.timeOfWallClock(wallTimeFrom(wanted, this.weeks));
    if (!this.lenient) checkStrictly(wanted, fieldsAt(time, this.zone, this.weeks));
    this.moveTo(time);
    return time;
  }

  private put(field: int, value: int): void {
    const fields = this.fields();
    if (!(field in fields)) refuseField(field);
    const stamp = Math.max(COMPUTED, ...fields.map((setting) => setting.stamp)) + 1;
    this.settings = fields.with(field, { value, stamp });
    this.instant = null;
  }

  private moveTo(time: number): void {
    this.instant = time;
    this.settings = null;
  }

  private moveToWall(wallTime: number): void {
    this.moveTo(this.zone.timeOfWallClock(wallTime));
  }

  private forgetComputed(): void {
    if (this.instant !== null) this.settings = null;
  }

  private onDay(field: int, day: int): Calendar {
    const copy = this.clone();
    copy.add(field, day - copy.get(field));
    return copy;
  }
}

/** Makes up for a change to or from summer time, unless that would lead to another day. */
function keepingClock(time: number, distance: number, zone: TimeZone): number {
  const dayOf = (moment: number) => Math.floor((moment + zone.getOffset(moment)) / DAY);
  const moved = time + distance;
  const corrected = moved + zone.getOffset(time) - zone.getOffset(moved);
  return dayOf(corrected) === Math.floor((moved + zone.getOffset(time)) / DAY) ? corrected : moved;
}

function checkStrictly(wanted: readonly Setting[], actual: readonly Setting[]): void {
  const wrong = wanted.findLastIndex(({ value, stamp }, field) => stamp > COMPUTED && value !== actual[field]?.value);
  if (wrong >= 0) refuseField(wrong);
}

function refuseField(field: int): never {
  throw new IllegalArgumentException(FIELD_NAMES[field] ?? `There is no calendar field ${field}`);
}
