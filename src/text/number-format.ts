import { BigDecimal, type RoundingMode } from "../values/big-decimal.js";
import { IllegalArgumentException } from "../values/exceptions.js";
import { JavaDouble, JavaFloat } from "../values/floating-point.js";
import type { Currency } from "./currency.js";
import { DecimalFormatSymbols } from "./decimal-format-symbols.js";
import { Locale } from "./locale.js";
import { numberDataOf } from "./numbers/locale-data.js";
import { type NumberPattern, numberPatternOf, spellAffix, spellPattern } from "./numbers/pattern.js";
import { type ParsedNumber, readNumber } from "./numbers/read-number.js";
import { writeDecimal, writeDouble } from "./numbers/write-number.js";
import { type ParsePosition, parseOrThrow } from "./parsing.js";

export type { ParsedNumber };

/** Every kind of value that is a `java.lang.Number`. */
export type JavaNumber = number | bigint | JavaDouble | BigDecimal;

export function isJavaNumber(value: unknown): value is JavaNumber {
  return (
    typeof value === "number" || typeof value === "bigint" || value instanceof JavaDouble || value instanceof BigDecimal
  );
}

export function doubleOf(value: JavaNumber): number {
  return value instanceof BigDecimal ? value.doubleValue() : Number(value);
}

const GENERAL_PATTERN = "#,##0.###";

/** As many digits as Java writes of a double, on either side of the point. A page may take a minimum from a request. */
const MOST_PADDING = 340;

/** Writes and reads numbers as `java.text.NumberFormat` does. Making one is cheap, since patterns are compiled once. */
export abstract class NumberFormat {
  protected pattern: NumberPattern;
  protected symbols: DecimalFormatSymbols;
  protected integerOnly = false;
  protected asBigDecimal = false;

  protected constructor(pattern: string, symbols: DecimalFormatSymbols) {
    this.pattern = numberPatternOf(pattern);
    this.symbols = symbols;
  }

  static getInstance(locale = Locale.getDefault()): DecimalFormat {
    return new DecimalFormat(GENERAL_PATTERN, locale);
  }

  static getNumberInstance(locale?: Locale): DecimalFormat {
    return NumberFormat.getInstance(locale);
  }

  static getIntegerInstance(locale = Locale.getDefault()): DecimalFormat {
    const format = new DecimalFormat("#,##0", locale);
    format.setParseIntegerOnly(true);
    return format;
  }

  static getPercentInstance(locale = Locale.getDefault()): DecimalFormat {
    return new DecimalFormat(numberDataOf(locale).percentPattern, locale);
  }

  static getCurrencyInstance(locale = Locale.getDefault()): DecimalFormat {
    const { currencyPattern, currencyDigits } = numberDataOf(locale);
    const format = new DecimalFormat(currencyPattern, locale);
    if (currencyDigits >= 0) format.change({ minFraction: currencyDigits, maxFraction: currencyDigits });
    return format;
  }

  format(value: unknown): string {
    const symbols = this.symbols.snapshot();
    if (typeof value === "number") return writeDouble(value, this.pattern, symbols);
    if (value instanceof JavaFloat) return writeDouble(Math.fround(value.value), this.pattern, symbols);
    if (value instanceof JavaDouble) return writeDouble(value.value, this.pattern, symbols);
    if (value instanceof BigDecimal) return writeDecimal(value, this.pattern, symbols);
    if (typeof value === "bigint") return writeDecimal(new BigDecimal(value), this.pattern, symbols);
    throw new IllegalArgumentException("Cannot format given Object as a Number");
  }

  /** Ignores what follows the number. Where there is none it throws, or gives null if it was given a position. */
  parse(text: string): ParsedNumber;
  parse(text: string, position: ParsePosition): ParsedNumber | null;
  parse(text: string, position?: ParsePosition): ParsedNumber | null {
    const { pattern, integerOnly, asBigDecimal } = this;
    const read = (from: ParsePosition): ParsedNumber | null =>
      readNumber(text, from, { pattern, symbols: this.symbols.snapshot(), integerOnly, asBigDecimal });
    return position === undefined ? parseOrThrow("number", text, read) : read(position);
  }

  parseObject(text: string, position?: ParsePosition): ParsedNumber | null {
    return position === undefined ? this.parse(text) : this.parse(text, position);
  }

  getMinimumIntegerDigits(): number {
    return this.pattern.minInteger;
  }

  setMinimumIntegerDigits(count: number): void {
    const minInteger = Math.min(Math.max(count, 0), MOST_PADDING);
    this.change({ minInteger, maxInteger: Math.max(minInteger, this.pattern.maxInteger) });
  }

  getMaximumIntegerDigits(): number {
    return this.pattern.maxInteger;
  }

  setMaximumIntegerDigits(count: number): void {
    const maxInteger = Math.max(count, 0);
    this.change({ maxInteger, minInteger: Math.min(maxInteger, this.pattern.minInteger) });
  }

