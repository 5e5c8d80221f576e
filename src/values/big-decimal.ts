import {
  checkDigitCount,
  countTrailingZeros,
  divideRounded,
  magnitudeOf,
  signOf,
  timesPowerOfTen,
} from "./big-integers.js";
import {
  type DecimalParts,
  exactDecimalOf,
  parseDecimal,
  plainNotation,
  scientificNotation,
} from "./decimal-notation.js";
import { ArithmeticException } from "./exceptions.js";
import { doubleToString, JavaDouble } from "./floating-point.js";
import { hashOfInteger } from "./hash-code.js";
import { MathContext, RoundingMode } from "./rounding.js";

export { MathContext, RoundingMode };

/** A mode, or one of the `BigDecimal.ROUND_*` numbers. */
type Rounding = RoundingMode | number;

/** An exact, immutable decimal number that keeps its scale, as `java.math.BigDecimal` does. */
export class BigDecimal {
  static readonly ZERO = new BigDecimal(0n);
  static readonly ONE = new BigDecimal(1n);
  static readonly TEN = new BigDecimal(10n);

  static readonly ROUND_UP = 0;
  static readonly ROUND_DOWN = 1;
  static readonly ROUND_CEILING = 2;
  static readonly ROUND_FLOOR = 3;
  static readonly ROUND_HALF_UP = 4;
  static readonly ROUND_HALF_DOWN = 5;
  static readonly ROUND_HALF_EVEN = 6;
  static readonly ROUND_UNNECESSARY = 7;

  // No `#` members: deep comparisons have to see these, and session stores revive an instance without its constructor.
  private readonly units: bigint;
  private readonly places: number;

  /** A `number` is taken with all its binary digits; `BigDecimal.valueOf(0.1)` gives `0.1`. */
  constructor(value: string | number | bigint | JavaDouble, context?: MathContext);
  constructor(unscaled: bigint, scale: number);
  constructor(value: string | number | bigint | JavaDouble, scaleOrContext: number | MathContext = 0) {
    if (typeof value === "bigint" && typeof scaleOrContext === "number") {
      this.units = value;
      this.places = scaleOrContext || 0; // Never -0.
      return;
    }
    const exact = new BigDecimal(...partsOf(value));
    const rounded = scaleOrContext instanceof MathContext ? exact.round(scaleOrContext) : exact;
    this.units = rounded.units;
    this.places = rounded.places;
  }

  /** A whole `number` counts as an integer. Box it as a `JavaDouble` to get Java's `5.0`. */
  static valueOf(value: number | bigint | JavaDouble, scale = 0): BigDecimal {
    if (value instanceof JavaDouble) return new BigDecimal(doubleToString(value.value));
    if (typeof value === "bigint" || Number.isSafeInteger(value)) return new BigDecimal(BigInt(value), scale);
    return new BigDecimal(doubleToString(value));
  }

  add(other: BigDecimal, context?: MathContext): BigDecimal {
    const scale = Math.max(this.places, other.places);
    return new BigDecimal(this.unitsAt(scale) + other.unitsAt(scale), scale).round(context);
  }

  subtract(other: BigDecimal, context?: MathContext): BigDecimal {
    return this.add(other.negate(), context);
  }

  multiply(other: BigDecimal, context?: MathContext): BigDecimal {
    return new BigDecimal(this.units * other.units, this.places + other.places).round(context);
  }

  /** Without a rounding, a quotient that never ends is an `ArithmeticException`. */
  divide(divisor: BigDecimal, rounding?: Rounding | MathContext): BigDecimal;
  divide(divisor: BigDecimal, scale: number, rounding: Rounding): BigDecimal;
  divide(divisor: BigDecimal, second: Rounding | MathContext = MathContext.UNLIMITED, third?: Rounding): BigDecimal {
    if (second instanceof MathContext) {
      return second.getPrecision() === 0 ? this.divideExactly(divisor) : this.divideToPrecision(divisor, second);
    }
    if (divisor.units === 0n) throw new ArithmeticException("/ by zero");
    if (third === undefined) return this.divideToScale(divisor, this.places, modeOf(second));
    return this.divideToScale(divisor, Number(second), modeOf(third));
  }

