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

function shortMonths(names: string): Partial<DateNames> {
  return { shortMonths: names.split(" "), shortStandaloneMonths: names.split(" ") };
}

const ENGLISH_MONTHS = { shortMonths: ROOT_MONTHS, shortStandaloneMonths: ROOT_MONTHS };
const LATIN_AMERICAN_NAMES = {
  ...shortMonths("ene. feb. mar. abr. may. jun. jul. ago. sep. oct. nov. dic."),
  eras: ["a. C.", "d. C."],
};

/** By language, or by language and country; `pt_` is Portuguese without a country. */
export const NAMES_AS_IN_JAVA: Readonly<Record<string, Partial<DateNames>>> = {
  da: { shortWeekdays: "man. tir. ons. tor. fre. lør. søn.".split(" ") },
  en_AU: { shortStandaloneMonths: ROOT_MONTHS },
  en_CA: {
    ...shortMonths("Jan. Feb. Mar. Apr. May Jun. Jul. Aug. Sep. Oct. Nov. Dec."),
    shortWeekdays: ROOT_WEEKDAYS.map((name) => `${name}.`),
  },
  en_IE: { ...ENGLISH_MONTHS, dayHalves: ["a.m.", "p.m."] },
  en_IN: ENGLISH_MONTHS,
  en_NZ: ENGLISH_MONTHS,
  es: { dayHalves: ["a.\u00a0m.", "p.\u00a0m."] },
  es_AR: LATIN_AMERICAN_NAMES,
  es_MX: LATIN_AMERICAN_NAMES,
  ko: { dayHalves: ["오전", "오후"] },
  nb: { shortMonths: "jan. feb. mar. apr. mai jun. jul. aug. sep. okt. nov. des.".split(" ") },
  nl: shortMonths("jan. feb. mrt. apr. mei jun. jul. aug. sep. okt. nov. dec."),
  pt_PT: { dayHalves: ["da manhã", "da tarde"] },
};

const SPACE = "{1} {0}";
const COMMA = "{1}, {0}";

function joins(long: string, short = long): Partial<StylePatterns> {
  return { joins: [long, long, short, short] };
}

const CHINESE_TIMES = { times: ["zzzz ah:mm:ss", "z ah:mm:ss", "ah:mm:ss", "ah:mm"] };

export const PATTERNS_AS_IN_JAVA: Readonly<Record<string, Partial<StylePatterns>>> = {
  cs: { ...joins(SPACE), times: ["H:mm:ss zzzz", "H:mm:ss z", "H:mm:ss", "H:mm"] },
  da: joins("{1} 'kl'. {0}", SPACE),
  el: { ...joins("{1} - {0}", COMMA), dates: ["EEEE, d MMMM y", "d MMMM y", "d MMM y", "d/M/yy"] },
  en_IN: { dates: ["EEEE, d MMMM, y", "d MMMM y", "dd-MMM-y", "dd/MM/yy"] },
  en_NZ: { dates: ["EEEE, d MMMM y", "d MMMM y", "d/MM/y", "d/MM/yy"] },
  es: joins(COMMA, SPACE),
  es_AR: { times: ROOT_PATTERNS.times },
  es_MX: { times: ROOT_PATTERNS.times },
  fi: { joins: ["{1} 'klo' {0}", "{1} 'klo' {0}", "{1} 'klo' {0}", SPACE] },
  id: joins(SPACE),
  it: joins(SPACE, COMMA),
  nl: joins("{1} 'om' {0}", SPACE),
  pl: { dates: ["EEEE, d MMMM y", "d MMMM y", "d MMM y", "dd.MM.y"] },
  pt_: joins(SPACE),
  pt_BR: joins(SPACE),
  ro: joins(COMMA),
  ru: joins(COMMA),
  sv: joins(SPACE),
  vi: { ...joins("{0} {1}", "{0}, {1}"), dates: ["EEEE, d MMMM, y", "d MMMM, y", "d MMM, y", "dd/MM/y"] },
  zh: joins(SPACE),
  zh_: CHINESE_TIMES,
  zh_CN: CHINESE_TIMES,
};
