import { describe, expect, it } from "vitest";
import { runAs } from "../app/environment.js";
import { BigDecimal } from "../values/big-decimal.js";
import { JavaDouble } from "../values/floating-point.js";
import { Markup } from "../values/markup.js";
import { convert } from "./convert.js";
import { registerConverter } from "./converters.js";
import { ConversionError } from "./errors.js";

const typeOf = (name) => ({ kind: name.replace("?", ""), nullable: name.endsWith("?") });

describe("convert", () => {
  it.each([
    ["int", " +010 ", 10],
    ["int", "-0", 0],
    ["int", "１２", 12],
    ["int", "-2147483648", -2147483648],
    ["int", "", 0],
    ["int?", " ", 0],
    ["long", "9007199254740993", 9007199254740993n],
    ["double", "-2.5e3", -2500],
    ["double", "5.", 5],
    ["float", "0.1", Math.fround(0.1)],
    ["number", ".5", 0.5],
    ["number", "", 0],
    ["number?", "", null],
    ["bigint", "99999999999999999999", 99999999999999999999n],
    ["boolean", "Y", true],
    ["boolean", "off", false],
    ["boolean?", "", false],
    ["char", "Apple", "A"],
    ["char", "", " "],
    ["string", " a ", " a "],
    ["BigDecimal", "12.50", new BigDecimal("12.50")],
    ["BigDecimal?", "", null],
    ["Date", "2028-02-29", new Date(Date.UTC(2028, 1, 29))],
    ["Date", "2030-01-02T03:04", new Date(Date.UTC(2030, 0, 2, 3, 4))],
    ["Date", "2030-01-02 03:04:05.5+01:00", new Date(Date.UTC(2030, 0, 2, 2, 4, 5, 500))],
    ["Date", "Wed Jan 02 03:04:05 UTC 2030", new Date(Date.UTC(2030, 0, 2, 3, 4, 5))],
    ["Date?", "", null],
  ])("reads %s from %j", (type, text, value) => {
    expect(convert(text, typeOf(type))).toEqual(value);
  });

  it.each([
    ["int", "12x"],
    ["int", "1.0"],
    ["int", "0x10"],
    ["int", "2147483648"],
    ["byte", "128"],
    ["long", "9223372036854775808"],
    ["double", "NaN"],
    ["double", "1e999"],
    ["double", "1,5"],
    ["float", "1e50"],
    ["number", "0x10"],
    ["boolean", "maybe"],
    ["BigDecimal", ""],
    ["BigDecimal?", "1e999999999"],
    ["Date?", "2030-02-30"],
    ["Date?", "2030-01-01T25:00"],
    ["Date?", "tomorrow 1"],
  ])("refuses %s from %j", (type, text) => {
    expect(() => convert(text, typeOf(type))).toThrow(ConversionError);
  });

  it("makes empty text null for wrappers alone when convertNull is set", () => {
    const values = ["int?", "boolean?", "char?", "int", "string?"].map((type) =>
      convert("", typeOf(type), { convertNull: true }),
    );
    expect(values).toEqual([null, null, null, 0, ""]);
  });

  it("takes bad text for empty text when lenient", () => {
    expect(convert("12x", typeOf("int?"), { lenient: true })).toBe(0);
    expect(convert("12x", typeOf("int?"), { lenient: true, convertNull: true })).toBe(null);
  });

  it.each([
    ["a,b c", ["a", "b", "c"]],
    ["{'Old Style', mono}", ["Old Style", "mono"]],
    ["a.b,c-d,e_f", ["a.b", "c-d", "e", "f"]],
    ["é,,ü", ["é", "ü"]],
    ["{}", []],
  ])("splits %j into a list as BeanUtils does", (text, list) => {
    expect(convert(text, { kind: "list", element: typeOf("string") })).toEqual(list);
  });

  it("converts between kinds of value", () => {
    expect(convert(new JavaDouble(2.9), typeOf("int"))).toBe(2);
    expect(convert(7, typeOf("long"))).toBe(7n);
    expect(convert(7n, typeOf("double"))).toBe(7);
    expect(convert(new JavaDouble(1), typeOf("string"))).toBe("1.0");
    expect(convert(new Markup("3"), typeOf("int"))).toBe(3);
    expect(convert(["4", "5"], typeOf("int"))).toBe(4);
    expect(convert(null, typeOf("boolean"))).toBe(false);
    expect(() => convert(1e10, typeOf("int"))).toThrow(ConversionError);
  });

  it("uses the converters that an application registers, in that application alone", () => {
    const inApplication = (environment, work) => runAs({ environment }, work);
    const [one, other] = [{}, {}];
    inApplication(one, () => registerConverter(typeOf("int?"), (text) => (text ? Number(BigInt(`0x${text}`)) : null)));
    const read = () => [convert("10", typeOf("int?")), convert("", typeOf("int?")), convert("10", typeOf("int"))];
    expect(inApplication(one, read)).toEqual([16, null, 10]);
    expect(inApplication(other, read)).toEqual([10, 0, 10]);
    expect(() => inApplication(one, () => convert("z", typeOf("int?")))).toThrow(ConversionError);
  });

  it("keeps a list that fits", () => {
    const list = [1, 2];
    expect(convert(list, { kind: "list", element: typeOf("int") })).toBe(list);
  });
});