  divideToIntegralValue(divisor: BigDecimal): BigDecimal {
    const preferredScale = this.places - divisor.places;
    const quotient = this.divideToScale(divisor, 0, RoundingMode.DOWN);
    return preferredScale >= 0 ? quotient.setScale(preferredScale) : quotient.stripZerosDownTo(preferredScale);
  }

  remainder(divisor: BigDecimal): BigDecimal {
    return this.divideAndRemainder(divisor)[1];
  }

  divideAndRemainder(divisor: BigDecimal): [BigDecimal, BigDecimal] {
    const quotient = this.divideToIntegralValue(divisor);
    return [quotient, this.subtract(quotient.multiply(divisor))];
  }

  pow(exponent: number, context = MathContext.UNLIMITED): BigDecimal {
    if (exponent < 0) {
      if (context.getPrecision() === 0) throw new ArithmeticException("Invalid operation");
      return BigDecimal.ONE.divide(this.pow(-exponent), context);
    }
    checkDigitCount(this.precision() * exponent);
    return new BigDecimal(this.units ** BigInt(exponent), this.places * exponent).round(context);
  }

  negate(context?: MathContext): BigDecimal {
    return new BigDecimal(-this.units, this.places).round(context);
  }

  plus(context?: MathContext): BigDecimal {
    return this.round(context);
  }

  abs(context?: MathContext): BigDecimal {
    return this.units < 0n ? this.negate(context) : this.round(context);
  }

  min(other: BigDecimal): BigDecimal {
    return this.compareTo(other) <= 0 ? this : other;
  }

  max(other: BigDecimal): BigDecimal {
    return this.compareTo(other) >= 0 ? this : other;
  }

  signum(): number {
    return signOf(this.units);
  }

  scale(): number {
    return this.places;
  }

  precision(): number {
    return String(magnitudeOf(this.units)).length;
  }

  unscaledValue(): bigint {
    return this.units;
  }

  ulp(): BigDecimal {
    return new BigDecimal(1n, this.places);
  }

  setScale(scale: number, rounding: Rounding = RoundingMode.UNNECESSARY): BigDecimal {
    if (scale === this.places) return this;
    if (scale > this.places) return new BigDecimal(this.unitsAt(scale), scale);
    return this.divideToScale(BigDecimal.ONE, scale, modeOf(rounding));
  }

  round(context?: MathContext): BigDecimal {
    if (context === undefined || context.getPrecision() === 0) return this;
    const excess = this.precision() - context.getPrecision();
    // Rounding 999 up gains a digit, hence the second round.
    return excess > 0 ? this.setScale(this.places - excess, context.getRoundingMode()).round(context) : this;
  }

  scaleByPowerOfTen(exponent: number): BigDecimal {
    return new BigDecimal(this.units, this.places - exponent);
  }

  movePointRight(places: number): BigDecimal {
    if (places === 0) return this;
    const moved = this.scaleByPowerOfTen(places);
    return moved.places < 0 ? moved.setScale(0) : moved;
  }

  movePointLeft(places: number): BigDecimal {
    return this.movePointRight(-places);
  }

  stripTrailingZeros(): BigDecimal {
    return this.units === 0n ? BigDecimal.ZERO : this.stripZerosDownTo(Number.NEGATIVE_INFINITY);
  }

  /** Compares values, so `2.0` is the same as `2.00`. */
  compareTo(other: BigDecimal): number {
    const scale = Math.max(this.places, other.places);
    return signOf(this.unitsAt(scale) - other.unitsAt(scale));
  }

  /** Compares scales too, so `2.0` is not `2.00`. */
  equals(other: unknown): boolean {
    return other instanceof BigDecimal && other.units === this.units && other.places === this.places;
  }

  hashCode(): number {
    return (Math.imul(hashOfInteger(this.units), 31) + this.places) | 0;
  }

