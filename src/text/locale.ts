import { hashOfText } from "../values/hash-code.js";
import { BoundedCache } from "./bounded-cache.js";
import { availableTags, countryCodes, languageCodes } from "./locale-codes.js";

/** Codes that ISO 639 has withdrawn. */
const RENAMED_LANGUAGES = new Map([
  ["iw", "he"],
  ["ji", "yi"],
  ["in", "id"],
]);

const LANGUAGE = /^[a-z]{2,8}$/i;
const EXTENDED_LANGUAGE = /^[a-z]{3}$/i;
const SCRIPT = /^[a-z]{4}$/i;
const REGION = /^([a-z]{2}|\d{3})$/i;
const VARIANT = /^([a-z\d]{5,8}|\d[a-z\d]{3})$/i;

/** A language and a country, as `java.util.Locale` has them. Locales are immutable. */
export class Locale {
  static readonly ROOT = new Locale("");
  static readonly ENGLISH = new Locale("en");
  static readonly FRENCH = new Locale("fr");
  static readonly GERMAN = new Locale("de");
  static readonly ITALIAN = new Locale("it");
  static readonly JAPANESE = new Locale("ja");
  static readonly KOREAN = new Locale("ko");
  static readonly CHINESE = new Locale("zh");
  static readonly SIMPLIFIED_CHINESE = new Locale("zh", "CN");
  static readonly TRADITIONAL_CHINESE = new Locale("zh", "TW");
  static readonly FRANCE = new Locale("fr", "FR");
  static readonly GERMANY = new Locale("de", "DE");
  static readonly ITALY = new Locale("it", "IT");
  static readonly JAPAN = new Locale("ja", "JP");
  static readonly KOREA = new Locale("ko", "KR");
  static readonly UK = new Locale("en", "GB");
  static readonly US = new Locale("en", "US");
  static readonly CANADA = new Locale("en", "CA");
  static readonly CANADA_FRENCH = new Locale("fr", "CA");
  static readonly CHINA = Locale.SIMPLIFIED_CHINESE;
  static readonly PRC = Locale.SIMPLIFIED_CHINESE;
  static readonly TAIWAN = Locale.TRADITIONAL_CHINESE;

  // Not `#` fields: a session store that copies a locale has to see them.
  private readonly language: string;
  private readonly country: string;
  private readonly variant: string;
  private readonly script: string;
  private readonly name: string;
  private readonly tag: string;

  constructor(language: string, country = "", variant = "", script = "") {
    const code = language.toLowerCase();
    this.language = RENAMED_LANGUAGES.get(code) ?? code;
    this.country = country.toUpperCase();
    this.variant = variant;
    this.script = script.charAt(0).toUpperCase() + script.slice(1).toLowerCase();
    this.name = this.#spell();
    this.tag = this.#spellTag();
  }

  /** Always `en_US`, so that an application answers alike on every machine. */
  static getDefault(): Locale {
    return Locale.US;
  }

  static getAvailableLocales(): Locale[] {
    return availableTags().map(Locale.forLanguageTag);
  }

  static getISOCountries(): string[] {
    return countryCodes();
  }

  static getISOLanguages(): string[] {
    return languageCodes();
  }

  static of(language: string, country = "", variant = ""): Locale {
    return new Locale(language, country, variant);
  }

  /** Reads a BCP 47 tag as far as it is well formed. Extensions are dropped. */
  static forLanguageTag(tag: string): Locale {
    const subtags = tag.split("-");
    const take = (shape: RegExp): string => (shape.test(subtags[0] ?? "") ? (subtags.shift() ?? "") : "");
    const primary = take(LANGUAGE);
    if (primary === "") return Locale.ROOT;
    const language = take(EXTENDED_LANGUAGE) || primary;
    const script = take(SCRIPT);
    const country = take(REGION);
    const variants: string[] = [];
    for (let variant = take(VARIANT); variant !== ""; variant = take(VARIANT)) variants.push(variant);
    return new Locale(language.toLowerCase() === "und" ? "" : language, country, variants.join("_"), script);
  }

  getLanguage(): string {
    return this.language;
  }

