import { createHash, getHashes, type Hash, timingSafeEqual } from "node:crypto";
import type { byte, int } from "../../values/java-types.js";
import { bufferOf, bytesOf } from "../lang/bytes.js";
import { NoSuchAlgorithmException } from "../lang/exceptions.js";

export class MessageDigest {
  #hash: Hash;

  private constructor(
    private readonly algorithm: string,
    private readonly nodeName: string,
  ) {
    this.#hash = createHash(nodeName);
  }

  static getInstance(algorithm: string): MessageDigest {
    const nodeName = algorithm.toLowerCase().replace(/^sha$/, "sha1").replace(/^sha-/, "sha").replace("/", "-");
    if (!getHashes().includes(nodeName)) throw new NoSuchAlgorithmException(`${algorithm} MessageDigest not available`);
    return new MessageDigest(algorithm, nodeName);
  }

  static isEqual(left: readonly byte[], right: readonly byte[]): boolean {
    return left.length === right.length && timingSafeEqual(bufferOf(left), bufferOf(right));
  }

  /** The digest of some bytes, or of a text's UTF-8. */
  static of(algorithm: string, input: readonly byte[] | string): byte[] {
    return MessageDigest.getInstance(algorithm).digest(typeof input === "string" ? bytesOf(Buffer.from(input)) : input);
  }

  update(input: byte | readonly byte[], offset?: int, length?: int): void {
    this.#hash.update(bufferOf(typeof input === "number" ? [input] : input, offset, length));
  }

  digest(input: readonly byte[] = []): byte[] {
    const digest = this.#hash.update(bufferOf(input)).digest();
    this.reset();
    return bytesOf(digest);
  }

  reset(): void {
    this.#hash = createHash(this.nodeName);
  }

  getAlgorithm(): string {
    return this.algorithm;
  }

  getDigestLength(): int {
    return createHash(this.nodeName).digest().length;
  }
}
