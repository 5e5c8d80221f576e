import { Locale } from "../locale.js";
import { digitAt } from "../numbers/digits.js";
import type { ParsePosition } from "../parsing.js";
import { TimeZone } from "../time-zone.js";
import { type FieldLetter, type FieldValues, fieldOf, isWeekDate, wallTimeOf } from "./calendar.js";
import type { DateItem, NameItem, NumberItem, ZoneItem } from "./pattern.js";
import type { DateSyntax } from "./write-date.js";

export interface DateReading extends DateSyntax {
  /** Whether 30 February is 2 March, or a mistake. */
  readonly lenient: boolean;
  /** A year of two digits lies within a hundred years from this time. */
  readonly centuryStart: Date;
}

/** Reads as much of the text as the pattern describes. */
export function readDate(text: string, position: ParsePosition, reading: DateReading): Date | null {
  const reader = new DateReader(text, position.getIndex(), reading);
  const date = reader.read();
  if (date === null) position.setErrorIndex(reader.index);
  else position.setIndex(reader.index);
  return date;
}

const GENERAL_OFFSET = /^(?:GMT([+-])([01]?\d|2[0-3]):([0-5]\d)|([+-])([01]\d|2[0-3])([0-5]\d))/i;
const ISO_OFFSETS = [/^([+-])([01]\d|2[0-3])/, /^([+-])([01]\d|2[0-3])([0-5]\d)/, /^([+-])([01]\d|2[0-3]):([0-5]\d)/];
const LONGEST_OFFSET = "GMT+00:00".length;

/** The zones whose English names are read whatever the format's own zone is. */
const WELL_KNOWN_ZONES = `UTC GMT America/New_York America/Chicago America/Denver America/Los_Angeles America/Anchorage
  America/Halifax America/Sao_Paulo Europe/London Europe/Lisbon Europe/Paris Europe/Athens Europe/Moscow Asia/Kolkata
  Asia/Singapore Asia/Hong_Kong Asia/Seoul Asia/Tokyo Australia/Sydney Pacific/Auckland Pacific/Honolulu`.split(/\s+/);

class DateReader {
  readonly #fields: FieldValues = {};
  #offset: number | undefined;
  #shortYear: FieldLetter | undefined;

  constructor(
    private readonly text: string,
    public index: number,
    private readonly reading: DateReading,
  ) {}

  read(): Date | null {
    const { items, centuryStart } = this.reading;
    if (!items.every((item, at) => this.#readItem(item, items[at + 1]))) return null;
    if (this.#shortYear !== undefined && this.#time() < centuryStart.getTime()) {
      this.#fields[this.#shortYear] = (this.#fields[this.#shortYear] ?? 0) + 100;
    }
    const date = new Date(this.#time());
    if (Number.isNaN(date.getTime())) return null;
    return this.reading.lenient || this.#showsTheFieldsAsRead(date.getTime()) ? date : null;
  }

  #time(): number {
    const wallTime = wallTimeOf(this.#fields, this.reading.weeks);
    if (Number.isNaN(wallTime)) return wallTime;
    return this.#offset === undefined ? this.reading.zone.timeOfWallClock(wallTime) : wallTime - this.#offset;
  }

  #showsTheFieldsAsRead(time: number): boolean {
    const wall = new Date(time + (this.#offset ?? this.reading.zone.getOffset(time)));
    const overruled = isWeekDate(this.#fields) ? "MLdD" : "";
    const letters = (Object.keys(this.#fields) as FieldLetter[]).filter((letter) => !overruled.includes(letter));
    return letters.every((letter) => this.#fields[letter] === fieldOf(letter, wall, this.reading.weeks));
  }

  #readItem(item: DateItem, next: DateItem | undefined): boolean {
    if (item.kind === "text") return this.#take(item.text);
    // Only its width can tell where a number ends that another follows directly, as in "yyyyMMdd".
    const end = item.kind === "number" && next?.kind === "number" ? this.index + item.count : this.text.length;
    if (item.kind === "name") return this.#readName(item);
    while (this.text[this.index] === " " || this.text[this.index] === "\t") this.index++;
    return item.kind === "zone" ? this.#readZone(item) : end <= this.text.length && this.#readNumber(item, end);
  }

  #readNumber({ letter, count }: NumberItem, limit: number): boolean {
    const negative = this.text[this.index] === "-";
    const start = negative ? this.index + 1 : this.index;
    let value = 0;
    let end = start;
    for (; end < limit && digitAt(this.text, end, this.reading.zero) >= 0; end++) {
      value = value * 10 + digitAt(this.text, end, this.reading.zero);
    }
    if (end === start) return false;
    if ((letter === "y" || letter === "Y") && count <= 2 && !negative && end - start === 2) {
      this.#shortYear = letter;
      value += Math.floor(this.reading.centuryStart.getUTCFullYear() / 100) * 100;
    }
    this.#fields[letter] = negative ? -value : value;
    this.index = end;
    return true;
  }

  #readName({ letter, lists, first }: NameItem): boolean {
    const names = lists.flatMap((list) => this.reading.names[list].map((name, at) => ({ name, value: first + at })));
    const match = this.#takeLongest(names);
    if (match !== undefined) this.#fields[letter] = match.value;
    return match !== undefined;
  }

  #readZone({ letter, count }: ZoneItem): boolean {
    if (letter === "X") this.#offset = this.#take("Z") ? 0 : this.#takeOffset(ISO_OFFSETS[count - 1]);
    else this.#offset = this.#takeOffset(GENERAL_OFFSET) ?? this.#takeZoneName();
    return this.#offset !== undefined;
  }

  #takeOffset(shape: RegExp | undefined): number | undefined {
    const match = shape?.exec(this.text.slice(this.index, this.index + LONGEST_OFFSET));
    if (!match) return undefined;
    const [spelling = "", sign, hours, minutes = "0"] = match.filter((group) => group !== undefined);
    this.index += spelling.length;
    return (sign === "-" ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
  }

  #takeZoneName(): number | undefined {
    if (/^GMT[+-]/i.test(this.text.slice(this.index, this.index + 4))) return undefined;
    const own = this.#takeNameOf(this.reading.zone, this.reading.locale);
    return WELL_KNOWN_ZONES.reduce((found, id) => found ?? this.#takeNameOf(TimeZone.getTimeZone(id), Locale.US), own);
  }

  #takeNameOf(zone: TimeZone, locale: Locale): number | undefined {
    const names = [false, true].flatMap((daylight) =>
      [TimeZone.LONG, TimeZone.SHORT].map((style) => ({
        name: zone.getDisplayName(daylight, style, locale),
        daylight,
      })),
    );
    const match = this.#takeLongest(names);
    return match && zone.getRawOffset() + (match.daylight ? zone.getDSTSavings() : 0);
  }

  #takeLongest<Named extends { readonly name: string }>(candidates: readonly Named[]): Named | undefined {
    let longest: Named | undefined;
    for (const candidate of candidates) {
      const { name } = candidate;
      const here = this.text.slice(this.index, this.index + name.length);
      if (name.length > (longest?.name.length ?? 0) && here.toLowerCase() === name.toLowerCase()) longest = candidate;
    }
    this.index += longest?.name.length ?? 0;
    return longest;
  }

  #take(expected: string): boolean {
    const found = this.text.startsWith(expected, this.index);
    if (found) this.index += expected.length;
    return found;
  }
}
