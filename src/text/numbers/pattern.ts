import { IllegalArgumentException } from "../../values/exceptions.js";
import { RoundingMode } from "../../values/rounding.js";
import { BoundedCache } from "../bounded-cache.js";
import type { NumberSymbols } from "./locale-data.js";

type Sign = "minus" | "percent" | "perMille" | "currencySymbol" | "currencyCode";

/** A prefix or a suffix: text, and signs that depend on the locale. */
export type Affix = readonly (string | { readonly sign: Sign })[];

/** What a DecimalFormat pattern and the format's setters say, whatever the locale. */
export interface NumberPattern {
  readonly positivePrefix: Affix;
  readonly positiveSuffix: Affix;
  readonly negativePrefix: Affix;
  readonly negativeSuffix: Affix;
  readonly minInteger: number;
  readonly maxInteger: number;
  readonly minFraction: number;
  readonly maxFraction: number;
  /** Zero where the number is written without an exponent. */
  readonly minExponent: number;
  readonly groupingUsed: boolean;
  readonly groupingSize: number;
  readonly alwaysShowsPoint: boolean;
  readonly multiplier: number;
  readonly monetary: boolean;
  readonly rounding: RoundingMode;
}

export const UNLIMITED = 2 ** 31 - 1;

const SIGNS = new Map<string, Sign>([
  ["-", "minus"],
  ["%", "percent"],
  ["‰", "perMille"],
  ["¤", "currencySymbol"],
  ["¤¤", "currencyCode"],
]);
const MULTIPLIERS: Partial<Record<Sign, number>> = { percent: 100, perMille: 1000 };

