import { SimpleDateFormat } from "../../text/date-format.js";
import type { Locale } from "../../text/locale.js";
import { ParseException, ParsePosition } from "../../text/parsing.js";
import type { int, long } from "../../values/java-types.js";
import { Calendar } from "../dates/calendar.js";

const FROM_LARGEST = [
  Calendar.YEAR,
  Calendar.MONTH,
  Calendar.DATE,
  Calendar.HOUR_OF_DAY,
  Calendar.MINUTE,
  Calendar.SECOND,
  Calendar.MILLISECOND,
];

function toCalendar(date: Date): Calendar {
  const calendar = new Calendar();
  calendar.setTime(date);
  return calendar;
}

function changed(date: Date, change: (calendar: Calendar) => void): Date {
  const calendar = toCalendar(date);
  change(calendar);
  return calendar.getTime();
}

function truncate(date: Date, field: int): Date {
  return truncateCalendar(toCalendar(date), field).getTime();
}

function truncateCalendar(given: Calendar, field: int): Calendar {
  const calendar = given.clone();
  const kept = FROM_LARGEST.findIndex((known) => known === (field === Calendar.HOUR ? Calendar.HOUR_OF_DAY : field));
  for (const smaller of FROM_LARGEST.slice(kept + 1)) calendar.set(smaller, calendar.getMinimum(smaller));
  return calendar;
}

function adding(field: int): (date: Date, amount: int) => Date {
  return (date, amount) => changed(date, (calendar) => calendar.add(field, amount));
}

function setting(field: int): (date: Date, value: int) => Date {
  return (date, value) =>
    changed(date, (calendar) => {
      calendar.setLenient(false);
      calendar.set(field, value);
    });
}

export const DateUtils = {
  toCalendar,
  truncate,
  truncateCalendar,
  addYears: adding(Calendar.YEAR),
  addMonths: adding(Calendar.MONTH),
  addWeeks: adding(Calendar.WEEK_OF_YEAR),
  addDays: adding(Calendar.DATE),
  addHours: adding(Calendar.HOUR_OF_DAY),
  addMinutes: adding(Calendar.MINUTE),
  addSeconds: adding(Calendar.SECOND),
  addMilliseconds: adding(Calendar.MILLISECOND),
  setYears: setting(Calendar.YEAR),
  setMonths: setting(Calendar.MONTH),
  setDays: setting(Calendar.DATE),
  setHours: setting(Calendar.HOUR_OF_DAY),
  setMinutes: setting(Calendar.MINUTE),
  setSeconds: setting(Calendar.SECOND),
  setMilliseconds: setting(Calendar.MILLISECOND),

  isSameDay(date: Date, other: Date): boolean {
    return truncate(date, Calendar.DATE).getTime() === truncate(other, Calendar.DATE).getTime();
  },

  /** The first pattern that reads the whole text wins. */
  parseDate(text: string, ...patterns: string[]): Date {
    for (const pattern of patterns) {
      const position = new ParsePosition(0);
      const date = new SimpleDateFormat(pattern).parse(text, position);
      if (date && position.getIndex() === text.length) return date;
    }
    throw new ParseException(`Unable to parse the date: ${text}`, -1);
  },

  format(moment: Date | Calendar | long, pattern: string, locale?: Locale): string {
    const date = moment instanceof Calendar ? moment.getTime() : moment;
    return new SimpleDateFormat(pattern, locale).format(new Date(Number(date)));
  },
};
