import { BigDecimal } from "../../values/big-decimal.js";
import { checkDigitCount, magnitudeOf, signOf } from "../../values/big-integers.js";
import { hashOfInteger } from "../../values/hash-code.js";
import type { byte, double, int, long } from "../../values/java-types.js";
import type { Random } from "../util/random.js";
import { bufferOf, bytesOf } from "./bytes.js";
import { ArithmeticException, NumberFormatException } from "./exceptions.js";
import { compareNumbers } from "./objects.js";
import { parseWhole } from "./parse-numbers.js";

/** A class of its own, because a `bigint` stands for a `long`. */
export class BigInteger {
  static readonly ZERO = new BigInteger(0n);
  static readonly ONE = new BigInteger(1n);
  static readonly TWO = new BigInteger(2n);
  static readonly TEN = new BigInteger(10n);

  readonly value: bigint;

  constructor(value: bigint | string, radix: int = 10) {
    this.value = typeof value === "bigint" ? value : parseWhole(value.toString(), radix);
  }

  /** From two's complement, the highest byte first. */
  static fromBytes(bytes: readonly byte[]): BigInteger {
    if (bytes.length === 0) throw new NumberFormatException("Zero length BigInteger");
    return new BigInteger(BigInt.asIntN(bytes.length * 8, BigInteger.fromMagnitude(1, bytes).value));
  }

  static fromMagnitude(sign: int, bytes: readonly byte[]): BigInteger {
    return new BigInteger(BigInt(sign) * BigInt(`0x0${bufferOf(bytes).toString("hex")}`));
  }

  static random(bits: int, source: Random): BigInteger {
    const bytes = new Array<byte>(Math.ceil(bits / 8)).fill(0);
    source.nextBytes(bytes);
    return new BigInteger(BigInt.asUintN(bits, BigInteger.fromMagnitude(1, bytes).value));
  }

  add(other: BigInteger): BigInteger {
    return new BigInteger(this.value + other.value);
  }

  subtract(other: BigInteger): BigInteger {
    return new BigInteger(this.value - other.value);
  }

  multiply(other: BigInteger): BigInteger {
    return new BigInteger(this.value * other.value);
  }

  divide(divisor: BigInteger): BigInteger {
    if (divisor.value === 0n) throw new ArithmeticException("BigInteger divide by zero");
    return new BigInteger(this.value / divisor.value);
  }

  remainder(divisor: BigInteger): BigInteger {
    return this.subtract(this.divide(divisor).multiply(divisor));
  }

  divideAndRemainder(divisor: BigInteger): BigInteger[] {
    return [this.divide(divisor), this.remainder(divisor)];
  }

  mod({ value: modulus }: BigInteger): BigInteger {
    if (modulus <= 0n) throw new ArithmeticException("BigInteger: modulus not positive");
    return new BigInteger(((this.value % modulus) + modulus) % modulus);
  }

  pow(exponent: int): BigInteger {
    if (exponent < 0) throw new ArithmeticException("Negative exponent");
    checkDigitCount((this.abs().bitLength() - 1) * exponent * Math.log10(2));
    return new BigInteger(this.value ** BigInt(exponent));
  }

  modPow(exponent: BigInteger, modulus: BigInteger): BigInteger {
    if (exponent.value < 0n) throw new ArithmeticException("Negative exponent");
    let result = BigInteger.ONE.mod(modulus);
    for (const bit of exponent.toString(2)) {
      result = result
        .multiply(result)
        .multiply(bit === "1" ? this : BigInteger.ONE)
        .mod(modulus);
    }
    return result;
  }

  gcd(other: BigInteger): BigInteger {
    let [larger, smaller] = [this.value, other.value];
    while (smaller !== 0n) [larger, smaller] = [smaller, larger % smaller];
    return new BigInteger(magnitudeOf(larger));
  }

  negate(): BigInteger {
    return new BigInteger(-this.value);
  }

  abs(): BigInteger {
    return new BigInteger(magnitudeOf(this.value));
  }

  min(other: BigInteger): BigInteger {
    return this.value < other.value ? this : other;
  }

  max(other: BigInteger): BigInteger {
    return this.value > other.value ? this : other;
  }

  and(other: BigInteger): BigInteger {
    return new BigInteger(this.value & other.value);
  }

  or(other: BigInteger): BigInteger {
    return new BigInteger(this.value | other.value);
  }

  xor(other: BigInteger): BigInteger {
    return new BigInteger(this.value ^ other.value);
  }

  shiftLeft(distance: int): BigInteger {
    return new BigInteger(this.value << BigInt(distance));
  }

  shiftRight(distance: int): BigInteger {
    return this.shiftLeft(-distance);
  }

  testBit(index: int): boolean {
    return (this.shiftRight(index).value & 1n) === 1n;
  }

  setBit(index: int): BigInteger {
    return this.or(BigInteger.ONE.shiftLeft(index));
  }

  bitLength(): int {
    const bits = this.value < 0n ? ~this.value : this.value;
    return bits === 0n ? 0 : bits.toString(2).length;
  }

  signum(): int {
    return signOf(this.value);
  }

  intValue(): int {
    return Number(BigInt.asIntN(32, this.value));
  }

  longValue(): long {
    return BigInt.asIntN(64, this.value);
  }

  doubleValue(): double {
    return Number(this.value);
  }

  toBigDecimal(scale: int = 0): BigDecimal {
    return new BigDecimal(this.value, scale);
  }

  toByteArray(): byte[] {
    const length = (this.bitLength() >> 3) + 1;
    const hex = BigInt.asUintN(length * 8, this.value).toString(16);
    return bytesOf(Buffer.from(hex.padStart(length * 2, "0"), "hex"));
  }

  compareTo(other: BigInteger): int {
    return compareNumbers(this.value, other.value);
  }

  equals(other: unknown): boolean {
    return other instanceof BigInteger && other.value === this.value;
  }

  hashCode(): int {
    return hashOfInteger(this.value);
  }

  toString(radix: int = 10): string {
    return this.value.toString(radix);
  }

  toJSON(): string {
    return this.toString();
  }
}
