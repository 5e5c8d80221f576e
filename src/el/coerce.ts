import { BigDecimal } from "../values/big-decimal.js";
import { JavaDouble } from "../values/floating-point.js";
import { toText } from "../values/to-text.js";
import { ELException } from "./errors.js";
import { PageText, plain } from "./page-text.js";
import type { ValueType, ValueTypes } from "./value-types.js";

const INTEGER = /^[-+]?\d+$/;
const DECIMAL = /^[-+]?(NaN|Infinity|(\d+\.?\d*|\.\d+)([eE][-+]?\d+)?)[dDfF]?$/;

/** A constant of a translated enum. */
export interface EnumConstant {
  name(): string;
  ordinal(): number;
}

export function isEnumConstant(value: unknown): value is EnumConstant {
  if (typeof value !== "object" || value === null) return false;
  const { name, ordinal } = value as Partial<EnumConstant>;
  return typeof ordinal === "function" && typeof name === "function";
}

/** Null is the empty text, and a constant of an enum is its name. */
export function toElText(value: unknown): string {
  if (typeof value === "string") return value;
  if (value === null || value === undefined) return "";
  return isEnumConstant(value) ? value.name() : toText(value);
}

/** Like `toElText`, but leaves alone what `toText` prints as EL would, so that markup stays markup. */
export function toPrintable(value: unknown): unknown {
  return value === null || value === undefined || isEnumConstant(value) ? toElText(value) : value;
}

export function toPageText(value: unknown): PageText {
  return PageText.of(toPrintable(value));
}

export function toBoolean(value: unknown): boolean {
  if (typeof value === "boolean") return value;
  const simple = plain(value ?? "");
  if (typeof simple === "string") return simple.toLowerCase() === "true";
  throw cannotConvert(value, "true or false");
}

export function toDouble(value: unknown): number {
  if (typeof value === "number") return value;
  if (value instanceof JavaDouble) return value.value;
  if (value instanceof BigDecimal) return value.doubleValue();
  const simple = plain(value ?? "");
  if (typeof simple === "bigint" || simple === "") return Number(simple);
  if (typeof simple === "string" && DECIMAL.test(simple.trim())) return Number.parseFloat(simple);
  throw cannotConvert(value, "a number");
}

/** A number while that is exact, and a bigint beyond. */
export function toLong(value: unknown): number | bigint {
  if (Number.isSafeInteger(value)) return value as number;
  if (value instanceof BigDecimal) return narrowed(value.longValue());
  const simple = plain(value ?? "");
  if (typeof simple === "bigint") return narrowed(simple);
  if (typeof simple === "number" || simple instanceof JavaDouble) return Math.trunc(Number(simple)) || 0;
  if (simple === "" || (typeof simple === "string" && INTEGER.test(simple))) return narrowed(BigInt(simple));
  throw cannotConvert(value, "a whole number");
}

export function toInt(value: unknown): number {
  const whole = toLong(value);
  if (typeof whole === "number" && whole === (whole | 0)) return whole;
  throw cannotConvert(value, "an int");
}

export function toBigDecimal(value: unknown): BigDecimal {
  if (value instanceof BigDecimal) return value;
  const simple = plain(value ?? "");
  if (simple === "") return BigDecimal.ZERO;
  if (typeof simple === "string" && !DECIMAL.test(simple)) throw cannotConvert(value, "a number");
  return new BigDecimal(typeof simple === "string" || typeof simple === "bigint" ? simple : toDouble(simple));
}

export function narrowed(whole: bigint): number | bigint {
  const number = Number(whole);
  return Number.isSafeInteger(number) ? number : whole;
}

export const COERCIONS: { readonly [Type in ValueType]: (value: unknown) => ValueTypes[Type] } = {
  string: toElText,
  html: (value) => toPageText(value).html,
  text: toPageText,
  boolean: toBoolean,
  int: toInt,
  double: toDouble,
  object: (value) => plain(value ?? null),
  printable: (value) => value ?? null,
};

function cannotConvert(value: unknown, wanted: string): ELException {
  return new ELException(`"${toText(value)}" is not ${wanted}.`);
}