  toBigInteger(): bigint {
    return this.setScale(0, RoundingMode.DOWN).units;
  }

  toBigIntegerExact(): bigint {
    return this.setScale(0).units;
  }

  longValue(): bigint {
    return BigInt.asIntN(64, this.toBigInteger());
  }

  intValue(): number {
    return Number(BigInt.asIntN(32, this.toBigInteger()));
  }

  shortValue(): number {
    return (this.intValue() << 16) >> 16;
  }

  byteValue(): number {
    return (this.intValue() << 24) >> 24;
  }

  longValueExact(): bigint {
    return this.fitInto(64);
  }

  intValueExact(): number {
    return Number(this.fitInto(32));
  }

  doubleValue(): number {
    return Number(`${this.units}e${-this.places}`);
  }

  floatValue(): number {
    return Math.fround(this.doubleValue());
  }

  toPlainString(): string {
    return plainNotation(this.units, this.places);
  }

  toEngineeringString(): string {
    return scientificNotation(this.units, this.places, 3);
  }

  toString(): string {
    return scientificNotation(this.units, this.places, 1);
  }

  /** As text, since a JSON number would lose digits and scale. */
  toJSON(): string {
    return this.toString();
  }

  private unitsAt(largerScale: number): bigint {
    return timesPowerOfTen(this.units, largerScale - this.places);
  }

  private fitInto(bits: number): bigint {
    const whole = this.toBigIntegerExact();
    if (BigInt.asIntN(bits, whole) !== whole) throw new ArithmeticException("Overflow");
    return whole;
  }

  private stripZerosDownTo(leastScale: number): BigDecimal {
    if (this.units === 0n) return new BigDecimal(0n, leastScale);
    const zeros = Math.min(countTrailingZeros(String(this.units)), this.places - leastScale);
    return zeros > 0 ? this.setScale(this.places - zeros) : this;
  }

  private divideToScale(divisor: BigDecimal, scale: number, mode: RoundingMode): BigDecimal {
    if (divisor.units === 0n)
      throw new ArithmeticException(this.units === 0n ? "Division undefined" : "Division by zero");
    const shift = scale - this.places + divisor.places;
    const dividend = timesPowerOfTen(this.units, Math.max(shift, 0));
    return new BigDecimal(divideRounded(dividend, timesPowerOfTen(divisor.units, Math.max(-shift, 0)), mode), scale);
  }

  private divideExactly(divisor: BigDecimal): BigDecimal {
    const preferredScale = this.places - divisor.places;
    // A quotient that ends needs a place for each factor 2 or 5 of the divisor, which has fewer than 4 a digit.
    const quotient = this.divideToScale(divisor, preferredScale + 4 * divisor.precision(), RoundingMode.DOWN);
    if (quotient.multiply(divisor).compareTo(this) !== 0) {
      throw new ArithmeticException("Non-terminating decimal expansion; no exact representable decimal result.");
    }
    return quotient.stripZerosDownTo(preferredScale);
  }

  private divideToPrecision(divisor: BigDecimal, context: MathContext): BigDecimal {
    const preferredScale = this.places - divisor.places;
    const scale = preferredScale + context.getPrecision() + divisor.precision() - this.precision();
    const excess = this.divideToScale(divisor, scale, RoundingMode.DOWN).precision() > context.getPrecision() ? 1 : 0;
    const quotient = this.divideToScale(divisor, scale - excess, context.getRoundingMode());
    const isExact = quotient.multiply(divisor).compareTo(this) === 0;
    return (isExact ? quotient.stripZerosDownTo(preferredScale) : quotient).round(context);
  }
}

function partsOf(value: string | number | bigint | JavaDouble): DecimalParts {
  if (typeof value === "string") return parseDecimal(value);
  return typeof value === "bigint" ? [value, 0] : exactDecimalOf(value.valueOf());
}

function modeOf(rounding: Rounding): RoundingMode {
  return typeof rounding === "number" ? RoundingMode.valueOf(rounding) : rounding;
}
