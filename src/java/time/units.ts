import { DateFormatSymbols } from "../../text/date-format-symbols.js";
import type { Locale } from "../../text/locale.js";
import type { int, long } from "../../values/java-types.js";
import { DAY } from "../dates/calendar-fields.js";
import { DateTimeException } from "../lang/exceptions.js";
import { JavaMath } from "../lang/math.js";
import { Enum } from "../language/enums.js";

/** What `ChronoUnit` can measure between. */
export interface Temporal {
  until(end: this, unit: ChronoUnit): long;
}

/** A unit is a number of milliseconds, or else of months. */
export class ChronoUnit extends Enum {
  static readonly MILLIS = new ChronoUnit(1).named("MILLIS");
  static readonly SECONDS = new ChronoUnit(1000).named("SECONDS");
  static readonly MINUTES = new ChronoUnit(60_000).named("MINUTES");
  static readonly HOURS = new ChronoUnit(3_600_000).named("HOURS");
  static readonly DAYS = new ChronoUnit(DAY).named("DAYS");
  static readonly WEEKS = new ChronoUnit(7 * DAY).named("WEEKS");
  static readonly MONTHS = new ChronoUnit(0, 1).named("MONTHS");
  static readonly YEARS = new ChronoUnit(0, 12).named("YEARS");

  private constructor(
    readonly millis: number,
    readonly months: number = 0,
  ) {
    super();
  }

  between<T extends Temporal>(start: T, end: T): long {
    return start.until(end, this);
  }
}

export function checkField(name: string, value: number, least: number, most: number): number {
  if (value >= least && value <= most) return value;
  throw new DateTimeException(`Invalid value for ${name} (valid values ${least} - ${most}): ${value}`);
}

export type TextStyle = "FULL" | "SHORT";

export class DayOfWeek extends Enum {
  static readonly MONDAY = new DayOfWeek().named("MONDAY");
  static readonly TUESDAY = new DayOfWeek().named("TUESDAY");
  static readonly WEDNESDAY = new DayOfWeek().named("WEDNESDAY");
  static readonly THURSDAY = new DayOfWeek().named("THURSDAY");
  static readonly FRIDAY = new DayOfWeek().named("FRIDAY");
  static readonly SATURDAY = new DayOfWeek().named("SATURDAY");
  static readonly SUNDAY = new DayOfWeek().named("SUNDAY");

  static of(day: int): DayOfWeek {
    return DayOfWeek.values()[checkField("DayOfWeek", day, 1, 7) - 1] as DayOfWeek;
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  plus(days: long): DayOfWeek {
    return DayOfWeek.of(JavaMath.floorMod(this.ordinal() + Number(days % 7n), 7) + 1);
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    const symbols = new DateFormatSymbols(locale);
    return (style === "FULL" ? symbols.getWeekdays() : symbols.getShortWeekdays())[(this.getValue() % 7) + 1] ?? "";
  }
}

export class Month extends Enum {
  static readonly JANUARY = new Month().named("JANUARY");
  static readonly FEBRUARY = new Month().named("FEBRUARY");
  static readonly MARCH = new Month().named("MARCH");
  static readonly APRIL = new Month().named("APRIL");
  static readonly MAY = new Month().named("MAY");
  static readonly JUNE = new Month().named("JUNE");
  static readonly JULY = new Month().named("JULY");
  static readonly AUGUST = new Month().named("AUGUST");
  static readonly SEPTEMBER = new Month().named("SEPTEMBER");
  static readonly OCTOBER = new Month().named("OCTOBER");
  static readonly NOVEMBER = new Month().named("NOVEMBER");
  static readonly DECEMBER = new Month().named("DECEMBER");

  static of(month: int): Month {
    return Month.values()[checkField("MonthOfYear", month, 1, 12) - 1] as Month;
  }

  getValue(): int {
    return this.ordinal() + 1;
  }

  getDisplayName(style: TextStyle, locale: Locale): string {
    const symbols = new DateFormatSymbols(locale);
    return (style === "FULL" ? symbols.getMonths() : symbols.getShortMonths())[this.ordinal()] ?? "";
  }
}
