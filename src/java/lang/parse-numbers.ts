import type { double, int } from "../../values/java-types.js";
import { Character } from "./character.js";
import { NumberFormatException } from "./exceptions.js";
import { trim } from "./trim.js";

const DECIMAL_WHOLE = /^[+-]?\d+$/;
const FLOATING = /^([+-]?(?:NaN|Infinity))$|^([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)[fFdD]?$/;
const PREFIXED = /^([+-]?)(0[xX]|#|0(?=.)|)(?![+-])(.*)$/s;
/** Longer text, which may come from a request, would hold up every other request. */
const MOST_DIGITS = 20_000;

/** A signed whole number of any size. */
export function parseWhole(text: string | null, radix: int = 10): bigint {
  if (text === null) throw new NumberFormatException("Cannot parse null string");
  if (text.length > MOST_DIGITS) throw new NumberFormatException(`A number may have ${MOST_DIGITS} digits.`);
  if (radix === 10 && DECIMAL_WHOLE.test(text)) return BigInt(text);
  const digits = Array.from(text.replace(/^[+-]/, ""), (letter) => Character.digit(letter, radix));
  if (digits.length === 0 || digits.includes(-1)) throw notANumber(text, radix);
  const magnitude = digits.reduce((sum, digit) => sum * BigInt(radix) + BigInt(digit), 0n);
  return text.startsWith("-") ? -magnitude : magnitude;
}

export function parseBounded(bits: int, text: string | null, radix: int = 10): bigint {
  const value = parseWhole(text, radix);
  if (value === BigInt.asIntN(bits, value)) return value;
  if (bits >= 32 || value !== BigInt.asIntN(32, value)) throw notANumber(text, radix);
  throw new NumberFormatException(`Value out of range. Value:"${text}" Radix:${radix}`);
}

/** Reads `0x1F`, `#1F` and `017` too. */
export function decodeBounded(bits: int, text: string): bigint {
  const [, sign = "", prefix = "", digits = ""] = PREFIXED.exec(text.toString()) ?? [];
  const radix = { "": 10, "0": 8 }[prefix] ?? 16;
  return parseBounded(bits, sign + digits, radix);
}

export function parseFloating(text: string): double {
  const trimmed = trim(text);
  const match = FLOATING.exec(trimmed);
  if (match) return Number(match[1] ?? match[2]);
  throw trimmed === "" ? new NumberFormatException("empty String") : notANumber(trimmed, 10);
}

function notANumber(text: string | null, radix: int): NumberFormatException {
  return new NumberFormatException(`For input string: "${text}"${radix === 10 ? "" : ` under radix ${radix}`}`);
}