  getCountry(): string {
    return this.country;
  }

  getVariant(): string {
    return this.variant;
  }

  getScript(): string {
    return this.script;
  }

  getDisplayLanguage(inLocale = Locale.getDefault()): string {
    return displayName("language", this.language, inLocale);
  }

  getDisplayCountry(inLocale = Locale.getDefault()): string {
    return displayName("region", this.country, inLocale);
  }

  getDisplayScript(inLocale = Locale.getDefault()): string {
    return displayName("script", this.script, inLocale);
  }

  getDisplayVariant(): string {
    return this.variant.replaceAll("_", ", ");
  }

  getDisplayName(inLocale = Locale.getDefault()): string {
    const [main = "", ...qualifiers] = [
      this.getDisplayLanguage(inLocale),
      this.getDisplayScript(inLocale),
      this.getDisplayCountry(inLocale),
      this.getDisplayVariant(),
    ].filter((part) => part !== "");
    return qualifiers.length === 0 ? main : `${main} (${qualifiers.join(", ")})`;
  }

  /** Leaves out the parts that a tag cannot hold. */
  toLanguageTag(): string {
    return this.tag;
  }

  equals(other: unknown): boolean {
    return other instanceof Locale && other.name === this.name && other.language === this.language;
  }

  hashCode(): number {
    const parts = [this.language, this.script, this.country, this.variant];
    return parts.reduce((hash, part) => (Math.imul(hash, 31) + hashOfText(part)) | 0, 0);
  }

  clone(): Locale {
    return this;
  }

  toString(): string {
    return this.name;
  }

  #spellTag(): string {
    const subtags = [LANGUAGE.test(this.language) ? this.language : "und"];
    if (SCRIPT.test(this.script)) subtags.push(this.script);
    if (REGION.test(this.country)) subtags.push(this.country);
    return [...subtags, ...this.variant.split("_").filter((variant) => VARIANT.test(variant))].join("-");
  }

  #spell(): string {
    const { language, country, variant, script } = this;
    if (language === "" && country === "") return "";
    const parts = [language];
    if (country !== "" || variant !== "" || script !== "") parts.push(country);
    if (variant !== "") parts.push(variant);
    if (script !== "") parts.push(`#${script}`);
    return parts.join("_");
  }
}

/** A code that has no name stands for itself. */
function displayName(type: "language" | "region" | "script", code: string, inLocale: Locale): string {
  if (code === "") return "";
  try {
    return new Intl.DisplayNames([inLocale.toLanguageTag(), "en"], { type }).of(code) ?? code;
  } catch (error) {
    if (error instanceof RangeError) return code;
    throw error;
  }
}

const MOST_ACCEPTED_LANGUAGES = 32;
const LANGUAGE_RANGE = /^\s*([a-z]{2,8}(?:-[a-z\d]{1,8}){0,7})\s*(?:;\s*q\s*=\s*([01](?:\.\d*)?)\s*)?$/i;

const acceptedByHeader = new BoundedCache(readAcceptLanguage);

/** The locales of an `Accept-Language` header, best first; none if it names none that is well formed. */
export function parseAcceptLanguage(header: string | null | undefined): Locale[] {
  return header ? [...acceptedByHeader.get(header)] : [];
}

function readAcceptLanguage(header: string): readonly Locale[] {
  const accepted: { tag: string; quality: number }[] = [];
  for (const entry of header.split(",", MOST_ACCEPTED_LANGUAGES)) {
    const [, tag, weight = "1"] = LANGUAGE_RANGE.exec(entry) ?? [];
    const quality = Number(weight);
    if (tag !== undefined && quality > 0 && quality <= 1) accepted.push({ tag, quality });
  }
  return accepted.sort((one, other) => other.quality - one.quality).map(({ tag }) => Locale.forLanguageTag(tag));
}

/** Reads `de`, `de_CH`, `de-CH` or `de_CH_variant`, as configuration and tag attributes spell a locale. */
export function parseLocale(text: string): Locale {
  const [language = "", country = "", ...variants] = text.trim().split(/[-_]/);
  return new Locale(language, country, variants.join("_"));
}