const TOKEN = /'(?:[^']|'')+(?:'|$)|''?|[#0,.]+(?:E0*)?|¤¤|./gsy;
const DIGITS = /^[#0,.]/;

interface Subpattern {
  prefix: Affix;
  digits: string;
  suffix: Affix;
}

const compiled = new BoundedCache(compile, 1024);

export function numberPatternOf(pattern: string): NumberPattern {
  return compiled.get(pattern);
}

export function spellAffix(affix: Affix, symbols: NumberSymbols): string {
  if (affix.length === 0) return "";
  let text = "";
  for (const part of affix) text += typeof part === "string" ? part : symbols[part.sign];
  return text;
}

function compile(pattern: string): NumberPattern {
  const [positive = { prefix: [], digits: "", suffix: [] }, negative, ...surplus] = splitSubpatterns(pattern);
  if (surplus.length > 0) throw malformed(pattern, 'it has more than one ";"');
  const signs = [...positive.prefix, ...positive.suffix].flatMap((part) => (typeof part === "string" ? [] : part.sign));
  const [multiplier = 1, ...further] = signs.flatMap((sign) => MULTIPLIERS[sign] ?? []);
  if (further.length > 0) throw malformed(pattern, "it has more than one percent or per mille sign");
  const distinct = negative !== undefined && affixesOf(negative) !== affixesOf(positive);
  return {
    ...readDigits(positive.digits, pattern),
    positivePrefix: positive.prefix,
    positiveSuffix: positive.suffix,
    negativePrefix: distinct ? negative.prefix : [{ sign: "minus" }, ...positive.prefix],
    negativeSuffix: distinct ? negative.suffix : positive.suffix,
    multiplier,
    monetary: signs.some((sign) => sign.startsWith("currency")),
    rounding: RoundingMode.HALF_EVEN,
  };
}

function splitSubpatterns(pattern: string): Subpattern[] {
  const subpatterns: Subpattern[] = [];
  let current: Subpattern | undefined;
  for (const token of pattern.match(TOKEN) ?? []) {
    if (token === ";") {
      if (!current?.digits) throw malformed(pattern, 'no digits come before ";"');
      current = undefined;
      continue;
    }
    if (current === undefined) {
      current = { prefix: [], digits: "", suffix: [] };
      subpatterns.push(current);
    }
    // Java gathers the digits wherever they stand, so "0 kg." ends in a decimal point.
    if (DIGITS.test(token)) current.digits += token;
    else if (current.digits === "") current.prefix = [...current.prefix, affixPartOf(token)];
    else current.suffix = [...current.suffix, affixPartOf(token)];
  }
  return subpatterns;
}

function affixPartOf(token: string): Affix[number] {
  const sign = SIGNS.get(token);
  return sign === undefined ? token.replace(/''?/g, (quotes) => quotes.slice(1)) : { sign };
}

function affixesOf({ prefix, suffix }: Subpattern): string {
  return JSON.stringify([prefix, suffix]);
}

type DigitCounts = Omit<NumberPattern, `${string}fix` | "multiplier" | "monetary" | "rounding">;

function readDigits(digits: string, pattern: string): DigitCounts {
  const [mantissa = "", exponent] = digits.split("E");
  const [grouped = "", decimals, ...surplus] = mantissa.split(".");
  if (surplus.length > 0) throw malformed(pattern, "it has more than one decimal point");
  if (grouped.endsWith(",")) throw malformed(pattern, 'no digit follows ","');
  if (exponent !== undefined && !/^0+$/.test(exponent)) throw malformed(pattern, 'only "0" can follow "E"');
  const [whole, fraction] = withOneZero(grouped.replaceAll(",", ""), decimals?.replaceAll(",", ""));
  if (!/^#*0*$/.test(whole) || !/^0*#*$/.test(fraction)) throw malformed(pattern, '"#" and "0" are out of order');
  const groupingSize = grouped.includes(",") ? grouped.length - grouped.lastIndexOf(",") - 1 : 0;
  return {
    minInteger: whole.replaceAll("#", "").length,
    maxInteger: exponent === undefined ? UNLIMITED : whole.length,
    minFraction: fraction.replaceAll("#", "").length,
    maxFraction: pattern === "" ? UNLIMITED : fraction.length,
    minExponent: exponent?.length ?? 0,
    groupingUsed: groupingSize > 0 || pattern === "",
    groupingSize: pattern === "" ? 3 : groupingSize,
    alwaysShowsPoint: decimals !== undefined && (whole === "" || fraction === ""),
  };
}

/** Java reads "#.##" as "0.##", and ".##" as ".0#". */
function withOneZero(whole: string, fraction: string | undefined): [string, string] {
  if (fraction === undefined || `${whole}${fraction}`.includes("0")) return [whole, fraction ?? ""];
  return whole === "" ? [whole, fraction.replace("#", "0")] : [whole.replace(/#$/, "0"), fraction];
}

function malformed(pattern: string, reason: string): Error {
  return new IllegalArgumentException(`Malformed pattern "${pattern}": ${reason}.`);
}

/** The pattern that says the same, as `toPattern` gives it. */
export function spellPattern(pattern: NumberPattern): string {
  const digits = spellDigits(pattern);
  const positive = quoteAffix(pattern.positivePrefix) + digits + quoteAffix(pattern.positiveSuffix);
  const negative = quoteAffix(pattern.negativePrefix) + digits + quoteAffix(pattern.negativeSuffix);
  return negative === `-${positive}` ? positive : `${positive};${negative}`;
}

/** As many decimals as Java writes of a double. */
const MOST_SPELLED_DIGITS = 340;

function spellDigits(pattern: NumberPattern): string {
  const { minInteger, minFraction, minExponent, groupingSize } = pattern;
  const maxFraction = Math.min(pattern.maxFraction, MOST_SPELLED_DIGITS);
  const length = minExponent > 0 ? pattern.maxInteger : Math.max(groupingSize, minInteger) + 1;
  const whole = "0".repeat(minInteger).padStart(Math.min(length, MOST_SPELLED_DIGITS), "#");
  const grouped = pattern.groupingUsed ? groupDigits(whole, groupingSize, ",") : whole;
  const point = maxFraction > 0 || pattern.alwaysShowsPoint ? "." : "";
  const exponent = minExponent > 0 ? `E${"0".repeat(minExponent)}` : "";
  return grouped + point + "0".repeat(minFraction).padEnd(maxFraction, "#") + exponent;
}

function quoteAffix(affix: Affix): string {
  const quoted = affix.map((part) => {
    if (typeof part !== "string") return [...SIGNS.keys()].find((token) => SIGNS.get(token) === part.sign);
    const text = part.replaceAll("'", "''");
    return /[#0,.;%‰¤-]/.test(part) ? `'${text}'` : text;
  });
  return quoted.join("");
}

export function groupDigits(digits: string, size: number, separator: string): string {
  if (size === 0 || digits.length <= size) return digits;
  let end = digits.length % size || size;
  let grouped = digits.slice(0, end);
  for (; end < digits.length; end += size) grouped += separator + digits.slice(end, end + size);
  return grouped;
}
