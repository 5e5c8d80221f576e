import { DateFormat, dateStyleNamed, SimpleDateFormat } from "../../../text/date-format.js";
import type { Locale } from "../../../text/locale.js";
import { toText } from "../../../values/to-text.js";
import { JspException } from "../../runtime/exceptions.js";
import type { PageContext } from "../../runtime/page-context.js";
import { output } from "../behaviour.js";
import { RESULT, storeOrWrite } from "../core/result.js";
import { madeFrom } from "../core/text.js";
import { type Attributes, defineTag, type Values } from "../tag.js";
import { announce, formattingLocale } from "./choose-locale.js";
import { PARSING, parsing } from "./parsing.js";
import { enclosingTimeZone } from "./setting-tags.js";
import { enclosingValue, SETTINGS, timeZoneFrom } from "./settings.js";

const STYLE = { oneOf: ["default", "short", "medium", "long", "full"] } as const;

const LOOK = {
  type: { oneOf: ["date", "time", "both"] },
  dateStyle: STYLE,
  timeStyle: STYLE,
  pattern: { type: "text", description: "A SimpleDateFormat pattern, which overrules the type and the styles." },
  timeZone: { type: "object", description: "A TimeZone, or an id such as Europe/Berlin." },
} as const satisfies Attributes;

type Look = Values<typeof LOOK>;

export const formatDate = defineTag({
  name: "formatDate",
  description: "Writes a date, a time or both for the locale.",
  attributes: { value: { type: "object", required: true }, ...LOOK, ...RESULT },
  body: "empty",
  prepare: (_use) =>
    output((page, values) => {
      const { value, pattern } = values;
      if (value === null || value === "") return storeOrWrite(page, values, null);
      if (!(value instanceof Date)) throw new JspException(`"value" must be a date, not "${toText(value)}".`);
      const locale = formattingLocale(page);
      announce(page, locale);
      const text = locale === null ? toText(value) : madeFrom(formatFor(page, values, locale).format(value), pattern);
      return storeOrWrite(page, values, text);
    }),
});

export const parseDate = defineTag({
  name: "parseDate",
  description: "Reads a date, a time or both, strictly.",
  attributes: { ...PARSING, ...LOOK },
  prepare: (use) =>
    parsing(use, (text, locale, values, page) => {
      // Unlike fmt:formatDate, this tag takes an empty pattern for none.
      const format = formatFor(page, values.pattern?.text ? values : { ...values, pattern: null }, locale);
      format.setLenient(false);
      return format.parse(text);
    }),
});

function formatFor(page: PageContext, look: Look, locale: Locale): DateFormat {
  const format = look.pattern === null ? styledFormat(look, locale) : new SimpleDateFormat(look.pattern.text, locale);
  const zone =
    timeZoneFrom(look.timeZone) ??
    enclosingValue(page, enclosingTimeZone) ??
    timeZoneFrom(SETTINGS.timeZone.find(page));
  if (zone !== null) format.setTimeZone(zone);
  return format;
}

function styledFormat({ type, dateStyle, timeStyle }: Look, locale: Locale): DateFormat {
  switch (type?.toLowerCase() || "date") {
    case "date":
      return DateFormat.getDateInstance(styleOf(dateStyle), locale);
    case "time":
      return DateFormat.getTimeInstance(styleOf(timeStyle), locale);
    case "both":
      return DateFormat.getDateTimeInstance(styleOf(dateStyle), styleOf(timeStyle), locale);
    default:
      throw new JspException(`There is no type "${type}". Use ${LOOK.type.oneOf.join(", ")}.`);
  }
}

function styleOf(name: string | null): number {
  const style = dateStyleNamed(name || "default");
  if (style === undefined) throw new JspException(`There is no style "${name}". Use ${STYLE.oneOf.join(", ")}.`);
  return style;
}
