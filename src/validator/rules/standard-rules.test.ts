import { describe, expect, test } from "vitest";
import { Allowance } from "./mask/allowance.js";
import { STANDARD_RULES } from "./standard-rules.js";

function outcome(rule, value, vars = {}, { form = {}, locale = "en_US" } = {}) {
  const check = STANDARD_RULES[rule]((name) => vars[name] ?? null, null);
  const others = (check.reads ?? []).map((path) => form[path] ?? null);
  return check.test(value, { locale, others, allowance: new Allowance() });
}

describe.each([
  ["required", {}, ["0", "\u00a0"], [null, "", " \t\0"]],
  ["byte", {}, ["-128", "+127", "", null], ["128", " 1", "1.0"]],
  ["integer", {}, ["0", "-2147483648", "１２", "0000000000000007"], ["2147483648", "1e3", "0x1", "-"]],
  ["long", {}, ["9223372036854775807", `${"0".repeat(30)}1`], ["9223372036854775808", "9".repeat(100_000)]],
  ["double", {}, [" 1. ", ".5e-3", "1d", "NaN", "-Infinity", "0x1.8p1"], [".", "1,5", "1e", "NaNd", "0x1"]],
  ["floatRange", { min: "0.1", max: "1" }, ["0.1", "1.00000001"], ["1.001", "NaN", "x"]],
  ["longRange", { min: "1", max: "9007199254740992" }, ["9007199254740992"], ["9007199254740993"]],
  ["integerLocale", {}, ["1,234"], ["1.5", "12x", "3,000,000,000"]],
  ["minlength", { minlength: "3" }, ["abc", " "], ["ab"]],
  ["maxlength", { maxlength: "3", lineEndLength: "1" }, ["a\r\nb", null], ["    ", "ab\nc"]],
  ["mask", { mask: "^a$" }, ["a", ""], [" "]],
  ["date", { datePattern: "MM/dd/yyyy" }, ["2/29/2024", "2/3/2024 or so"], ["2/29/2023", "13/1/2024"]],
  ["date", { datePatternStrict: "yyyy-MM-dd" }, ["2024-02-03"], ["2024-2-3"]],
  ["creditCard", {}, ["4111111111111111", "378282246310005"], ["4111111111111112", "4111 1111 1111 1111"]],
  [
    "email",
    {},
    ["o'b+x@a-b.org", '"a b"@x.de', "a@[10.0.0.1]", "(note)a@b.co"],
    ["a@b", "a@b.c", "a..b@c.de", "é@b.de", "a@[1.2.3.256]"],
  ],
  [
    "url",
    {},
    ["https://a.info:8080/b/c/../d?e#f", "ftp://10.0.0.1"],
    ["a.org", "http://localhost", "http://a.org//b", "http://a.org/../b"],
  ],
  ["url", { schemes: "sftp, x", nofragments: "TRUE" }, ["x://a.org"], ["http://a.org", "x://a.org#b"]],
])("%s %j", (rule, vars, good, bad) => {
  test("passes good values", () => expect(good.filter((value) => outcome(rule, value, vars) === false)).toEqual([]));
  test("fails bad ones", () => expect(bad.filter((value) => outcome(rule, value, vars) !== false)).toEqual([]));
});

test("a rule gives the value that the text stands for", () => {
  expect(outcome("integer", "0")).toBe(0);
  expect(String(outcome("doubleLocale", "1.234,5", {}, { locale: "de_DE" }))).toBe("1234.5");
  expect(outcome("date", "03.02.24", {}, { locale: "de" })).toEqual(new Date("2024-02-03"));
});

describe("validwhen", () => {
  const form = { nine: "9", word: "b", blank: " ", "rows[1].n": "5" };

  test.each([
    ["(*this* > nine)", "10", true],
    ["(*this* > word)", "10", false],
    ["(*this* == 010)", "8", true],
    ["(*this* == '07')", "7", true],
    ["(blank == null)", "", true],
    ["(*this* <= null)", null, false],
    ["(*this* != missing)", "a", true],
    ["(rows[0x1].n >= -1)", "", true],
    ["((*THIS* == NULL) OR (word == 'a'))", null, true],
    ["word == 'b' or word == 'a' and nine == 0", "", true],
    ["(word == 'b' or word == 'a') and nine == 0", "", false],
  ])("%s for %j is %s", (expression, value, expected) => {
    expect(outcome("validwhen", value, { test: expression }, { form })).toBe(expected);
  });
});

test.each([
  ["validwhen", { test: "(a = 1)" }, 'Expected one of == != < <= > >= at character 4, where "=" stands.'],
  ["validwhen", { test: "(a == 1" }, 'Expected ")" at the end.'],
  ["validwhen", { test: "(a == 'b)" }, "Expected a property"],
  ["validwhen", { test: "(a == 1) && (b == 2)" }, 'Expected "and", "or" or the end'],
  ["validwhen", { test: "(a == 3000000000)" }, "fits an int"],
  ["minlength", {}, 'The variable "minlength" is missing.'],
  ["intRange", { min: "1.5", max: "2" }, 'The variable "min" must be an int, not "1.5".'],
  ["intRange", { min: "3", max: "2" }, 'is 3, which is more than "max", 2.'],
  ["date", { datePattern: "yyyy-qq" }, "is not a date pattern"],
  ["requiredif", { "field[0]": "a", "fieldTest[0]": "SAME" }, "must be NULL, NOTNULL or EQUAL"],
])("%s with %j names the mistake", (rule, vars, message) => {
  expect(() => outcome(rule, "1", vars)).toThrow(message);
});
