export type LiteralValue = string | number | bigint | boolean | null;

export interface ParsedLiteral {
  readonly type: "int" | "long" | "float" | "double" | "char" | "boolean" | "String" | "null";
  readonly value: LiteralValue;
}

const ESCAPED: Readonly<Record<string, string>> = { b: "\b", t: "\t", n: "\n", f: "\f", r: "\r", s: " " };
const ESCAPE = /\\(?:u+([\da-fA-F]{4})|([0-3][0-7]{2}|[0-7]{1,2})|(.))/gs;

/** The type and value of a Java literal. A number may have a sign. */
export function parseLiteral(text: string): ParsedLiteral {
  if (text === "null") return { type: "null", value: null };
  if (text === "true" || text === "false") return { type: "boolean", value: text === "true" };
  if (text.startsWith('"')) return { type: "String", value: withoutEscapes(text.slice(1, -1)) };
  if (text.startsWith("'")) return { type: "char", value: withoutEscapes(text.slice(1, -1)) };
  const number = text.replaceAll("_", "").toLowerCase();
  return parseInteger(number) ?? parseFloatingPoint(number);
}

function withoutEscapes(text: string): string {
  return text.replace(ESCAPE, (_, unicode?: string, octal?: string, letter = "") => {
    if (unicode) return String.fromCharCode(Number.parseInt(unicode, 16));
    return octal ? String.fromCharCode(Number.parseInt(octal, 8)) : (ESCAPED[letter] ?? letter);
  });
}

function parseInteger(text: string): ParsedLiteral | undefined {
  const [, sign, digits, long] = /^(-?)(0x[\da-f]+|0b[01]+|\d+)(l?)$/.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const magnitude = BigInt(digits.replace(/^0(?=\d)/, "0o"));
  const value = sign ? -magnitude : magnitude;
  return long
    ? { type: "long", value: BigInt.asIntN(64, value) }
    : { type: "int", value: Number(BigInt.asIntN(32, value)) };
}

function parseFloatingPoint(text: string): ParsedLiteral {
  const [, sign, whole = "", fraction = "", exponent] = /^(-?)0x([\da-f]*)\.?([\da-f]*)p([-+]?\d+)/.exec(text) ?? [];
  const value =
    exponent === undefined
      ? Number(text.replace(/[fd]$/, ""))
      : Number.parseInt(sign + whole + fraction, 16) * 2 ** (Number(exponent) - 4 * fraction.length);
  return { type: text.endsWith("f") ? "float" : "double", value };
}
