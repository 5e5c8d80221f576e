import { SimpleDateFormat } from "../../text/date-format.js";
import { Locale } from "../../text/locale.js";
import { TimeZone } from "../../text/time-zone.js";
import type { int, long } from "../../values/java-types.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { compareTo } from "../lang/objects.js";
import { Calendar } from "./calendar.js";

/** What `java.util.Date` has and JavaScript's lacks. Both count months from 0; Java counts years from 1900. */
export const Dates = {
  before: (date: Date, other: Date): boolean => compareTo(date, other) < 0,
  after: (date: Date, other: Date): boolean => compareTo(date, other) > 0,

  of(year: int, month: int, day: int, hour: int = 0, minute: int = 0, second: int = 0): Date {
    return new Calendar(year + 1900, month, day, hour, minute, second).getTime();
  },

  /** Like Java, and unlike JavaScript, it reads `2009/03/07` as a local date and refuses `2009-03-07`. */
  parse(text: string): Date {
    const date = new Date(/^\d+-\d+-\d/.test(text.trim()) ? Number.NaN : text);
    if (Number.isNaN(date.getTime())) throw new IllegalArgumentException(`"${text}" is not a date.`);
    return date;
  },

  clone<D extends Date>(date: D): D {
    return Object.assign(Reflect.construct(Date, [date.getTime()], date.constructor), date);
  },

  toGMTString(date: Date): string {
    const format = new SimpleDateFormat("d MMM yyyy HH:mm:ss 'GMT'", Locale.US);
    format.setTimeZone(TimeZone.getTimeZone("GMT"));
    return format.format(date);
  },
};

/** The superclass of an application's own dates, which pass Java's arguments to `super`. */
export class ExtensibleDate extends Date {
  constructor(...parts: [] | [time: long] | Parameters<typeof Dates.of>) {
    super(parts.length === 0 ? Date.now() : Number(parts.length === 1 ? parts[0] : Dates.of(...parts)));
  }
}
