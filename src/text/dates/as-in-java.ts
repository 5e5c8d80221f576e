/** Java 17 has version 39 of the Unicode locale data, and `Intl` a later one. These tables undo what changed. */
import type { DateNames } from "./locale-data.js";
import type { StylePatterns } from "./style-patterns.js";

const ROOT_MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
const ROOT_WEEKDAYS = "Mon Tue Wed Thu Fri Sat Sun".split(" ");

/** For a language that is not known. */
export const ROOT_NAMES: DateNames = {
  eras: ["BCE", "CE"],
  months: ROOT_MONTHS,
  shortMonths: ROOT_MONTHS,
  standaloneMonths: ROOT_MONTHS,
  shortStandaloneMonths: ROOT_MONTHS,
  weekdays: ROOT_WEEKDAYS,
  shortWeekdays: ROOT_WEEKDAYS,
  dayHalves: ["AM", "PM"],
};

export const ROOT_PATTERNS: StylePatterns = {
  dates: ["y MMMM d, EEEE", "y MMMM d", "y MMM d", "y-MM-dd"],
  times: ["HH:mm:ss zzzz", "HH:mm:ss z", "HH:mm:ss", "HH:mm"],
  joins: ["{1} {0}", "{1} {0}", "{1} {0}", "{1} {0}"],
};

export const NAMES_AS_IN_JAVA: Readonly<Record<string, Partial<DateNames>>> = {};

export const PATTERNS_AS_IN_JAVA: Readonly<Record<string, Partial<StylePatterns>>> = {};
