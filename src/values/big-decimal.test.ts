import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BigDecimal, MathContext, RoundingMode } from "./big-decimal.js";
import { ArithmeticException, NumberFormatException } from "./exceptions.js";
import { JavaDouble } from "./floating-point.js";

const of = (text) => new BigDecimal(text);

describe("gives what Java gives", () => {
  test.each([
    [() => of("19.90").add(of("0.1")), "20.00"],
    [() => of("19.90").multiply(of("1.50")), "29.8500"],
    [() => of("100.00").divide(of("32")), "3.125"],
    [() => of("100.00").divide(of("4")), "25.00"],
    [() => of("100.00").divide(of("3"), BigDecimal.ROUND_UP), "33.34"],
    [() => of("100.00").divide(of("3"), 4, RoundingMode.HALF_UP), "33.3333"],
    [() => of("7.07").divide(of("3.5290"), new MathContext(3)), "2.00"],
    [() => of("7").divide(of("3.5"), new MathContext(3)), "2"],
    [() => of("999.9").round(new MathContext(3)), "1.00E+3"],
    [() => of("-7.5").remainder(of("2")), "-1.5"],
    [() => of("1200.00").stripTrailingZeros(), "1.2E+3"],
    [() => of("1.2E+4").toEngineeringString(), "12E+3"],
    [() => of("1E-7"), "1E-7"],
    [() => of("1E-7").toPlainString(), "0.0000001"],
    [() => of("1.5").movePointRight(3), "1500"],
    [() => of("1.1").pow(3), "1.331"],
    [() => of("4294967297.9").intValue(), "1"],
    [() => of("19.90").hashCode(), "61692"],
    [() => new BigDecimal(0.1), "0.1000000000000000055511151231257827021181583404541015625"],
    [() => BigDecimal.valueOf(0.1), "0.1"],
    [() => BigDecimal.valueOf(1990n, 2), "19.90"],
    [() => BigDecimal.valueOf(new JavaDouble(5)), "5.0"],
  ])("case %#", (compute, expected) => {
    expect(String(compute())).toBe(expected);
  });

  test.each([
    ["UP", "3 4 -3 -3"],
    ["DOWN", "2 3 -2 -2"],
    ["CEILING", "3 4 -2 -2"],
    ["FLOOR", "2 3 -3 -3"],
    ["HALF_UP", "3 4 -3 -3"],
    ["HALF_DOWN", "2 3 -2 -3"],
    ["HALF_EVEN", "2 4 -2 -3"],
  ])("rounding %s", (mode, expected) => {
    const rounded = ["2.5", "3.5", "-2.5", "-2.51"].map((text) => of(text).setScale(0, RoundingMode.valueOf(mode)));
    expect(rounded.join(" ")).toBe(expected);
  });
});

test("equals minds the scale and compareTo does not", () => {
  expect(of("2.0").equals(of("2.00"))).toBe(false);
  expect(of("2.0").compareTo(of("2.00"))).toBe(0);
});

test("never loses digits silently", () => {
  expect(() => of("1").divide(of("3"))).toThrow("Non-terminating decimal expansion");
  expect(() => of("2.345").setScale(2)).toThrow("Rounding necessary");
  expect(() => of("1").divide(BigDecimal.ZERO)).toThrow("Division by zero");
  expect(() => of("2147483648").intValueExact()).toThrow("Overflow");
});

test.each(["", ".", "1,5", " 1", "1e", "0x10", "NaN", "1e999999999", "1e-999999999", "9".repeat(2001)])(
  "refuses text %#",
  (text) => expect(() => of(text)).toThrow(NumberFormatException),
);

test("refuses arithmetic that would stall the server", () => {
  expect(() => of("1.5").setScale(1e9)).toThrow(ArithmeticException);
  expect(() => of("1.5").pow(1e9)).toThrow(ArithmeticException);
  expect(() => of("1.5").movePointLeft(1e9).toPlainString()).toThrow(ArithmeticException);
});

test("text and arithmetic come back to where they began", () => {
  const decimals = fc.tuple(fc.bigInt(), fc.integer({ min: -30, max: 30 })).map((parts) => new BigDecimal(...parts));
  const property = fc.property(decimals, decimals, (one, other) => {
    expect(of(one.toString())).toEqual(one);
    expect(one.add(other).subtract(other).compareTo(one)).toBe(0);
    if (other.signum() !== 0) expect(one.multiply(other).divide(other)).toEqual(one);
  });
  fc.assert(property, { seed: 1 });
});
