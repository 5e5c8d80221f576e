import { IllegalArgumentException } from "../values/exceptions.js";
import { BoundedCache } from "./bounded-cache.js";
import { Locale } from "./locale.js";
import { intlTagOf } from "./per-locale.js";

/** ISO 4217 begins a national currency's code with the code of its country. `Intl` does not say which are current. */
const NATIONAL_CURRENCIES = `
  AED AFN ALL AMD AOA ARS AUD AWG AZN BAM BBD BDT BGN BHD BIF BMD BND BOB BRL BSD BTN BWP BYN BZD CAD CDF CHF CLP CNY
  COP CRC CUP CVE CZK DJF DKK DOP DZD EGP ERN ETB FJD FKP GBP GEL GHS GIP GMD GNF GTQ GYD HKD HNL HTG HUF IDR ILS INR
  IQD IRR ISK JMD JOD JPY KES KGS KHR KMF KPW KRW KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MDL MGA MKD MMK MNT MOP MRU
  MUR MVR MWK MXN MYR MZN NAD NGN NIO NOK NPR NZD OMR PAB PEN PGK PHP PKR PLN PYG QAR RON RSD RUB RWF SAR SBD SCR SDG
  SEK SGD SHP SLE SOS SRD SSP STN SVC SYP SZL THB TJS TMT TND TOP TRY TTD TWD TZS UAH UGX USD UYU UZS VED VND VUV WST
  YER ZAR ZMW ZWG`;

const SHARED_CURRENCIES: Readonly<Record<string, string>> = {
  EUR: "AD AT AX BE BL CY DE EE ES FI FR GF GP GR HR IE IT LT LU LV MC ME MF MQ MT NL PM PT RE SI SK SM TF VA XK YT",
  USD: "AS BQ EC FM GU IO MH MP PR PW TC TL UM VG VI",
  XOF: "BF BJ CI GW ML NE SN TG",
  XAF: "CF CG CM GA GQ TD",
  XCD: "AG AI DM GD KN LC MS VC",
  XPF: "NC PF WF",
  AUD: "CC CX HM KI NF NR TV",
  NZD: "CK NU PN TK",
  GBP: "GG GS IM JE",
  DKK: "FO GL",
  NOK: "BV SJ",
  XCG: "CW SX",
  CHF: "LI",
  ILS: "PS",
  MAD: "EH",
};

/** Where CLDR, and so `Intl`, follows custom rather than ISO 4217 as Java does. */
const TWO_DECIMALS = "AFN ALL COP HUF IDR IRR KPW LAK LBP MGA MMK PKR RSD SOS SYP YER";

/** Stands for the currency of a locale that has no country. */
const NO_CURRENCY = "XXX";

export function currencyCodeOf(country: string): string {
  if (!/^[A-Z]{2}$/.test(country)) return NO_CURRENCY;
  const shared = Object.keys(SHARED_CURRENCIES).find((code) => SHARED_CURRENCIES[code]?.includes(country));
  return shared ?? NATIONAL_CURRENCIES.split(/\s+/).find((code) => code.startsWith(country)) ?? NO_CURRENCY;
}

export class Currency {
  static readonly #instances = new BoundedCache((code) => {
    if (code !== NO_CURRENCY && !Intl.supportedValuesOf("currency").includes(code)) {
      throw new IllegalArgumentException(`"${code}" is not an ISO 4217 currency code.`);
    }
    return new Currency(code);
  }, 512);

  readonly #symbols = new BoundedCache((tag) => {
    const format = new Intl.NumberFormat(tag, { style: "currency", currency: this.code });
    return format.formatToParts(0).find(({ type }) => type === "currency")?.value ?? this.code;
  });

  private constructor(private readonly code: string) {}

  static getInstance(codeOrLocale: string | Locale): Currency {
    if (typeof codeOrLocale === "string") return Currency.#instances.get(codeOrLocale);
    const code = currencyCodeOf(codeOrLocale.getCountry());
    if (code === NO_CURRENCY) throw new IllegalArgumentException(`The locale "${codeOrLocale}" names no country.`);
    return Currency.#instances.get(code);
  }

  getCurrencyCode(): string {
    return this.code;
  }

  getSymbol(locale = Locale.getDefault()): string {
    return this.code === NO_CURRENCY ? "¤" : this.#symbols.get(intlTagOf(locale) ?? "en-001");
  }

  getDisplayName(locale = Locale.getDefault()): string {
    return new Intl.DisplayNames(intlTagOf(locale) ?? "en", { type: "currency" }).of(this.code) ?? this.code;
  }

  getDefaultFractionDigits(): number {
    if (this.code === NO_CURRENCY) return -1;
    if (TWO_DECIMALS.includes(this.code)) return 2;
    if (this.code === "IQD") return 3;
    const format = new Intl.NumberFormat("en", { style: "currency", currency: this.code });
    return format.resolvedOptions().maximumFractionDigits ?? 2;
  }

  equals(other: unknown): boolean {
    return other instanceof Currency && other.code === this.code;
  }

  toString(): string {
    return this.code;
  }
}
