import { randomBytes } from "node:crypto";
import type { byte, double, float, int, long } from "../../values/java-types.js";
import { bytesOf } from "../lang/bytes.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { int64, toByte } from "../language/arithmetic.js";

const MULTIPLIER = 0x5deece66dn;

/** The generator that Java specifies, so a seed gives the same numbers. */
export class Random {
  #state = 0n;
  #spareGaussian: double | undefined;

  constructor(seed: long = randomBytes(8).readBigInt64BE()) {
    this.setSeed(seed);
  }

  setSeed(seed: long): void {
    this.#state = BigInt.asUintN(48, seed ^ MULTIPLIER);
    this.#spareGaussian = undefined;
  }

  nextInt(...range: [] | [bound: int] | [origin: int, bound: int]): int {
    if (range.length === 0) return this.next(32);
    if (range.length === 2) return range[0] + this.nextInt(range[1] - range[0]);
    const [bound] = range;
    if (bound <= 0) throw new IllegalArgumentException("bound must be positive");
    if ((bound & (bound - 1)) === 0) return Math.floor(this.next(31) * (bound / 2 ** 31));
    // The last, incomplete run of `bound` numbers would favour small results.
    const limit = 2 ** 31 - (2 ** 31 % bound);
    let drawn = this.next(31);
    while (drawn >= limit) drawn = this.next(31);
    return drawn % bound;
  }

  nextLong(): long {
    return int64((BigInt(this.next(32)) << 32n) + BigInt(this.next(32)));
  }

  nextBoolean(): boolean {
    return this.next(1) !== 0;
  }

  nextFloat(): float {
    return this.next(24) / 2 ** 24;
  }

  nextDouble(): double {
    return (this.next(26) * 2 ** 27 + this.next(27)) / 2 ** 53;
  }

  nextGaussian(): double {
    const spare = this.#spareGaussian;
    this.#spareGaussian = undefined;
    if (spare !== undefined) return spare;
    const [x, y] = [2 * this.nextDouble() - 1, 2 * this.nextDouble() - 1];
    const square = x * x + y * y;
    if (square >= 1 || square === 0) return this.nextGaussian();
    const scale = Math.sqrt((-2 * Math.log(square)) / square);
    this.#spareGaussian = y * scale;
    return x * scale;
  }

  nextBytes(target: byte[]): void {
    let bits = 0;
    for (const index of target.keys()) {
      bits = index % 4 === 0 ? this.next(32) : bits >> 8;
      target[index] = toByte(bits);
    }
  }

  protected next(bits: int): int {
    this.#state = BigInt.asUintN(48, this.#state * MULTIPLIER + 0xbn);
    return Number(this.#state >> BigInt(48 - bits)) | 0;
  }
}

/** Draws from the operating system, whatever the seed. */
export class SecureRandom extends Random {
  generateSeed(length: int): byte[] {
    return bytesOf(randomBytes(length));
  }

  protected override next(bits: int): int {
    return (randomBytes(4).readUInt32BE() >>> (32 - bits)) | 0;
  }
}
