import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BigDecimal, RoundingMode } from "../values/big-decimal.js";
import { JavaDouble } from "../values/floating-point.js";
import { Currency } from "./currency.js";
import { DecimalFormatSymbols } from "./decimal-format-symbols.js";
import { Locale, parseLocale } from "./locale.js";
import { DecimalFormat, NumberFormat } from "./number-format.js";
import { ParsePosition } from "./parsing.js";

describe("format gives what Java 17 gives", () => {
  test.each([
    ["#,##0.00", 1234567.891, "1,234,567.89"],
    ["#,##0.00", 999.999, "1,000.00"],
    ["#,##0.00", -0.001, "-0.00"],
    ["#,##0.00", 2n ** 63n - 1n, "9,223,372,036,854,775,807.00"],
    ["#,##0.00", 1e20, "100,000,000,000,000,000,000.00"],
    ["0.00", 0.125, "0.12"],
    ["0.00", 1.005, "1.00"],
    ["0.00", 0.025, "0.03"],
    ["0.00", new BigDecimal("0.025"), "0.02"],
    ["#.##", 0.5, "0.5"],
    ["#.00", 0.5, ".50"],
    ["#", 0, "0"],
    ["0.", 5, "5."],
    ["#,##,###", 1234567, "1,234,567"],
    ["0.0;(0.0)", -12, "(12.0)"],
    ["$0", -12, "-$12"],
    ["0.0%", 0.256, "25.6%"],
    ["#‰", 0.256, "256‰"],
    ["'#'0 'o''clock'", 5, "#5 o'clock"],
    ["¤0 ¤¤", 5, "$5 USD"],
    ["0.00E0", 0.00012345, "1.23E-4"],
    ["##0.#E0", 12345.6, "12.35E3"],
    ["00.###E00", 0, "00E00"],
    ["$0", Number.NaN, "NaN"],
    ["$0", Number.NEGATIVE_INFINITY, "-$∞"],
  ])("%s of %s", (pattern, value, expected) => {
    expect(new DecimalFormat(pattern).format(value)).toBe(expected);
  });

  test.each([
    ["en_US", "-1,234.5", "-$1,234.50", "26%"],
    ["de_DE", "-1.234,5", "-1.234,50\u00a0€", "26\u00a0%"],
    ["de_CH", "-1’234.5", "CHF-1’234.50", "26%"],
    ["de", "-1.234,5", "-1.234,50\u00a0¤", "26\u00a0%"],
    ["fr_FR", "-1\u202f234,5", "-1\u202f234,50\u00a0€", "26\u00a0%"],
    ["ja_JP", "-1,234.5", "-￥1,234", "26%"],
    ["xx", "-1,234.5", "-¤\u00a01,234.50", "26%"],
  ])("in %s", (name, number, currency, percent) => {
    const locale = parseLocale(name);
    expect(NumberFormat.getInstance(locale).format(-1234.5)).toBe(number);
    expect(NumberFormat.getCurrencyInstance(locale).format(-1234.5)).toBe(currency);
    expect(NumberFormat.getPercentInstance(locale).format(0.256)).toBe(percent);
  });
});

test("rounding in floating point never differs from exact rounding", () => {
  const nearTies = fc.integer({ min: 0 }).map((thousandths) => thousandths / 1000);
  const values = fc.oneof(nearTies, fc.double({ min: 0, max: 1e12, noNaN: true }));
  const modes = fc.constantFrom(RoundingMode.HALF_EVEN, RoundingMode.HALF_UP);
  const property = fc.property(values, modes, (value, mode) => {
    const format = new DecimalFormat("0.00");
    format.setRoundingMode(mode);
    expect(format.format(value)).toBe(new BigDecimal(value).setScale(2, mode).toPlainString());
  });
  fc.assert(property, { seed: 1, numRuns: 5000 });
});

test("settings change one format only", () => {
  const symbols = new DecimalFormatSymbols();
  symbols.setMonetaryGroupingSeparator(" ");
  const format = new DecimalFormat("¤#,##0.00", symbols);
  const copy = format.clone();
  format.setCurrency(Currency.getInstance(Locale.FRANCE));
  format.setMaximumFractionDigits(1);
  format.setMaximumIntegerDigits(4);
  expect([format, copy, new DecimalFormat("¤#,##0.00")].map((each) => each.format(12345.67))).toEqual([
    "€2 345.7",
    "$12 345.67",
    "$12,345.67",
  ]);
});

test("a localized pattern is written with the locale's separators", () => {
  const format = new DecimalFormat("0", Locale.GERMANY);
  format.applyLocalizedPattern("#.##0,00");
  expect([format.toPattern(), format.format(1234.5)]).toEqual(["#,##0.00", "1.234,50"]);
});

test.each(["0.0.0", "0#", "#.#0", "#,", "0%%", "0E", "0;0;0", ";0"])("the pattern %s is refused", (pattern) => {
  expect(() => new DecimalFormat(pattern)).toThrow(`Malformed pattern "${pattern}"`);
});

describe("parse", () => {
  test.each([
    ["#,##0.###", "1,234.50", new JavaDouble(1234.5), 8],
    ["#,##0.###", "12.0 kg", 12n, 4],
    ["#,##0.###", "12, 13", 12n, 2],
    ["#,##0.###", "1E3", 1000n, 3],
    ["#,##0.###", "-0", new JavaDouble(-0), 2],
    ["#,##0.###", "1E999999999", new JavaDouble(Number.POSITIVE_INFINITY), 11],
    ["0.0", "1,234", 1n, 1],
    ["0%", "25%", new JavaDouble(0.25), 3],
    ["0%", "25", null, 0],
    ["0;(0)", "(4)", -4n, 3],
    ["0", "+4", null, 0],
  ])("%s reads %s", (pattern, text, expected, end) => {
    const position = new ParsePosition(0);
    expect([new DecimalFormat(pattern).parse(text, position), position.getIndex()]).toEqual([expected, end]);
  });

  test("gives a BigDecimal on request, but no boundless one", () => {
    const format = NumberFormat.getInstance(Locale.GERMANY);
    format.setParseBigDecimal(true);
    expect(format.parse("1.234,50")).toEqual(new BigDecimal("1234.50"));
    expect(() => format.parse("1E999999999")).toThrow('Unparseable number: "1E999999999"');
  });
});
