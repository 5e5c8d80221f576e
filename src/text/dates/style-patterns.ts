import { entryFor, intlTagOf, perLocale } from "../per-locale.js";
import { PATTERNS_AS_IN_JAVA, ROOT_PATTERNS } from "./as-in-java.js";
import { gregorianFormat } from "./locale-data.js";

/** A locale's patterns, each for the styles full, long, medium and short. */
export interface StylePatterns {
  readonly dates: readonly string[];
  readonly times: readonly string[];
  /** How a date, `{1}`, and a time, `{0}`, are put together. */
  readonly joins: readonly string[];
}

const STYLES = ["full", "long", "medium", "short"] as const;
const HOUR_LETTERS: Readonly<Record<string, string>> = { h11: "K", h12: "h", h23: "H", h24: "k" };

/** `Intl` shows no patterns, so they are read off a time whose every field has one digit. */
const SAMPLE = Date.UTC(2003, 1, 4, 5, 6, 7);

export const stylePatternsOf = perLocale((locale): StylePatterns => {
  const tag = intlTagOf(locale);
  if (tag === undefined) return ROOT_PATTERNS;
  const dates = STYLES.map((dateStyle) => patternOf(tag, { dateStyle }));
  const times = STYLES.map((timeStyle) => patternOf(tag, { timeStyle }));
  const joins = STYLES.map((style) => joinOf(tag, style));
  return { dates, times, joins, ...entryFor(PATTERNS_AS_IN_JAVA, locale) };
});

function patternOf(tag: string, options: Intl.DateTimeFormatOptions): string {
  const format = gregorianFormat(tag, options);
  const monthName = options.dateStyle === "medium" || options.dateStyle === "short" ? "MMM" : "MMMM";
  const hour = HOUR_LETTERS[format.resolvedOptions().hourCycle ?? ""] ?? "H";
  const numbers: Readonly<Record<string, string>> = { month: "M", day: "d", hour, minute: "m", second: "s" };
  const names: Readonly<Record<string, string>> = { month: monthName, weekday: "EEEE", dayPeriod: "a", era: "G" };
  const spell = ({ type, value }: Intl.DateTimeFormatPart): string => {
    if (type === "year") return value.length === 2 ? "yy" : "y";
    if (type === "timeZoneName") return options.timeStyle === "full" ? "zzzz" : "z";
    return (/^\d+$/.test(value) ? numbers[type]?.repeat(value.length) : names[type]) ?? quote(value);
  };
  return format.formatToParts(SAMPLE).map(spell).join("");
}

function joinOf(tag: string, style: (typeof STYLES)[number]): string {
  const sample = (options: Intl.DateTimeFormatOptions): string => gregorianFormat(tag, options).format(SAMPLE);
  const both = sample({ dateStyle: style, timeStyle: style });
  const join = both.replace(sample({ dateStyle: style }), "{1}").replace(sample({ timeStyle: style }), "{0}");
  return join.includes("{0}") && join.includes("{1}") ? quote(join) : "{1} {0}";
}

/** Java 17 has ordinary spaces where later data has narrow ones. */
function quote(text: string): string {
  return text
    .replaceAll("\u202f", " ")
    .replaceAll("'", "''")
    .replace(/\p{L}*[a-z]\p{L}*/giu, "'$&'");
}
