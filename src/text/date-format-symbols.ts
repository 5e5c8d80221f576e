import { type DateNames, dateNamesOf } from "./dates/locale-data.js";
import { Locale } from "./locale.js";

/** A locale's names for months and days. As in Java, months have an empty 13th, and weekdays begin at 1 with Sunday. */
export class DateFormatSymbols {
  #names: DateNames;

  constructor(locale = Locale.getDefault()) {
    this.#names = dateNamesOf(locale);
  }

  static getInstance(locale?: Locale): DateFormatSymbols {
    return new DateFormatSymbols(locale);
  }

  /** All the names as they are now; later changes do not reach the result. */
  snapshot(): DateNames {
    return this.#names;
  }

  clone(): DateFormatSymbols {
    const copy = new DateFormatSymbols();
    copy.#names = this.#names;
    return copy;
  }

  getEras(): string[] {
    return [...this.#names.eras];
  }

  setEras(eras: readonly string[]): void {
    this.#change({ eras });
  }

  getMonths(): string[] {
    return [...this.#names.months.slice(0, 12), ""];
  }

  setMonths(months: readonly string[]): void {
    this.#change({ months, standaloneMonths: months });
  }

  getShortMonths(): string[] {
    return [...this.#names.shortMonths.slice(0, 12), ""];
  }

  setShortMonths(shortMonths: readonly string[]): void {
    this.#change({ shortMonths, shortStandaloneMonths: shortMonths });
  }

  getWeekdays(): string[] {
    return fromSunday(this.#names.weekdays);
  }

  setWeekdays(weekdays: readonly string[]): void {
    this.#change({ weekdays: fromMonday(weekdays) });
  }

  getShortWeekdays(): string[] {
    return fromSunday(this.#names.shortWeekdays);
  }

  setShortWeekdays(weekdays: readonly string[]): void {
    this.#change({ shortWeekdays: fromMonday(weekdays) });
  }

  getAmPmStrings(): string[] {
    return [...this.#names.dayHalves];
  }

  setAmPmStrings(dayHalves: readonly string[]): void {
    this.#change({ dayHalves });
  }

  #change(names: Partial<DateNames>): void {
    this.#names = { ...this.#names, ...names };
  }
}

function fromSunday(weekdays: readonly string[]): string[] {
  return ["", ...weekdays.slice(6), ...weekdays.slice(0, 6)];
}

function fromMonday([, sunday = "", ...others]: readonly string[]): string[] {
  return [...others, sunday];
}
