import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import { parseByte, parseDouble, parseInteger, parseLong, parseShort, parseSingle } from "./parse-number.js";
import { parsedVar, type Rule, unlessBlank, VariableError } from "./rule.js";

export const rules = {
  byte: () => unlessBlank(parseByte),
  short: () => unlessBlank(parseShort),
  integer: () => unlessBlank(parseInteger),
  long: () => unlessBlank(parseLong),
  float: () => unlessBlank((text) => boxed(parseSingle(text), JavaFloat)),
  double: () => unlessBlank((text) => boxed(parseDouble(text), JavaDouble)),
  intRange: range(parseInteger, "an int"),
  longRange: range(parseLong, "a long"),
  floatRange: range(parseSingle, "a number"),
  doubleRange: range(parseDouble, "a number"),
} satisfies Record<string, Rule>;

export function boxed(value: number | null, box: typeof JavaDouble): JavaDouble | null {
  return value === null ? null : new box(value);
}

function range(parse: (text: string) => number | bigint | null, expected: string): Rule {
  return (vars) => {
    const min = parsedVar(vars, "min", parse, expected);
    const max = parsedVar(vars, "max", parse, expected);
    if (min > max) throw new VariableError("min", `is ${vars("min")}, which is more than "max", ${vars("max")}.`);
    return unlessBlank((text) => {
      const value = parse(text);
      return value !== null && value >= min && value <= max;
    });
  };
}
