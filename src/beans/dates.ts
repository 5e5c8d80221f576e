const ISO = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d)(:\d\d(?:\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)?)?$/;
const AS_JAVA_PRINTS = /^[A-Z][a-z]{2} [A-Z][a-z]{2} \d\d \d\d:\d\d:\d\d (?:UTC|GMT) \d{4}$/;

/**
 * Reads what a date or datetime-local input sends, and what a text field shows for a date that was left alone.
 * Without an offset the time is UTC, so the result does not depend on the server.
 */
export function parseDate(text: string): Date | undefined {
  if (AS_JAVA_PRINTS.test(text)) return validDate(text);
  const match = ISO.exec(text);
  if (match === null) return undefined;
  const [, day = "", time = "00:00", seconds = "", offset = "Z"] = match;
  // JavaScript would take 30 February for a day in March.
  if (!validDate(day)?.toISOString().startsWith(day)) return undefined;
  return validDate(`${day}T${time}${seconds}${offset}`);
}

function validDate(text: string): Date | undefined {
  const date = new Date(text);
  return Number.isNaN(date.getTime()) ? undefined : date;
}
