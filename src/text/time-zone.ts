import { BoundedCache } from "./bounded-cache.js";
import { spellOffset, zoneNameAt } from "./dates/zone-names.js";
import { Locale } from "./locale.js";
import { intlTagOf, perLocale } from "./per-locale.js";

const DAY = 86_400_000;
const HALF_YEAR = 182 * DAY;
const LAST_TIME = 8.64e15;
const CUSTOM_ID = /^GMT([+-])([01]?\d|2[0-3])(?::?([0-5]\d))?$/;
const MOST_DAYS_KEPT = 4096;
const INTL_OFFSET = /([+−-])(\d\d):(\d\d)(?::(\d\d))?$/;

/** A time zone with the rules that `Intl` has for it. Offsets are in milliseconds. */
export class TimeZone {
  static readonly SHORT = 0;
  static readonly LONG = 1;

  static readonly #byId = new BoundedCache((id) => TimeZone.#create(id), 1024);
  static readonly #byEnvironment = new BoundedCache(() =>
    TimeZone.getTimeZone(new Intl.DateTimeFormat().resolvedOptions().timeZone ?? "UTC"),
  );

  /** A fixed offset, or a format that tells the offset at a time. */
  readonly #rules: number | Intl.DateTimeFormat;
  readonly #offsetsByDay = new Map<number, number>();
  readonly #namesIn = perLocale(() => new Map<string, string>());

  private constructor(
    private readonly id: string,
    rules: number | Intl.DateTimeFormat,
  ) {
    this.#rules = rules;
  }

  /** The zone of the process, which the environment variable `TZ` sets. */
  static getDefault(): TimeZone {
    return TimeZone.#byEnvironment.get(process.env.TZ ?? "");
  }

  /** Takes `Europe/Berlin`, `PST` or `GMT+5:30`. As in Java, any other id gives GMT. */
  static getTimeZone(id: string): TimeZone {
    return TimeZone.#byId.get(id);
  }

  static getAvailableIDs(): string[] {
    return [...Intl.supportedValuesOf("timeZone"), "GMT", "UTC"];
  }

  static #create(id: string): TimeZone {
    const [, sign, hours, minutes] = CUSTOM_ID.exec(id) ?? [];
    if (sign !== undefined) {
      const offset = offsetFrom(sign, hours, minutes);
      return new TimeZone(`GMT${spellOffset(offset, ":")}`, offset);
    }
    try {
      const rules = new Intl.DateTimeFormat("en", { timeZone: id, timeZoneName: "longOffset" });
      return new TimeZone(id, rules.resolvedOptions().timeZone === "UTC" ? 0 : rules);
    } catch (error) {
      if (error instanceof RangeError) return new TimeZone("GMT", 0);
      throw error;
    }
  }

  getID(): string {
    return this.id;
  }

  getOffset(time: number | bigint): number {
    if (typeof this.#rules === "number") return this.#rules;
    // Asking `Intl` costs more than all the rest of formatting a date, and on most days the offset does not change.
    const day = Math.floor(Number(time) / DAY);
    const atMidnight = this.#offsetAtStartOf(day, this.#rules);
    return atMidnight === this.#offsetAtStartOf(day + 1, this.#rules)
      ? atMidnight
      : offsetIn(this.#rules, Number(time));
  }

  #offsetAtStartOf(day: number, rules: Intl.DateTimeFormat): number {
    const known = this.#offsetsByDay.get(day);
    if (known !== undefined) return known;
    if (this.#offsetsByDay.size >= MOST_DAYS_KEPT) this.#offsetsByDay.clear();
    const offset = offsetIn(rules, day * DAY);
    this.#offsetsByDay.set(day, offset);
    return offset;
  }

  /** The offset without daylight saving, now or at the time given. */
  getRawOffset(time = Date.now()): number {
    const offset = this.getOffset(time);
    if (typeof this.#rules === "number") return offset;
    // Summer time is a higher offset that began and ends within months, unlike a move to another zone.
    const lowest = (direction: number): number =>
      Math.min(...[0.5, 1, 1.5].map((halfYears) => this.getOffset(time + direction * halfYears * HALF_YEAR)));
    return Math.min(offset, Math.max(lowest(-1), lowest(1)));
  }

  getDSTSavings(): number {
    return this.getOffset(this.#timeInSeason(true)) - this.getRawOffset();
  }

  useDaylightTime(): boolean {
    return this.getDSTSavings() !== 0;
  }

  inDaylightTime(date: Date): boolean {
    return this.getOffset(date.getTime()) !== this.getRawOffset(date.getTime());
  }

  /**
   * The time at which clocks here show `wallTime`, which is given as if it were UTC. As in Java, a reading
   * that occurs twice is the later one, and one that is skipped moves forward.
   */
  timeOfWallClock(wallTime: number): number {
    const later = this.getOffset(wallTime + DAY);
    return wallTime - (this.getOffset(wallTime - later) === later ? later : this.getOffset(wallTime - DAY));
  }

  getDisplayName(locale?: Locale): string;
  getDisplayName(daylight: boolean, style: number, locale?: Locale): string;
  getDisplayName(first: Locale | boolean = false, style = TimeZone.LONG, locale = Locale.getDefault()): string {
    if (first instanceof Locale) return this.getDisplayName(false, style, first);
    const names = this.#namesIn(locale);
    const key = `${first} ${style === TimeZone.SHORT}`;
    const name = names.get(key) ?? this.#findName(first, style === TimeZone.SHORT ? "short" : "long", locale);
    names.set(key, name);
    return name;
  }

  equals(other: unknown): boolean {
    return other instanceof TimeZone && other.id === this.id;
  }

  clone(): TimeZone {
    return this;
  }

  toString(): string {
    return this.id;
  }

  #findName(daylight: boolean, style: "short" | "long", locale: Locale): string {
    if (CUSTOM_ID.test(this.id)) return this.id;
    const time = this.#timeInSeason(daylight);
    // `Intl` takes GMT for another name of UTC.
    const namedAs = /^(Etc\/)?GMT$/.test(this.id) ? "Africa/Abidjan" : this.id;
    return (
      zoneNameAt(namedAs, time, style, intlTagOf(locale) ?? "en") ?? `GMT${spellOffset(this.getOffset(time), ":")}`
    );
  }

  #timeInSeason(daylight: boolean): number {
    const january = Date.UTC(new Date().getUTCFullYear(), 0, 15);
    const july = january + HALF_YEAR;
    const summerIsInJuly = this.getOffset(july) > this.getOffset(january);
    return summerIsInJuly === daylight ? july : january;
  }
}

function offsetIn(rules: Intl.DateTimeFormat, time: number): number {
  const text = rules.format(Math.min(Math.max(time, -LAST_TIME), LAST_TIME));
  const [, sign = "+", hours, minutes, seconds] = INTL_OFFSET.exec(text) ?? [];
  return offsetFrom(sign, hours, minutes, seconds);
}

function offsetFrom(sign: string, hours = "0", minutes = "0", seconds = "0"): number {
  const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
  return sign === "+" ? size : 0 - size;
}
