import { SimpleDateFormat } from "../../text/date-format.js";
import { Locale } from "../../text/locale.js";
import { ParsePosition } from "../../text/parsing.js";
import { TimeZone } from "../../text/time-zone.js";
import { DateTimeParseException } from "../lang/exceptions.js";
import type { TimePoint } from "./time-point.js";

const ISO_DATE = "yyyy-MM-dd";
const ISO_TIME = "HH:mm:ss.SSS";

/** Patterns are those of `SimpleDateFormat`, and `u` is the year. */
export class DateTimeFormatter {
  static readonly BASIC_ISO_DATE = DateTimeFormatter.ofPattern("yyyyMMdd");
  static readonly ISO_LOCAL_DATE = DateTimeFormatter.ofPattern(ISO_DATE);
  static readonly ISO_LOCAL_TIME = new DateTimeFormatter(ISO_TIME, Locale.US, true);
  static readonly ISO_LOCAL_DATE_TIME = new DateTimeFormatter(`${ISO_DATE}'T'${ISO_TIME}`, Locale.US, true);
  static readonly ISO_INSTANT = new DateTimeFormatter(`${ISO_DATE}'T'${ISO_TIME}'Z'`, Locale.US, true);

  /** @param isIsoTime The fraction may be left out, and on reading the seconds too. */
  private constructor(
    private readonly pattern: string,
    private readonly locale: Locale | undefined,
    private readonly isIsoTime = false,
    private readonly zone?: TimeZone,
  ) {}

  static ofPattern(pattern: string, locale?: Locale): DateTimeFormatter {
    return new DateTimeFormatter(
      pattern.replace(/'[^']*'|u/g, (part) => (part === "u" ? "y" : part)),
      locale,
    );
  }

  withLocale(locale: Locale): DateTimeFormatter {
    return new DateTimeFormatter(this.pattern, locale, this.isIsoTime, this.zone);
  }

  withZone(zone: TimeZone): DateTimeFormatter {
    return new DateTimeFormatter(this.pattern, this.locale, this.isIsoTime, zone);
  }

  format(point: TimePoint & { time?: number; zone?: TimeZone }): string {
    const isMoment = point.zone !== undefined || "toEpochMilli" in point;
    const zone = isMoment ? (this.zone ?? point.zone) : undefined;
    const text = this.formatIn(zone).format(new Date(point.time ?? point.wall));
    return this.isIsoTime ? text.replace(/\.000(?=Z?$)|(?<=\.\d+?)0+$/, "") : text;
  }

  /** Reads the whole text, strictly. */
  parseWall(text: string): number {
    const complete = this.isIsoTime ? completeTime(text) : text;
    const format = this.formatIn();
    const position = new ParsePosition(0);
    const date = format.parse(complete, position);
    if (date === null || position.getIndex() < complete.length || !this.hasFullWidth(complete, format.format(date))) {
      throw new DateTimeParseException(`Text '${text}' could not be parsed`);
    }
    return this.hasTwoDigitYear() ? date.setUTCFullYear(2000 + (date.getUTCFullYear() % 100)) : date.getTime();
  }

  /** `SimpleDateFormat` reads `3` for `MM`, and `java.time` does not. */
  private hasFullWidth(text: string, printed: string): boolean {
    return text.length >= printed.length;
  }

  private hasTwoDigitYear(): boolean {
    return /(?<!y)yy(?!y)/.test(this.pattern);
  }

  private formatIn(zone = TimeZone.getTimeZone("UTC")): SimpleDateFormat {
    const format = new SimpleDateFormat(this.pattern, this.locale);
    format.setTimeZone(zone);
    format.setLenient(false);
    return format;
  }
}

function completeTime(text: string): string {
  return text.replace(/(\d\d:\d\d)(:\d\d)?(?:\.(\d{1,9}))?/, (_, minute, second = ":00", fraction = "") => {
    return `${minute}${second}.${fraction.padEnd(3, "0").slice(0, 3)}`;
  });
}
