import { Currency } from "./currency.js";
import { Locale } from "./locale.js";
import { type NumberSymbols, numberDataOf } from "./numbers/locale-data.js";

/** The signs with which a locale writes numbers. */
export class DecimalFormatSymbols {
  #signs: NumberSymbols;

  constructor(private readonly locale = Locale.getDefault()) {
    this.#signs = numberDataOf(locale);
  }

  static getInstance(locale?: Locale): DecimalFormatSymbols {
    return new DecimalFormatSymbols(locale);
  }

  /** All the signs as they are now; later changes do not reach the result. */
  snapshot(): NumberSymbols {
    return this.#signs;
  }

  clone(): DecimalFormatSymbols {
    const copy = new DecimalFormatSymbols(this.locale);
    copy.#signs = this.#signs;
    return copy;
  }

  getCurrency(): Currency {
    return Currency.getInstance(this.#signs.currencyCode);
  }

  setCurrency(currency: Currency): void {
    this.#change({ currencyCode: currency.getCurrencyCode(), currencySymbol: currency.getSymbol(this.locale) });
  }

  getZeroDigit(): string {
    return this.#signs.zero;
  }

  setZeroDigit(zero: string): void {
    this.#change({ zero });
  }

  getDecimalSeparator(): string {
    return this.#signs.decimal;
  }

  setDecimalSeparator(decimal: string): void {
    this.#change({ decimal });
  }

  getGroupingSeparator(): string {
    return this.#signs.grouping;
  }

  setGroupingSeparator(grouping: string): void {
    this.#change({ grouping });
  }

  getMonetaryDecimalSeparator(): string {
    return this.#signs.monetaryDecimal;
  }

  setMonetaryDecimalSeparator(monetaryDecimal: string): void {
    this.#change({ monetaryDecimal });
  }

  getMonetaryGroupingSeparator(): string {
    return this.#signs.monetaryGrouping;
  }

  setMonetaryGroupingSeparator(monetaryGrouping: string): void {
    this.#change({ monetaryGrouping });
  }

  getMinusSign(): string {
    return this.#signs.minus;
  }

  setMinusSign(minus: string): void {
    this.#change({ minus });
  }

  getPercent(): string {
    return this.#signs.percent;
  }

  setPercent(percent: string): void {
    this.#change({ percent });
  }

  getPerMill(): string {
    return this.#signs.perMille;
  }

  setPerMill(perMille: string): void {
    this.#change({ perMille });
  }

  getExponentSeparator(): string {
    return this.#signs.exponent;
  }

  setExponentSeparator(exponent: string): void {
    this.#change({ exponent });
  }

  getInfinity(): string {
    return this.#signs.infinity;
  }

  setInfinity(infinity: string): void {
    this.#change({ infinity });
  }

  getNaN(): string {
    return this.#signs.notANumber;
  }

  setNaN(notANumber: string): void {
    this.#change({ notANumber });
  }

  getCurrencySymbol(): string {
    return this.#signs.currencySymbol;
  }

  setCurrencySymbol(currencySymbol: string): void {
    this.#change({ currencySymbol });
  }

  getInternationalCurrencySymbol(): string {
    return this.#signs.currencyCode;
  }

  setInternationalCurrencySymbol(currencyCode: string): void {
    this.#change({ currencyCode });
  }

  #change(signs: Partial<NumberSymbols>): void {
    this.#signs = { ...this.#signs, ...signs };
  }
}