  getMinimumFractionDigits(): number {
    return this.pattern.minFraction;
  }

  setMinimumFractionDigits(count: number): void {
    const minFraction = Math.min(Math.max(count, 0), MOST_PADDING);
    this.change({ minFraction, maxFraction: Math.max(minFraction, this.pattern.maxFraction) });
  }

  getMaximumFractionDigits(): number {
    return this.pattern.maxFraction;
  }

  setMaximumFractionDigits(count: number): void {
    const maxFraction = Math.max(count, 0);
    this.change({ maxFraction, minFraction: Math.min(maxFraction, this.pattern.minFraction) });
  }

  isGroupingUsed(): boolean {
    return this.pattern.groupingUsed;
  }

  setGroupingUsed(groupingUsed: boolean): void {
    this.change({ groupingUsed });
  }

  getRoundingMode(): RoundingMode {
    return this.pattern.rounding;
  }

  setRoundingMode(rounding: RoundingMode): void {
    this.change({ rounding });
  }

  isParseIntegerOnly(): boolean {
    return this.integerOnly;
  }

  setParseIntegerOnly(integerOnly: boolean): void {
    this.integerOnly = integerOnly;
  }

  getCurrency(): Currency {
    return this.symbols.getCurrency();
  }

  setCurrency(currency: Currency): void {
    this.symbols.setCurrency(currency);
  }

  protected change(settings: Partial<NumberPattern>): void {
    this.pattern = { ...this.pattern, ...settings };
  }
}

export class DecimalFormat extends NumberFormat {
  constructor(pattern = GENERAL_PATTERN, symbols: DecimalFormatSymbols | Locale = Locale.getDefault()) {
    super(pattern, symbols instanceof Locale ? new DecimalFormatSymbols(symbols) : symbols.clone());
  }

  applyPattern(pattern: string): void {
    const { rounding } = this.pattern;
    this.pattern = numberPatternOf(pattern);
    if (rounding !== this.pattern.rounding) this.change({ rounding });
  }

  /** Takes a pattern that is written with the locale's separators, such as `#.##0,00` in German. */
  applyLocalizedPattern(pattern: string): void {
    const { decimal, grouping } = this.symbols.snapshot();
    this.applyPattern(swapSeparators(pattern, { [decimal]: ".", [grouping]: "," }));
  }

  toPattern(): string {
    return spellPattern(this.pattern);
  }

  toLocalizedPattern(): string {
    const { decimal, grouping } = this.symbols.snapshot();
    return swapSeparators(this.toPattern(), { ".": decimal, ",": grouping });
  }

  clone(): DecimalFormat {
    return Object.assign(new DecimalFormat(), this, { symbols: this.symbols.clone() });
  }

  getDecimalFormatSymbols(): DecimalFormatSymbols {
    return this.symbols.clone();
  }

  setDecimalFormatSymbols(symbols: DecimalFormatSymbols): void {
    this.symbols = symbols.clone();
  }

  isParseBigDecimal(): boolean {
    return this.asBigDecimal;
  }

  setParseBigDecimal(asBigDecimal: boolean): void {
    this.asBigDecimal = asBigDecimal;
  }

  getGroupingSize(): number {
    return this.pattern.groupingSize;
  }

  setGroupingSize(groupingSize: number): void {
    if (groupingSize < 0) throw new IllegalArgumentException(`A grouping size cannot be ${groupingSize}.`);
    this.change({ groupingSize });
  }

  getMultiplier(): number {
    return this.pattern.multiplier;
  }

  setMultiplier(multiplier: number): void {
    this.change({ multiplier });
  }

  isDecimalSeparatorAlwaysShown(): boolean {
    return this.pattern.alwaysShowsPoint;
  }

  setDecimalSeparatorAlwaysShown(alwaysShowsPoint: boolean): void {
    this.change({ alwaysShowsPoint });
  }

  getPositivePrefix(): string {
    return spellAffix(this.pattern.positivePrefix, this.symbols.snapshot());
  }

  setPositivePrefix(text: string): void {
    this.change({ positivePrefix: [text] });
  }

  getPositiveSuffix(): string {
    return spellAffix(this.pattern.positiveSuffix, this.symbols.snapshot());
  }

  setPositiveSuffix(text: string): void {
    this.change({ positiveSuffix: [text] });
  }

  getNegativePrefix(): string {
    return spellAffix(this.pattern.negativePrefix, this.symbols.snapshot());
  }

  setNegativePrefix(text: string): void {
    this.change({ negativePrefix: [text] });
  }

  getNegativeSuffix(): string {
    return spellAffix(this.pattern.negativeSuffix, this.symbols.snapshot());
  }

  setNegativeSuffix(text: string): void {
    this.change({ negativeSuffix: [text] });
  }
}

function swapSeparators(pattern: string, replacements: Readonly<Record<string, string>>): string {
  return pattern.replace(/'[^']*'|./gs, (token) => replacements[token] ?? token);
}
