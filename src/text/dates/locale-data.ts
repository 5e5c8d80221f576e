import type { Locale } from "../locale.js";
import { entryFor, intlTagOf, perLocale } from "../per-locale.js";
import { NAMES_AS_IN_JAVA, ROOT_NAMES } from "./as-in-java.js";
import type { WeekRules } from "./calendar.js";

type Names = readonly string[];

export interface DateNames {
  readonly eras: Names;
  readonly months: Names;
  readonly shortMonths: Names;
  readonly standaloneMonths: Names;
  readonly shortStandaloneMonths: Names;
  /** From Monday to Sunday. */
  readonly weekdays: Names;
  readonly shortWeekdays: Names;
  readonly dayHalves: Names;
}

const MONTHS = Array.from({ length: 12 }, (_, month) => Date.UTC(2001, month, 15));
const WEEKDAYS = Array.from({ length: 7 }, (_, day) => Date.UTC(2001, 0, day + 1));
const DAY_HALVES = [Date.UTC(2001, 0, 1, 9), Date.UTC(2001, 0, 1, 15)];
const ERAS = [Date.UTC(-100, 0), Date.UTC(2001, 0)];

export const dateNamesOf = perLocale((locale): DateNames => {
  const tag = intlTagOf(locale);
  return tag === undefined ? ROOT_NAMES : { ...readNames(tag), ...entryFor(NAMES_AS_IN_JAVA, locale) };
});

export function gregorianFormat(tag: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  return new Intl.DateTimeFormat(tag, { ...options, timeZone: "UTC", calendar: "gregory", numberingSystem: "latn" });
}

function readNames(tag: string): DateNames {
  const names = (type: Intl.DateTimeFormatPartTypes, times: number[], options: Intl.DateTimeFormatOptions): Names => {
    const format = gregorianFormat(tag, options);
    return times.map((time) => format.formatToParts(time).find((part) => part.type === type)?.value ?? "");
  };
  const standalone = (month: "long" | "short"): Names => MONTHS.map(gregorianFormat(tag, { month }).format);
  // Beside a day, Japanese and others number the month; its name is then the one that stands alone.
  const inflected = (month: "long" | "short"): Names => {
    const besideDay = names("month", MONTHS, { month, day: "numeric" });
    return /^\d+$/.test(besideDay[0] ?? "") ? standalone(month) : besideDay;
  };
  return {
    eras: names("era", ERAS, { era: "short", year: "numeric" }),
    months: inflected("long"),
    shortMonths: inflected("short"),
    standaloneMonths: standalone("long"),
    shortStandaloneMonths: standalone("short"),
    weekdays: names("weekday", WEEKDAYS, { dateStyle: "full" }),
    shortWeekdays: names("weekday", WEEKDAYS, { weekday: "short", month: "short", day: "numeric" }),
    dayHalves: names("dayPeriod", DAY_HALVES, { hour: "numeric", hour12: true }),
  };
}

const AMERICAN_WEEKS: WeekRules = { firstDay: 7, minimalDays: 1 };

/** The countries whose first week is the one with the first Thursday. Newer versions of `Intl` do not tell. */
const FOUR_DAY_COUNTRIES =
  "AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA";

/** Node 20 has the property, and later versions the method. */
interface WeekInfoSource extends Intl.Locale {
  readonly weekInfo?: { readonly firstDay: number };
  getWeekInfo?(): { readonly firstDay: number };
}

export const weekRulesOf = perLocale((locale: Locale): WeekRules => {
  const region = locale.getCountry();
  if (!/^[A-Z]{2}$/.test(region)) return AMERICAN_WEEKS;
  const source: WeekInfoSource = new Intl.Locale("und", { region });
  const { firstDay } = source.getWeekInfo?.() ?? source.weekInfo ?? AMERICAN_WEEKS;
  // China and Australia began their weeks on Sunday in Java 17's data.
  return {
    firstDay: region === "CN" || region === "AU" ? 7 : firstDay,
    minimalDays: FOUR_DAY_COUNTRIES.includes(region) ? 4 : 1,
  };
});
