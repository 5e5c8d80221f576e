import { Locale } from "../../text/locale.js";
import { toText } from "../../values/to-text.js";
import { MissingFormatArgumentException, UnknownFormatConversionException } from "../lang/exceptions.js";
import { hashCode } from "../lang/objects.js";
import { JavaChar } from "../language/boxes.js";
import { formatDateField } from "./format-date.js";
import { formatFloating, formatWhole } from "./format-number.js";
import { refuseArgument, type Specifier } from "./specifier.js";

const SPECIFIER =
  /%(?:(?<index>\d+)\$)?(?<flags>[-#+ 0,(<]*)(?<width>\d*)(?:\.(?<precision>\d+))?(?<letters>[tT]?.?)/gs;

type Conversion = (value: unknown, specifier: Specifier) => string;

const CONVERSIONS: Readonly<Record<string, Conversion>> = {
  s: (value, { precision }) => toText(value).slice(0, precision),
  b: (value, { precision }) => String(value !== null && value !== false).slice(0, precision),
  h: (value) => (hashCode(value) >>> 0).toString(16),
  c: formatCharacter,
  d: formatWhole,
  o: formatWhole,
  x: formatWhole,
  e: formatFloating,
  f: formatFloating,
  g: formatFloating,
  t: formatDateField,
};

/** Java's `String.format`, with or without a locale in front. */
export function format(...parameters: [string, ...unknown[]] | [Locale | null, string, ...unknown[]]): string {
  const [first, ...rest] = parameters;
  if (typeof first === "string") return formatIn(Locale.getDefault(), first, rest);
  return formatIn(first ?? Locale.getDefault(), rest[0] as string, rest.slice(1));
}

function formatIn(locale: Locale, pattern: string, values: readonly unknown[]): string {
  let next = 0;
  let current = -1;
  return pattern.replace(SPECIFIER, (whole, ...details) => {
    const { index, flags = "", width, precision, letters = "" } = details.at(-1) as Partial<Record<string, string>>;
    const kind = letters.charAt(0).toLowerCase();
    const specifier = {
      flags,
      locale,
      width: Number(width),
      precision: precision ? Number(precision) : undefined,
      conversion: kind + letters.slice(1),
    };
    if (letters === "n") return "\n";
    if (letters === "%") return justify("%", specifier);
    const convert = /[DFO]/.test(letters.charAt(0)) ? undefined : CONVERSIONS[kind];
    if (convert === undefined) throw new UnknownFormatConversionException(`Conversion = '${letters || "%"}'`);
    if (!flags.includes("<")) current = index ? Number(index) - 1 : next++;
    if (!(current in values)) throw new MissingFormatArgumentException(`Format specifier '${whole}'`);
    const value = values[current] ?? null;
    const text = value === null && kind !== "b" ? "null".slice(0, specifier.precision) : convert(value, specifier);
    return justify(letters.startsWith(kind) ? text : text.toUpperCase(), specifier);
  });
}

function justify(text: string, { flags, width }: Specifier): string {
  return flags.includes("-") ? text.padEnd(width) : text.padStart(width);
}

function formatCharacter(value: unknown, specifier: Specifier): string {
  if (typeof value === "number") return String.fromCodePoint(value);
  const isLetter = value instanceof JavaChar || (typeof value === "string" && value.length === 1);
  return isLetter ? String(value) : refuseArgument(specifier, value);
}
