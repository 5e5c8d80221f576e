import { DecimalFormatSymbols } from "../../text/decimal-format-symbols.js";
import { BigDecimal, MathContext, RoundingMode } from "../../values/big-decimal.js";
import { magnitudeOf } from "../../values/big-integers.js";
import { JavaDouble } from "../../values/floating-point.js";
import { BigInteger } from "../lang/big-integer.js";
import { refuseArgument, type Specifier } from "./specifier.js";

const RADIX_PREFIXES: Readonly<Record<string, string>> = { o: "0", x: "0x" };

export function formatWhole(value: unknown, specifier: Specifier): string {
  const { conversion, flags, width } = specifier;
  const whole = value instanceof BigInteger ? value.value : value;
  if (typeof whole !== "bigint" && !Number.isInteger(whole)) return refuseArgument(specifier, value);
  const exact = BigInt(whole as bigint | number);
  if (conversion === "d") return signed(exact < 0n, localized(String(magnitudeOf(exact)), specifier), specifier);
  const radix = conversion === "x" ? 16 : 8;
  const prefix = flags.includes("#") ? (RADIX_PREFIXES[conversion] ?? "") : "";
  if (value instanceof BigInteger) return signed(exact < 0n, prefix + magnitudeOf(exact).toString(radix), specifier);
  const digits = BigInt.asUintN(bitsOf(value, width), exact).toString(radix);
  return prefix + (flags.includes("0") ? digits.padStart(width - prefix.length, "0") : digits);
}

/** A `byte` is a number like any other here. What gives it away is `%02x`, which has room for no more. */
function bitsOf(value: unknown, width: number): number {
  if (typeof value === "bigint") return 64;
  return width === 2 && Number(value) < 0 && Number(value) >= -128 ? 8 : 32;
}

export function formatFloating(value: unknown, specifier: Specifier): string {
  if (value instanceof BigDecimal) return signed(value.signum() < 0, digitsOf(value.abs(), specifier), specifier);
  if (typeof value !== "number" && !(value instanceof JavaDouble)) return refuseArgument(specifier, value);
  const number = Number(value);
  if (Number.isNaN(number)) return "NaN";
  const negative = number < 0 || Object.is(number, -0);
  if (!Number.isFinite(number)) return signed(negative, "Infinity", { ...specifier, width: 0 });
  // Java rounds the shortest decimal that reads back as the double, so 1.005 goes up.
  return signed(negative, digitsOf(new BigDecimal(String(Math.abs(number))), specifier), specifier);
}

function digitsOf(magnitude: BigDecimal, specifier: Specifier): string {
  const { conversion, precision = 6 } = specifier;
  if (conversion === "f") return localized(fixed(magnitude, precision), specifier);
  const significant = conversion === "e" ? precision + 1 : Math.max(1, precision);
  const rounded = magnitude.round(new MathContext(significant));
  const exponent = rounded.signum() === 0 ? 0 : rounded.precision() - rounded.scale() - 1;
  if (conversion === "g" && exponent >= -4 && exponent < significant) {
    return localized(fixed(rounded, significant - exponent - 1), specifier);
  }
  const mantissa = localized(fixed(rounded.scaleByPowerOfTen(-exponent), significant - 1), specifier);
  return `${mantissa}e${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function fixed(magnitude: BigDecimal, places: number): string {
  return magnitude.setScale(places, RoundingMode.HALF_UP).toPlainString();
}

function localized(digits: string, { flags, locale }: Specifier): string {
  const [whole = "", fraction] = digits.split(".");
  if (fraction === undefined && !flags.includes(",")) return whole;
  const symbols = new DecimalFormatSymbols(locale);
  const grouped = flags.includes(",") ? whole.replace(/\B(?=(\d{3})+$)/g, symbols.getGroupingSeparator()) : whole;
  return fraction === undefined ? grouped : grouped + symbols.getDecimalSeparator() + fraction;
}

function signed(negative: boolean, digits: string, { flags, width }: Specifier): string {
  const [before, after] = negative
    ? flags.includes("(")
      ? ["(", ")"]
      : ["-", ""]
    : [/[+ ]/.exec(flags)?.[0] ?? "", ""];
  return before + (flags.includes("0") ? digits.padStart(width - before.length - after.length, "0") : digits) + after;
}
