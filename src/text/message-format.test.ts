import { expect, test } from "vitest";
import { toHtml } from "../values/to-text.js";
import { Locale } from "./locale.js";
import { MessageFormat } from "./message-format.js";
import { DecimalFormat } from "./number-format.js";

const WHEN = new Date(1236262029045);
const FILES = "{0,choice,0#no files|1#one file|1<{0,number,integer} files}";

test.each([
  ["{1} before {0}, {2} {3}", ["a", 1234.5678, null], "1,234.568 before a, null {3}"],
  ["It''s '{0}', isn't {0}", ["x"], "It's {0}, isnt {0}"],
  ["{0} }", ["{0}'"], "{0}' }"],
  ["{0, Number, Percent} {0,number,currency} {0,number,#,##0.0}", [12.5], "1,250% $12.50 12.5"],
  ["{0} | {0,date} | {0,time,short} | {0,date,yy'}'}", [WHEN], "3/5/09, 2:07 PM | Mar 5, 2009 | 2:07 PM | 09}"],
  [FILES, [-1], "no files"],
  [FILES, [1n], "one file"],
  [FILES, [1200.4], "1,200 files"],
])("%s", (pattern, args, expected) => {
  expect(MessageFormat.format(pattern, ...args)).toBe(expected);
});

test("follows its locale, and takes formats of the caller's", () => {
  const format = new MessageFormat("{0} {1} {2,date,long}", Locale.GERMANY);
  format.setFormatByArgumentIndex(1, new DecimalFormat("000"));
  expect(format.format([1234.5, 7, WHEN])).toBe("1.234,5 007 5. März 2009");
});

test("an argument inside a choice is escaped too", () => {
  expect(new MessageFormat("{0,choice,0#none|1#{1}}").formatWith([1, "<i>"], toHtml)).toBe("&lt;i&gt;");
});

test.each([
  ["{0", "Unmatched braces"],
  ["{name}", "can't parse argument number: name"],
  ["{0,money}", "unknown format type: money"],
  ["{0,choice,2#a|1#b}", "must ascend"],
  ["{0,choice,x#a}", 'must be a number, not "x"'],
  ["{0,number}", "Cannot format given Object as a Number"],
  ["{0,date}", "Cannot format given Object as a Date"],
])("%s is refused", (pattern, message) => {
  expect(() => MessageFormat.format(pattern, "text")).toThrow(message);
});
