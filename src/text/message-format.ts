import { IllegalArgumentException } from "../values/exceptions.js";
import { toText } from "../values/to-text.js";
import { BoundedCache } from "./bounded-cache.js";
import { ChoiceFormat } from "./choice-format.js";
import { DateFormat, dateStyleNamed, SimpleDateFormat } from "./date-format.js";
import { Locale } from "./locale.js";
import { type Placeholder, parseMessagePattern } from "./message-pattern.js";
import { DecimalFormat, isJavaNumber, NumberFormat } from "./number-format.js";

/** Prints an argument that is neither a number nor a date. */
export type ArgumentPrinter = (value: unknown) => string;

interface Format {
  format(value: unknown): string;
}

interface Slot {
  readonly index: number;
  format: Format | null;
}

const patterns = new BoundedCache(parseMessagePattern, 4096);

/** Fills the placeholders of a message, as `java.text.MessageFormat` does. */
export class MessageFormat {
  #pattern = "";
  #parts: readonly (string | Slot)[] = [];
  #locale: Locale;

  constructor(pattern: string, locale = Locale.getDefault()) {
    this.#locale = locale;
    this.applyPattern(pattern);
  }

  /** The arguments come one by one or as one array. */
  static format(pattern: string, ...args: unknown[]): string {
    return new MessageFormat(pattern).format(argumentsIn(args));
  }

  applyPattern(pattern: string): void {
    const slotOf = (placeholder: Placeholder): Slot => ({
      index: placeholder.index,
      format: formatOf(placeholder, this.#locale),
    });
    this.#parts = patterns.get(pattern).map((part) => (typeof part === "string" ? part : slotOf(part)));
    this.#pattern = pattern;
  }

  toPattern(): string {
    return this.#pattern;
  }

  getLocale(): Locale {
    return this.#locale;
  }

  /** Reaches a placeholder that names a type only through the next `applyPattern`. */
  setLocale(locale: Locale): void {
    this.#locale = locale;
  }

  /** Sets the format of the placeholder at this place in the pattern. */
  setFormat(place: number, format: Format | null): void {
    const slot = this.#slots()[place];
    if (slot === undefined) throw new IllegalArgumentException(`The pattern has no placeholder at place ${place}.`);
    slot.format = format;
  }

  setFormats(formats: readonly (Format | null)[]): void {
    for (const [place, slot] of this.#slots().slice(0, formats.length).entries()) slot.format = formats[place] ?? null;
  }

  setFormatByArgumentIndex(index: number, format: Format | null): void {
    for (const slot of this.#slots()) if (slot.index === index) slot.format = format;
  }

  getFormats(): (Format | null)[] {
    return this.#slots().map(({ format }) => format);
  }

  format(args: readonly unknown[] | null): string {
    return this.formatWith(args ?? [], toText);
  }

  /** Lets a page escape the arguments and leave the message's own text as it is. */
  formatWith(args: readonly unknown[], print: ArgumentPrinter): string {
    let text = "";
    for (const part of this.#parts) text += typeof part === "string" ? part : this.#fill(part, args, print);
    return text;
  }

  #fill({ index, format }: Slot, args: readonly unknown[], print: ArgumentPrinter): string {
    if (index >= args.length) return `{${index}}`;
    const value = args[index];
    if (value === null || value === undefined) return "null";
    const text = (format ?? this.#formatFor(value))?.format(value) ?? print(value);
    const isPattern = format instanceof ChoiceFormat && text.includes("{");
    return isPattern ? new MessageFormat(text, this.#locale).formatWith(args, print) : text;
  }

  #formatFor(value: unknown): Format | null {
    if (isJavaNumber(value)) return NumberFormat.getInstance(this.#locale);
    if (value instanceof Date) return DateFormat.getDateTimeInstance(DateFormat.SHORT, DateFormat.SHORT, this.#locale);
    return null;
  }

  #slots(): Slot[] {
    return this.#parts.filter((part) => typeof part !== "string");
  }
}

/** What Java's variable arguments would hold. */
export function argumentsIn(given: readonly unknown[]): readonly unknown[] {
  return given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
}

const NUMBER_STYLES = new Map([
  ["", NumberFormat.getInstance],
  ["integer", NumberFormat.getIntegerInstance],
  ["percent", NumberFormat.getPercentInstance],
  ["currency", NumberFormat.getCurrencyInstance],
]);

function formatOf({ type, style }: Placeholder, locale: Locale): Format | null {
  const styleName = style.trim().toLowerCase();
  switch (type) {
    case "":
      return null;
    case "number":
      return NUMBER_STYLES.get(styleName)?.(locale) ?? new DecimalFormat(style, locale);
    case "date":
    case "time": {
      const dateStyle = dateStyleNamed(styleName || "default");
      if (dateStyle === undefined) return new SimpleDateFormat(style, locale);
      return type === "date"
        ? DateFormat.getDateInstance(dateStyle, locale)
        : DateFormat.getTimeInstance(dateStyle, locale);
    }
    case "choice":
      return new ChoiceFormat(style);
    default:
      throw new IllegalArgumentException(`unknown format type: ${type}`);
  }
}
