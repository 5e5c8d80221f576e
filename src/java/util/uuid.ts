import { createHash, randomUUID } from "node:crypto";
import type { byte, int, long } from "../../values/java-types.js";
import { bufferOf } from "../lang/bytes.js";
import { IllegalArgumentException } from "../lang/exceptions.js";
import { compareNumbers, hashCode } from "../lang/objects.js";
import { int64 } from "../language/arithmetic.js";

const GROUP_LENGTHS = [8, 4, 4, 4, 12];

export class UUID {
  constructor(
    private readonly high: long,
    private readonly low: long,
  ) {}

  static randomUUID(): UUID {
    return UUID.fromString(randomUUID());
  }

  static fromString(text: string): UUID {
    if (!/^[\da-f]{1,8}(-[\da-f]{1,4}){3}-[\da-f]{1,12}$/i.test(text)) {
      throw new IllegalArgumentException(`Invalid UUID string: ${text}`);
    }
    const groups = text.split("-").map((group, index) => group.padStart(GROUP_LENGTHS[index] ?? 0, "0"));
    const bits = BigInt(`0x${groups.join("")}`);
    return new UUID(int64(bits >> 64n), int64(bits));
  }

  static nameUUIDFromBytes(name: readonly byte[]): UUID {
    const digest = createHash("md5").update(bufferOf(name)).digest();
    const withVersion = (digest.readBigInt64BE(0) & ~0xf000n) | 0x3000n;
    const withVariant = int64(BigInt.asUintN(62, digest.readBigInt64BE(8)) | (1n << 63n));
    return new UUID(withVersion, withVariant);
  }

  getMostSignificantBits(): long {
    return this.high;
  }

  getLeastSignificantBits(): long {
    return this.low;
  }

  compareTo(other: UUID): int {
    return compareNumbers(this.high, other.high) || compareNumbers(this.low, other.low);
  }

  equals(other: unknown): boolean {
    return other instanceof UUID && this.compareTo(other) === 0;
  }

  hashCode(): int {
    return hashCode(this.high ^ this.low);
  }

  toString(): string {
    const digits = [this.high, this.low].map((half) => BigInt.asUintN(64, half).toString(16).padStart(16, "0"));
    return digits.join("").replace(/(.{8})(.{4})(.{4})(.{4})/, "$1-$2-$3-$4-");
  }

  toJSON(): string {
    return this.toString();
  }
}
