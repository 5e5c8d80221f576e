import { Currency, currencyCodeOf } from "../currency.js";
import type { Locale } from "../locale.js";
import { entryFor, intlTagOf, perLocale } from "../per-locale.js";

export interface NumberSymbols {
  readonly zero: string;
  readonly decimal: string;
  readonly grouping: string;
  readonly monetaryDecimal: string;
  readonly monetaryGrouping: string;
  readonly minus: string;
  readonly percent: string;
  readonly perMille: string;
  readonly exponent: string;
  readonly infinity: string;
  readonly notANumber: string;
  readonly currencySymbol: string;
  readonly currencyCode: string;
}

export interface NumberData extends NumberSymbols {
  readonly percentPattern: string;
  readonly currencyPattern: string;
  /** How many decimals the locale's currency has, or -1. */
  readonly currencyDigits: number;
}

/** Where Java 17 has older data than `Intl`. */
const AS_IN_JAVA: Readonly<Record<string, Partial<NumberData>>> = {
  de_CH: { grouping: "’", monetaryGrouping: "’" },
  es_AR: { percentPattern: "#,##0\u00a0%" },
  es_MX: { percentPattern: "#,##0\u00a0%" },
  fr_CA: { currencySymbol: "$\u00a0CA" },
  it_CH: { grouping: "’", monetaryGrouping: "’" },
  nb: { currencyPattern: "¤\u00a0#,##0.00" },
};

const ROOT_CURRENCY_PATTERN = "¤\u00a0#,##0.00";
const SAMPLE = 1234567.5;

export const numberDataOf = perLocale(
  (locale): NumberData => ({ ...readFromIntl(locale), ...entryFor(AS_IN_JAVA, locale) }),
);

function readFromIntl(locale: Locale): NumberData {
  const tag = intlTagOf(locale);
  const formatOf = (options: Intl.NumberFormatOptions): Intl.NumberFormat =>
    new Intl.NumberFormat(tag ?? "en", options);
  const plain = formatOf({});
  const percent = formatOf({ style: "percent" });
  // A currency with a one-sign symbol, since `Intl` puts a space of its own beside letters.
  const money = formatOf({ style: "currency", currency: "GBP", currencyDisplay: "narrowSymbol" });
  const currency = Currency.getInstance(currencyCodeOf(locale.getCountry()));
  return {
    zero: plain.format(0).length === 1 ? plain.format(0) : "0",
    decimal: partOf(plain, SAMPLE, "decimal"),
    grouping: partOf(plain, SAMPLE, "group"),
    monetaryDecimal: partOf(money, SAMPLE, "decimal"),
    monetaryGrouping: partOf(money, SAMPLE, "group"),
    minus: partOf(plain, -1, "minusSign"),
    percent: partOf(percent, 1, "percentSign"),
    perMille: "‰",
    exponent: partOf(formatOf({ notation: "scientific" }), SAMPLE, "exponentSeparator"),
    infinity: "∞",
    notANumber: plain.format(Number.NaN),
    currencySymbol: currency.getSymbol(locale),
    currencyCode: currency.getCurrencyCode(),
    currencyDigits: currency.getDefaultFractionDigits(),
    percentPattern: patternOf(percent, "#,##0"),
    currencyPattern: tag === undefined ? ROOT_CURRENCY_PATTERN : patternOf(money, "#,##0.00"),
  };
}

function partOf(format: Intl.NumberFormat, sample: number, type: Intl.NumberFormatPartTypes): string {
  return format.formatToParts(sample).find((part) => part.type === type)?.value ?? "";
}

function patternOf(format: Intl.NumberFormat, digits: string): string {
  const spelling: Readonly<Record<string, string>> = {
    currency: "¤",
    percentSign: "%",
    minusSign: "-",
    integer: digits,
  };
  const [positive, negative] = [1, -1].map((sample) =>
    format
      .formatToParts(sample)
      .map(({ type, value }) => (type === "literal" ? value : (spelling[type] ?? "")))
      .join(""),
  );
  return `${positive};${negative}`;
}
