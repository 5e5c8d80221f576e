import { expect, test } from "vitest";
import { Locale, parseAcceptLanguage, parseLocale } from "./locale.js";

test.each([
  ["de-ch", "de_CH", "de-CH", "German (Switzerland)"],
  ["zh-hant-TW", "zh_TW_#Hant", "zh-Hant-TW", "Chinese (Traditional, Taiwan)"],
  ["iw", "he", "he", "Hebrew"],
  ["und-US", "_US", "und-US", "United States"],
  ["en-US-u-ca-buddhist", "en_US", "en-US", "English (United States)"],
  ["../x", "", "und", ""],
])("the tag %s", (tag, name, canonicalTag, displayName) => {
  const locale = Locale.forLanguageTag(tag);
  expect([String(locale), locale.toLanguageTag(), locale.getDisplayName()]).toEqual([name, canonicalTag, displayName]);
});

test("locales are equal by their parts", () => {
  expect(parseLocale("DE-de").equals(Locale.GERMANY)).toBe(true);
  expect(Locale.GERMAN.equals(Locale.GERMANY)).toBe(false);
  expect(new Locale("", "US").hashCode()).toBe(84258);
});

test("lists countries, languages and locales", () => {
  expect(Locale.getISOCountries()).toHaveLength(249);
  expect(Locale.getISOLanguages()).toEqual(expect.arrayContaining(["de", "ja", "zu"]));
  expect(Locale.getAvailableLocales()).toEqual(expect.arrayContaining([Locale.GERMAN, Locale.JAPAN, Locale.US]));
});

test("a code that has no name stands for itself", () => {
  expect(new Locale("no such", "??").getDisplayName(new Locale("!"))).toBe("no such (??)");
});

test.each([
  ["fr;q=0.5, de-at, en;q=0.8", "de_AT en fr"],
  ["de, en, fr", "de en fr"],
  ["*, de;q=0, en;q=x, ../fr, it;q=0.1", "it"],
  [null, ""],
])("Accept-Language: %s", (header, expected) => {
  expect(parseAcceptLanguage(header).join(" ")).toBe(expected);
});

test("only the first languages of a long header count", () => {
  expect(parseAcceptLanguage("de,".repeat(5000))).toHaveLength(32);
});
