import { IllegalArgumentException, NullPointerException } from "../values/exceptions.js";
import { DateFormatSymbols } from "./date-format-symbols.js";
import { weekRulesOf } from "./dates/locale-data.js";
import { type DateItem, datePatternOf } from "./dates/pattern.js";
import { readDate } from "./dates/read-date.js";
import { stylePatternsOf } from "./dates/style-patterns.js";
import { type DateSyntax, writeDate } from "./dates/write-date.js";
import { Locale } from "./locale.js";
import { doubleOf, isJavaNumber } from "./number-format.js";
import { numberDataOf } from "./numbers/locale-data.js";
import { type ParsePosition, parseOrThrow } from "./parsing.js";
import { TimeZone } from "./time-zone.js";

/** Writes and reads dates as `java.text.DateFormat` does. Making one is cheap, since patterns are compiled once. */
export abstract class DateFormat {
  static readonly FULL = 0;
  static readonly LONG = 1;
  static readonly MEDIUM = 2;
  static readonly SHORT = 3;
  static readonly DEFAULT = DateFormat.MEDIUM;

  protected zone = TimeZone.getDefault();
  protected lenient = true;

  static getInstance(): SimpleDateFormat {
    return new SimpleDateFormat();
  }

  static getDateInstance(style = DateFormat.DEFAULT, locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(inStyle(stylePatternsOf(locale).dates, style), locale);
  }

  static getTimeInstance(style = DateFormat.DEFAULT, locale = Locale.getDefault()): SimpleDateFormat {
    return new SimpleDateFormat(inStyle(stylePatternsOf(locale).times, style), locale);
  }

  static getDateTimeInstance(
    dateStyle = DateFormat.DEFAULT,
    timeStyle = DateFormat.DEFAULT,
    locale = Locale.getDefault(),
  ): SimpleDateFormat {
    return new SimpleDateFormat(dateTimePattern(dateStyle, timeStyle, locale), locale);
  }

  /** Takes a date, or a number of milliseconds. */
  abstract format(value: unknown): string;

  /** Ignores what follows the date. Where there is none it throws, or gives null if it was given a position. */
  abstract parse(text: string): Date;
  abstract parse(text: string, position: ParsePosition): Date | null;

  parseObject(text: string, position?: ParsePosition): Date | null {
    return position === undefined ? this.parse(text) : this.parse(text, position);
  }

  getTimeZone(): TimeZone {
    return this.zone;
  }

  setTimeZone(zone: TimeZone): void {
    this.zone = zone;
  }

  isLenient(): boolean {
    return this.lenient;
  }

  setLenient(lenient: boolean): void {
    this.lenient = lenient;
  }
}

export class SimpleDateFormat extends DateFormat {
  private pattern: string;
  private items: readonly DateItem[];
  private symbols: DateFormatSymbols;
  private centuryStart: Date | undefined;
  private readonly locale: Locale;

  constructor(pattern?: string, symbols: Locale | DateFormatSymbols = Locale.getDefault()) {
    super();
    this.locale = symbols instanceof Locale ? symbols : Locale.getDefault();
    this.symbols = symbols instanceof Locale ? new DateFormatSymbols(symbols) : symbols.clone();
    this.pattern = pattern ?? dateTimePattern(DateFormat.SHORT, DateFormat.SHORT, this.locale);
    this.items = datePatternOf(this.pattern);
  }

  format(value: unknown): string {
    return writeDate(timeOf(value), this.#syntax());
  }

  parse(text: string): Date;
  parse(text: string, position: ParsePosition): Date | null;
  parse(text: string, position?: ParsePosition): Date | null {
    // V8 makes a new hidden class for each spread that is followed by more properties.
    const reading = Object.assign(this.#syntax(), { lenient: this.lenient, centuryStart: this.get2DigitYearStart() });
    const read = (from: ParsePosition): Date | null => readDate(text, from, reading);
    return position === undefined ? parseOrThrow("date", text, read) : read(position);
  }

  applyPattern(pattern: string): void {
    this.items = datePatternOf(pattern);
    this.pattern = pattern;
  }

  toPattern(): string {
    return this.pattern;
  }

  /** The pattern letters are the same in every locale. */
  toLocalizedPattern(): string {
    return this.pattern;
  }

  get2DigitYearStart(): Date {
    if (this.centuryStart !== undefined) return new Date(this.centuryStart);
    const start = new Date();
    start.setUTCFullYear(start.getUTCFullYear() - 80);
    return start;
  }

  set2DigitYearStart(start: Date): void {
    this.centuryStart = new Date(start);
  }

  getDateFormatSymbols(): DateFormatSymbols {
    return this.symbols.clone();
  }

  setDateFormatSymbols(symbols: DateFormatSymbols): void {
    this.symbols = symbols.clone();
  }

  clone(): SimpleDateFormat {
    return Object.assign(new SimpleDateFormat(this.pattern), this);
  }

  #syntax(): DateSyntax {
    const { items, locale, zone } = this;
    return {
      items,
      locale,
      zone,
      names: this.symbols.snapshot(),
      weeks: weekRulesOf(locale),
      zero: numberDataOf(locale).zero,
    };
  }
}

const STYLES = new Map([
  ["default", DateFormat.DEFAULT],
  ["full", DateFormat.FULL],
  ["long", DateFormat.LONG],
  ["medium", DateFormat.MEDIUM],
  ["short", DateFormat.SHORT],
]);

/** The style that a message or a tag calls `short`, `long` and so on. */
export function dateStyleNamed(name: string): number | undefined {
  return STYLES.get(name.trim().toLowerCase());
}

function inStyle(patterns: readonly string[], style: number): string {
  const pattern = patterns[style];
  if (pattern === undefined) throw new IllegalArgumentException(`Illegal date style ${style}`);
  return pattern;
}

function dateTimePattern(dateStyle: number, timeStyle: number, locale: Locale): string {
  const { dates, times, joins } = stylePatternsOf(locale);
  const join = inStyle(joins, Math.max(dateStyle, timeStyle));
  return join.replace("{1}", inStyle(dates, dateStyle)).replace("{0}", inStyle(times, timeStyle));
}

function timeOf(value: unknown): number {
  if (value === null || value === undefined) throw new NullPointerException("Cannot format null as a Date");
  const date = isJavaNumber(value) ? new Date(doubleOf(value)) : value;
  // A subclass may answer `getTime` in Java's way, with a long.
  const time = date instanceof Date ? Date.prototype.getTime.call(date) : Number.NaN;
  if (Number.isNaN(time)) throw new IllegalArgumentException("Cannot format given Object as a Date");
  return time;
}
