import type { int, long } from "../../values/java-types.js";
import { compareNumbers, hashCode } from "../lang/objects.js";
import type { LocalDate } from "./local.js";
import type { TimePoint } from "./time-point.js";
import { ChronoUnit } from "./units.js";

export class Duration {
  static readonly ZERO = new Duration(0n);

  constructor(readonly millis: long) {}

  static of(amount: long, unit: ChronoUnit): Duration {
    return new Duration(amount * BigInt(unit.millis));
  }

  static between(start: TimePoint, end: TimePoint): Duration {
    return new Duration(start.until(end, ChronoUnit.MILLIS));
  }

  /** Counts whole units. */
  to(unit: ChronoUnit): long {
    return this.millis / BigInt(unit.millis);
  }

  plus(other: Duration): Duration {
    return new Duration(this.millis + other.millis);
  }

  negated(): Duration {
    return new Duration(-this.millis);
  }

  abs(): Duration {
    return this.isNegative() ? this.negated() : this;
  }

  isNegative(): boolean {
    return this.millis < 0n;
  }

  isZero(): boolean {
    return this.millis === 0n;
  }

  addTo<T extends TimePoint>(point: T): T {
    return point.plus(this.millis, ChronoUnit.MILLIS);
  }

  compareTo(other: Duration): int {
    return compareNumbers(this.millis, other.millis);
  }

  equals(other: unknown): boolean {
    return other instanceof Duration && other.millis === this.millis;
  }

  hashCode(): int {
    return hashCode(this.millis);
  }

  toString(): string {
    const seconds = Number(this.millis % 60_000n) / 1000;
    return `PT${spell({ H: this.to(ChronoUnit.HOURS), M: this.to(ChronoUnit.MINUTES) % 60n, S: seconds }) || "0S"}`;
  }
}

export class Period {
  constructor(
    private readonly years: int,
    private readonly months: int,
    private readonly days: int,
  ) {}

  static between(start: LocalDate, end: LocalDate): Period {
    const months = Number(start.until(end, ChronoUnit.MONTHS));
    const days = months >= 0 && end.isAfter(start) ? daysAfter(start, months, end) : -daysBefore(start, end);
    return new Period(Math.trunc(months / 12) | 0, (months % 12) | 0, days | 0);
  }

  getYears(): int {
    return this.years;
  }

  getMonths(): int {
    return this.months;
  }

  getDays(): int {
    return this.days;
  }

  toTotalMonths(): long {
    return BigInt(this.years * 12 + this.months);
  }

  negated(): Period {
    return new Period(0 - this.years, 0 - this.months, 0 - this.days);
  }

  addTo<T extends TimePoint>(point: T): T {
    return point.plus(this.toTotalMonths(), ChronoUnit.MONTHS).plus(this.days, ChronoUnit.DAYS);
  }

  equals(other: unknown): boolean {
    return other instanceof Period && other.toString() === this.toString();
  }

  hashCode(): int {
    return hashCode(this.toString());
  }

  toString(): string {
    return `P${spell({ Y: this.years, M: this.months, D: this.days }) || "0D"}`;
  }
}

function daysAfter(start: LocalDate, months: int, end: LocalDate): int {
  return Number(start.plus(months, ChronoUnit.MONTHS).until(end, ChronoUnit.DAYS));
}

/** Going backwards, Java borrows the days of the month in which it ends. */
function daysBefore(start: LocalDate, end: LocalDate): int {
  const days = start.getDayOfMonth() - end.getDayOfMonth();
  return days < 0 ? days + end.lengthOfMonth() : days;
}

function spell(parts: Readonly<Record<string, int | long>>): string {
  return Object.entries(parts)
    .map(([letter, amount]) => (Number(amount) === 0 ? "" : `${amount}${letter}`))
    .join("");
}
