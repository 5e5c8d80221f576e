import { DateFormat, SimpleDateFormat } from "../../text/date-format.js";
import { datePatternOf } from "../../text/dates/pattern.js";
import { type Locale, parseLocale } from "../../text/locale.js";
import { ParsePosition } from "../../text/parsing.js";
import { TimeZone } from "../../text/time-zone.js";
import { IllegalArgumentException } from "../../values/exceptions.js";
import { type Check, isBlank, type Rule, requiredVar, unlessBlank, VariableError, type Vars } from "./rule.js";

export const rules = { date } satisfies Record<string, Rule>;

function date(vars: Vars): Check {
  const variable = ["datePattern", "datePatternStrict"].find((name) => !isBlank(vars(name)));
  if (variable === undefined) {
    return { ...unlessBlank((text, { locale }) => parseLocalDate(text, parseLocale(locale))), serverOnly: true };
  }
  try {
    const parse = dateParser(requiredVar(vars, variable), variable === "datePatternStrict");
    return unlessBlank((text, { zone }) => parse(text, zone));
  } catch (error) {
    if (!(error instanceof IllegalArgumentException)) throw error;
    throw new VariableError(variable, `is not a date pattern. ${error.message}`);
  }
}

/** A strict parser also wants the text to be as long as the pattern. */
export function dateParser(pattern: string, strict: boolean): (text: string, zone?: string) => Date | null {
  // The pattern is checked now. The format waits, since a process's first one loads locale data that start-up can spare.
  datePatternOf(pattern);
  let format: SimpleDateFormat | undefined;
  return (text, zone) => {
    format ??= new SimpleDateFormat(pattern);
    format.setLenient(false);
    format.setTimeZone(zone === undefined ? TimeZone.getDefault() : TimeZone.getTimeZone(zone));
    return strict && text.length !== pattern.length ? null : format.parse(text, new ParsePosition());
  };
}

export function parseLocalDate(text: string, locale: Locale): Date | null {
  const format = DateFormat.getDateInstance(DateFormat.SHORT, locale);
  format.setLenient(false);
  return format.parse(text, new ParsePosition());
}
