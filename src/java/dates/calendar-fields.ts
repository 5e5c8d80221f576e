import { dayNumber, daysUntil, fieldOf, startOfFirstWeek, type WeekRules } from "../../text/dates/calendar.js";
import type { TimeZone } from "../../text/time-zone.js";

export const DAY = 86_400_000;

export const Field = {
  ERA: 0,
  YEAR: 1,
  MONTH: 2,
  WEEK_OF_YEAR: 3,
  WEEK_OF_MONTH: 4,
  DAY_OF_MONTH: 5,
  DAY_OF_YEAR: 6,
  DAY_OF_WEEK: 7,
  DAY_OF_WEEK_IN_MONTH: 8,
  AM_PM: 9,
  HOUR: 10,
  HOUR_OF_DAY: 11,
  MINUTE: 12,
  SECOND: 13,
  MILLISECOND: 14,
  ZONE_OFFSET: 15,
  DST_OFFSET: 16,
} as const;

export const FIELD_NAMES = Object.keys(Field) as (keyof typeof Field)[];

/** The milliseconds in one step of each field that has a fixed length. */
export const STEPS: Readonly<Record<number, number>> = {
  [Field.WEEK_OF_YEAR]: 7 * DAY,
  [Field.WEEK_OF_MONTH]: 7 * DAY,
  [Field.DAY_OF_WEEK_IN_MONTH]: 7 * DAY,
  [Field.DAY_OF_MONTH]: DAY,
  [Field.DAY_OF_YEAR]: DAY,
  [Field.DAY_OF_WEEK]: DAY,
  [Field.AM_PM]: DAY / 2,
  [Field.HOUR]: 3_600_000,
  [Field.HOUR_OF_DAY]: 3_600_000,
  [Field.MINUTE]: 60_000,
  [Field.SECOND]: 1000,
  [Field.MILLISECOND]: 1,
};

export const MINIMUMS = [0, 1, 0, 1, 0, 1, 1, 1, 1, 0, 0, 0, 0, 0, 0, -46_800_000, 0];
export const MAXIMUMS = [1, 292_278_994, 11, 53, 6, 31, 366, 7, 6, 1, 11, 23, 59, 59, 999, 50_400_000, 7_200_000];

/** The value of a field, and when it was set: 0 for never, and higher for later. */
export interface Setting {
  readonly value: number;
  readonly stamp: number;
}

export const COMPUTED = 1;
export const UNSET: Setting = { value: 0, stamp: 0 };

export function fieldsAt(time: number, zone: TimeZone, weeks: WeekRules): Setting[] {
  const offset = zone.getOffset(time);
  const wall = new Date(time + offset);
  const values = [
    fieldOf("G", wall, weeks),
    fieldOf("y", wall, weeks),
    wall.getUTCMonth(),
    ...(["w", "W", "d", "D"] as const).map((letter) => fieldOf(letter, wall, weeks)),
    wall.getUTCDay() + 1,
    ...(["F", "a", "K", "H", "m", "s"] as const).map((letter) => fieldOf(letter, wall, weeks)),
    wall.getUTCMilliseconds(),
  ];
  return values.map((value) => ({ value, stamp: COMPUTED }));
}

/** Where fields disagree about the day or the hour, the combination that was set last wins. */
export function wallTimeFrom(fields: readonly Setting[], weeks: WeekRules): number {
  const value = (field: number) => fields[field]?.value ?? 0;
  const stamp = (field: number) => fields[field]?.stamp ?? 0;
  const halfDayStamp = stamp(Field.HOUR_OF_DAY) === 0 ? 1 : jointStamp(stamp(Field.HOUR), stamp(Field.AM_PM));
  const hour =
    halfDayStamp > stamp(Field.HOUR_OF_DAY) ? value(Field.HOUR) + 12 * value(Field.AM_PM) : value(Field.HOUR_OF_DAY);
  const seconds = (hour * 60 + value(Field.MINUTE)) * 60 + value(Field.SECOND);
  return dayFrom(fields, weeks) * DAY + seconds * 1000 + value(Field.MILLISECOND);
}

function dayFrom(fields: readonly Setting[], weeks: WeekRules): number {
  const value = (field: number, fallback: number) => (fields[field]?.stamp ? fields[field].value : fallback);
  const yearOfEra = value(Field.YEAR, 1970);
  const year = value(Field.ERA, 1) === 0 ? 1 - yearOfEra : yearOfEra;
  const month = value(Field.MONTH, 0) + 1;
  const weekday = value(Field.DAY_OF_WEEK, weeks.firstDay + 1) - 1;
  const inWeek = (firstOfPeriod: number, week: number) => {
    const start = startOfFirstWeek(firstOfPeriod, weeks) + 7 * (week - 1);
    return start + daysUntil(weekday, start);
  };
  const field = decidingField(fields);
  const number = value(field, 1);
  if (field === Field.DAY_OF_MONTH) return dayNumber(year, month, number);
  if (field === Field.DAY_OF_YEAR) return dayNumber(year, 1, number);
  if (field === Field.WEEK_OF_YEAR) return inWeek(dayNumber(year, 1, 1), number);
  if (field === Field.WEEK_OF_MONTH) return inWeek(dayNumber(year, month, 1), number);
  const start = number >= 0 ? dayNumber(year, month, 7 * number - 6) : dayNumber(year, month + 1, 7 * number + 1);
  return start + daysUntil(weekday, start);
}

function decidingField(fields: readonly Setting[]): number {
  const stamp = (field: number) => fields[field]?.stamp ?? 0;
  const weekday = stamp(Field.DAY_OF_WEEK);
  const weekFields = [Field.WEEK_OF_MONTH, Field.DAY_OF_WEEK_IN_MONTH, Field.WEEK_OF_YEAR];
  const week = weekFields.reduce((latest, field) => (stamp(field) > stamp(latest) ? field : latest));
  const day = stamp(Field.DAY_OF_YEAR) > stamp(Field.DAY_OF_MONTH) ? Field.DAY_OF_YEAR : Field.DAY_OF_MONTH;
  if (stamp(day) > 0) return jointStamp(stamp(week), weekday) > stamp(day) ? week : day;
  if (stamp(week) > 0) return week;
  return weekday > 0 ? Field.DAY_OF_WEEK_IN_MONTH : day;
}

function jointStamp(first: number, second: number): number {
  return first === 0 || second === 0 ? 0 : Math.max(first, second);
}

export function daysInMonth(year: number, month: number): number {
  return dayNumber(year, month + 1, 1) - dayNumber(year, month, 1);
}

/** Keeps the day of the month where the new month has it, else takes that month's last. */
export function addMonths(wallTime: number, months: number): number {
  const wall = new Date(wallTime);
  const [year, month] = [wall.getUTCFullYear(), wall.getUTCMonth() + months];
  return wall.setUTCFullYear(year, month, Math.min(wall.getUTCDate(), daysInMonth(year, month + 1)));
}
