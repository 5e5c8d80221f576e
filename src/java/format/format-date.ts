import { SimpleDateFormat } from "../../text/date-format.js";
import { Calendar } from "../dates/calendar.js";
import { UnknownFormatConversionException } from "../lang/exceptions.js";
import { refuseArgument, type Specifier } from "./specifier.js";

const PATTERNS: Readonly<Record<string, string>> = {
  H: "HH",
  I: "hh",
  k: "H",
  l: "h",
  M: "mm",
  S: "ss",
  L: "SSS",
  N: "SSS'000000'",
  p: "a",
  z: "Z",
  Z: "z",
  B: "MMMM",
  b: "MMM",
  h: "MMM",
  A: "EEEE",
  a: "EEE",
  Y: "yyyy",
  y: "yy",
  j: "DDD",
  m: "MM",
  d: "dd",
  e: "d",
  R: "HH:mm",
  T: "HH:mm:ss",
  r: "hh:mm:ss a",
  D: "MM/dd/yy",
  F: "yyyy-MM-dd",
  c: "EEE MMM dd HH:mm:ss z yyyy",
};

export function formatDateField(value: unknown, specifier: Specifier): string {
  const field = specifier.conversion.charAt(1);
  const date = dateOf(value) ?? refuseArgument(specifier, value);
  if (field === "Q") return String(date.getTime());
  if (field === "s") return String(Math.trunc(date.getTime() / 1000));
  const pattern = PATTERNS[field];
  if (pattern === undefined) throw new UnknownFormatConversionException(`Conversion = 't${field}'`);
  const format = new SimpleDateFormat(pattern, specifier.locale);
  if (value instanceof Calendar) format.setTimeZone(value.getTimeZone());
  return field === "p" ? format.format(date).toLowerCase() : format.format(date);
}

function dateOf(value: unknown): Date | undefined {
  if (value instanceof Calendar) return value.getTime();
  if (typeof value === "bigint") return new Date(Number(value));
  return value instanceof Date ? value : undefined;
}
