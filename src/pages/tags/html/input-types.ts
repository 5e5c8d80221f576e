import { SimpleDateFormat } from "../../../text/date-format.js";
import { textOrEmpty } from "../struts/elements.js";

/** A browser shows a date only if it is given in the form of its input's type. */
const DATE_PATTERNS: ReadonlyMap<string, string> = new Map([
  ["date", "yyyy-MM-dd"],
  ["datetime-local", "yyyy-MM-dd'T'HH:mm:ss"],
  ["month", "yyyy-MM"],
  ["time", "HH:mm:ss"],
]);

export const INPUT_TYPES = [
  "text",
  "search",
  "email",
  "tel",
  "url",
  "number",
  "range",
  "color",
  "week",
  ...DATE_PATTERNS.keys(),
];

export function printerFor(type: string): (value: unknown) => string {
  const pattern = DATE_PATTERNS.get(type.toLowerCase());
  if (pattern === undefined) return textOrEmpty;
  const format = new SimpleDateFormat(pattern);
  // A field that is given seconds asks for seconds.
  return (value) => (value instanceof Date ? format.format(value).replace(/(?<=:\d\d):00$/, "") : textOrEmpty(value));
}
