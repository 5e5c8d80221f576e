import { afterEach, describe, expect, test, vi } from "vitest";
import { DateFormat, SimpleDateFormat } from "./date-format.js";
import { DateFormatSymbols } from "./date-format-symbols.js";
import { Locale, parseLocale } from "./locale.js";
import { ParsePosition } from "./parsing.js";
import { TimeZone } from "./time-zone.js";

const WHEN = new Date("2009-03-05T14:07:09.045Z");

function formatOf(pattern, zone = "UTC", locale = Locale.US) {
  const format = new SimpleDateFormat(pattern, locale);
  format.setTimeZone(TimeZone.getTimeZone(zone));
  format.set2DigitYearStart(new Date("1950-06-01"));
  return format;
}

afterEach(() => vi.unstubAllEnvs());

describe("format gives what Java 17 gives", () => {
  test.each([
    ["G y yy yyyy M MM MMM MMMM", "AD 2009 09 2009 3 03 Mar March"],
    ["Y w W D d F E EEEE u", "2009 10 1 64 5 1 Thu Thursday 4"],
    ["a H k K h m s S SSSS", "PM 14 14 2 2 7 9 45 0045"],
    ["''h 'o''clock'", "'2 o'clock"],
  ])("%s", (pattern, expected) => {
    expect(formatOf(pattern).format(WHEN)).toBe(expected);
  });

  test.each([
    ["UTC", "UTC Coordinated Universal Time +0000 Z"],
    ["Europe/Berlin", "CEST Central European Summer Time +0200 +02:00"],
    ["Asia/Tokyo", "JST Japan Standard Time +0900 +09:00"],
    ["Australia/Sydney", "AEST Australian Eastern Standard Time +1000 +10:00"],
    ["GMT-5:30", "GMT-05:30 GMT-05:30 -0530 -05:30"],
    ["Nowhere", "GMT Greenwich Mean Time +0000 Z"],
  ])("in the zone %s", (zone, expected) => {
    expect(formatOf("z zzzz Z XXX", zone).format(new Date("2009-07-01"))).toBe(expected);
  });

  test.each([
    ["en_US", "3/5/09, 2:07 PM", "March 5, 2009 at 2:07:09 PM UTC"],
    ["en_GB", "05/03/2009, 14:07", "5 March 2009 at 14:07:09 UTC"],
    ["de_DE", "05.03.09, 14:07", "5. März 2009 um 14:07:09 UTC"],
    ["es_ES", "5/3/09 14:07", "5 de marzo de 2009, 14:07:09 UTC"],
    ["pt_BR", "05/03/2009 14:07", "5 de março de 2009 14:07:09 UTC"],
    ["ja_JP", "2009/03/05 14:07", "2009年3月5日 14:07:09 UTC"],
    ["zh_CN", "2009/3/5 下午2:07", "2009年3月5日 UTC 下午2:07:09"],
    ["xx", "2009-03-05 14:07", "2009 Mar 5 14:07:09 UTC"],
  ])("the styles of %s", (name, short, long) => {
    const inStyle = (style) => DateFormat.getDateTimeInstance(style, style, parseLocale(name)).format(WHEN);
    expect([inStyle(DateFormat.SHORT), inStyle(DateFormat.LONG)]).toEqual([short, long]);
  });

  test("a month is inflected only beside another field", () => {
    const inRussian = (pattern) => formatOf(pattern, "UTC", new Locale("ru")).format(WHEN);
    expect(["MMMM", "d MMMM", "LLLL y"].map(inRussian)).toEqual(["март", "5 марта", "март 2009"]);
  });

  test("weeks are counted as the country does", () => {
    const week = (locale) => formatOf("Y w", "UTC", locale).format(new Date("2021-01-03"));
    expect([Locale.US, Locale.GERMANY].map(week)).toEqual(["2021 2", "2020 53"]);
  });
});

test("the default zone is that of the process", () => {
  vi.stubEnv("TZ", "Asia/Tokyo");
  expect(new SimpleDateFormat("HH:mm").format(WHEN)).toBe("23:07");
});

test("the offset changes at the very moment, also on a day that was asked about before", () => {
  const berlin = TimeZone.getTimeZone("Europe/Berlin");
  const change = Date.parse("2024-03-31T01:00:00Z");
  const hours = [-24, -1, 0, -1e-6, 23, 24].map((offset) => berlin.getOffset(change + offset * 3_600_000) / 3_600_000);
  expect(hours).toEqual([1, 1, 2, 1, 2, 2]);
});

test("names can be replaced", () => {
  const symbols = new DateFormatSymbols();
  symbols.setShortWeekdays(symbols.getShortWeekdays().map((name) => name.toUpperCase()));
  expect(new SimpleDateFormat("E", symbols).format(WHEN)).toBe("THU");
});

test.each([
  ["yyyy-MM-ddTHH", "Illegal pattern character 'T'"],
  ["h o'clock", "Unterminated quote"],
])("the pattern %s is refused", (pattern, message) => {
  expect(() => new SimpleDateFormat(pattern)).toThrow(message);
});

describe("parse", () => {
  test.each([
    ["yyyy-MM-dd", "2009-3-5 and more", "2009-03-05", true],
    ["yyyy-MM-dd", "2009-02-30", "2009-03-02", false],
    ["yyyyMMddHHmm", "200903071405", "2009-03-07T14:05Z", true],
    ["d MMM yyyy", "7 march  2009", "2009-03-07", true],
    ["dd/MM/yy", "31/05/50", "2050-05-31", true],
    ["dd/MM/yy", "01/06/50", "1950-06-01", true],
    ["dd/MM/yy", "01/06/2150", "2150-06-01", true],
    ["E d.M.y", "Mon 5.3.2009", "2009-03-05", false],
    ["h:mm a", "12:30 am", "1970-01-01T00:30Z", true],
    ["h:mm", "13:30", "1970-01-01T13:30Z", false],
    ["HH:mm", "24:00", "1970-01-02", false],
    ["yyyy DDD", "2008 366", "2008-12-31", true],
    ["YYYY-MM-dd", "2016-08-03", "2015-12-27", true],
    ["HH:mm z", "01:00 PDT", "1970-01-01T08:00Z", true],
    ["HH:mm Z", "09:00 GMT+1:30", "1970-01-01T07:30Z", true],
    ["HH:mmXXX", "09:00-02:00", "1970-01-01T11:00Z", true],
  ])("%s reads %s", (pattern, text, expected, alsoStrictly) => {
    const format = formatOf(pattern);
    expect(format.parse(text)).toEqual(new Date(expected));
    format.setLenient(false);
    expect(format.parse(text, new ParsePosition(0))).toEqual(alsoStrictly ? new Date(expected) : null);
  });

  test("a skipped time moves forward, and a repeated one is the later", () => {
    const format = formatOf("yyyy-MM-dd HH:mm", "Europe/Berlin");
    expect(format.parse("2021-03-28 02:30")).toEqual(new Date("2021-03-28T01:30Z"));
    expect(format.parse("2021-10-31 02:30")).toEqual(new Date("2021-10-31T01:30Z"));
  });

  test.each(["", "2009/03/05", "2009-03", `${"9".repeat(400)}-01-01`, "2009-01-999999999999"])(
    "refuses text %#",
    (text) => {
      expect(() => formatOf("yyyy-MM-dd", "Europe/Berlin").parse(text)).toThrow(`Unparseable date: "${text}"`);
    },
  );
});
