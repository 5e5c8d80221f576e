/** Java's `parseInt`, `parseDouble` and their kin, giving null where those throw. */

const WHOLE = /^[+-]?\d+$/;
const OTHER_DIGITS = /(?![0-9])\p{Nd}/gu;
const DIGIT = /\p{Nd}/u;
const DECIMAL = /^[\0- ]*([+-]?(?:NaN|Infinity)|[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?)([fFdD]?)[\0- ]*$/;
const HEXADECIMAL = /^[\0- ]*([+-]?)0x(?=\.?[\da-f])([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)[fd]?[\0- ]*$/i;
const LONGEST_LONG = "9223372036854775808".length;

export const parseByte = (text: string): number | null => parseSmall(text, 8);
export const parseShort = (text: string): number | null => parseSmall(text, 16);
export const parseInteger = (text: string): number | null => parseSmall(text, 32);

export function parseLong(text: string): bigint | null {
  const digits = wholeNumberIn(text)?.replace(/^([+-]?)0+(?=\d)/, "$1");
  if (digits === undefined || digits.length > LONGEST_LONG + 1) return null;
  const value = BigInt(digits);
  return BigInt.asIntN(64, value) === value ? value : null;
}

export function parseDouble(text: string): number | null {
  const [, number, suffix] = DECIMAL.exec(text) ?? [];
  if (number === undefined) return parseHexadecimal(text);
  return suffix && /[NI]/.test(number) ? null : Number(number);
}

export function parseSingle(text: string): number | null {
  const value = parseDouble(text);
  return value === null ? null : Math.fround(value);
}

function parseSmall(text: string, bits: number): number | null {
  const value = Number(wholeNumberIn(text));
  const limit = 2 ** (bits - 1);
  return value >= -limit && value < limit ? value | 0 : null;
}

function wholeNumberIn(text: string): string | undefined {
  if (WHOLE.test(text)) return text;
  const ascii = text.replace(OTHER_DIGITS, asciiDigit);
  return WHOLE.test(ascii) ? ascii : undefined;
}

/** Java reads the digits of every script in the basic plane, where each has its zero and nine in a row. */
function asciiDigit(digit: string): string {
  if (digit.length > 1) return digit;
  let value = 0;
  while (DIGIT.test(String.fromCharCode(digit.charCodeAt(0) - value - 1))) value++;
  return String(value);
}

function parseHexadecimal(text: string): number | null {
  const match = HEXADECIMAL.exec(text);
  if (match === null) return null;
  const [, sign, whole, fraction = "", exponent] = match;
  const magnitude = Number.parseInt(whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return sign === "-" ? -magnitude : magnitude;
}
