import { ArithmeticException, IllegalArgumentException } from "./exceptions.js";

/** In the order of Java's `BigDecimal.ROUND_*` numbers. */
const NAMES = ["UP", "DOWN", "CEILING", "FLOOR", "HALF_UP", "HALF_DOWN", "HALF_EVEN", "UNNECESSARY"] as const;
type RoundingName = (typeof NAMES)[number];

export class RoundingMode {
  static readonly UP = new RoundingMode("UP");
  static readonly DOWN = new RoundingMode("DOWN");
  static readonly CEILING = new RoundingMode("CEILING");
  static readonly FLOOR = new RoundingMode("FLOOR");
  static readonly HALF_UP = new RoundingMode("HALF_UP");
  static readonly HALF_DOWN = new RoundingMode("HALF_DOWN");
  static readonly HALF_EVEN = new RoundingMode("HALF_EVEN");
  static readonly UNNECESSARY = new RoundingMode("UNNECESSARY");

  private constructor(private readonly constant: RoundingName) {}

  static values(): RoundingMode[] {
    return NAMES.map((name) => RoundingMode[name]);
  }

  /** By its name, or by its `BigDecimal.ROUND_*` number. */
  static valueOf(mode: string | number): RoundingMode {
    const name = typeof mode === "number" ? NAMES[mode] : NAMES.find((known) => known === mode);
    if (name === undefined) throw new IllegalArgumentException(`There is no rounding mode ${mode}.`);
    return RoundingMode[name];
  }

  name(): RoundingName {
    return this.constant;
  }

  ordinal(): number {
    return NAMES.indexOf(this.constant);
  }

  equals(other: unknown): boolean {
    return other === this;
  }

  toString(): string {
    return this.constant;
  }
}

/** How many significant digits a result keeps, where 0 means all of them, and how the rest is rounded. */
export class MathContext {
  static readonly UNLIMITED = new MathContext(0);
  static readonly DECIMAL32 = new MathContext(7, RoundingMode.HALF_EVEN);
  static readonly DECIMAL64 = new MathContext(16, RoundingMode.HALF_EVEN);
  static readonly DECIMAL128 = new MathContext(34, RoundingMode.HALF_EVEN);

  constructor(
    private readonly precision: number,
    private readonly roundingMode: RoundingMode = RoundingMode.HALF_UP,
  ) {
    if (precision < 0) throw new IllegalArgumentException("Digits < 0");
  }

  getPrecision(): number {
    return this.precision;
  }

  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  equals(other: unknown): boolean {
    return other instanceof MathContext && other.toString() === this.toString();
  }

  toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode}`;
  }
}

/** Whether a value that lost digits moves away from zero. `versusHalf` has the sign of (what was lost − ½). */
export function roundsAway(mode: RoundingMode, negative: boolean, versusHalf: number, odd: boolean): boolean {
  switch (mode.name()) {
    case "UP":
      return true;
    case "DOWN":
      return false;
    case "CEILING":
      return !negative;
    case "FLOOR":
      return negative;
    case "HALF_UP":
      return versusHalf >= 0;
    case "HALF_DOWN":
      return versusHalf > 0;
    case "HALF_EVEN":
      return versusHalf > 0 || (versusHalf === 0 && odd);
    case "UNNECESSARY":
      throw new ArithmeticException("Rounding necessary");
  }
}
