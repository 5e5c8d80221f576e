import { SimpleDateFormat } from "../text/date-format.js";
import { className, isNamedClass } from "./class-names.js";
import { entriesOf, isCollection, isMap } from "./collections.js";
import { identityText } from "./identity.js";
import { escapeHtml, Markup } from "./markup.js";

/** Prints a value as Java's `String.valueOf` would. A plain number prints as JavaScript does; see `JavaDouble`. */
export function toText(value: unknown): string {
  if (typeof value === "string") return value;
  if (typeof value === "boolean") return value ? "true" : "false";
  if (value === null || value === undefined) return "null";
  if (typeof value !== "object") return typeof value === "function" ? `class ${className(value)}` : String(value);
  // The class of a wrapper, such as `Integer`, is a plain object.
  if (value.constructor === Object && isNamedClass(value)) return `class ${className(value)}`;
  if (printsItself(value)) return String(value.toString());
  if (value instanceof Date) return dateToText(value);
  if (isMap(value)) return `{${Array.from(entriesOf(value), entryToText).join(", ")}}`;
  if (isCollection(value)) return `[${Array.from(value, toText).join(", ")}]`;
  return identityText(value);
}

function printsItself({ toString: print }: object): boolean {
  if (typeof print !== "function") return false;
  return print !== Object.prototype.toString && print !== Array.prototype.toString && print !== Date.prototype.toString;
}

function dateToText(date: Date): string {
  return Number.isNaN(date.getTime()) ? String(date) : new SimpleDateFormat("EEE MMM dd HH:mm:ss zzz y").format(date);
}

function entryToText([key, value]: readonly [unknown, unknown]): string {
  return `${toText(key)}=${toText(value)}`;
}

/** Prints a value into a page: escaped, unless it is markup. */
export function toHtml(value: unknown): string {
  return value instanceof Markup ? value.toString() : escapeHtml(toText(value));
}

/** Marks a value as HTML that a page may print as it is. Never pass it text that a visitor wrote. */
export function raw(html: unknown): Markup {
  return new Markup(toText(html));
}
