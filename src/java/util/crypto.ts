import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  getHashes,
  type Hmac,
  pbkdf2Sync,
  randomBytes,
} from "node:crypto";
import type { byte, char, int } from "../../values/java-types.js";
import { bufferOf, bytesOf } from "../lang/bytes.js";
import {
  BadPaddingException,
  IllegalBlockSizeException,
  IllegalStateException,
  InvalidKeyException,
  NoSuchAlgorithmException,
} from "../lang/exceptions.js";

/** Stands for `SecretKeySpec` and every other secret key. */
export class SecretKey {
  constructor(
    private readonly bytes: readonly byte[],
    private readonly algorithm: string,
  ) {}

  /** From PBKDF2. */
  static derive(algorithm: string, { password, salt, rounds, bits }: Password): SecretKey {
    const digest = digestIn(algorithm, /^PBKDF2WithHmac/i);
    return new SecretKey(bytesOf(pbkdf2Sync(password.join(""), bufferOf(salt), rounds, bits / 8, digest)), algorithm);
  }

  getEncoded(): byte[] {
    return [...this.bytes];
  }

  getAlgorithm(): string {
    return this.algorithm;
  }
}

/** `PBEKeySpec` */
export class Password {
  readonly password: readonly char[];

  constructor(
    password: readonly char[],
    readonly salt: readonly byte[],
    readonly rounds: int,
    readonly bits: int,
  ) {
    this.password = [...password];
  }
}

export class SecretKeyFactory {
  constructor(private readonly algorithm: string) {}

  generateSecret(specification: SecretKey | Password): SecretKey {
    return specification instanceof Password ? SecretKey.derive(this.algorithm, specification) : specification;
  }
}

function digestIn(algorithm: string, prefix: RegExp): string {
  const digest = algorithm.replace(prefix, "").toLowerCase();
  if (prefix.test(algorithm) && getHashes().includes(digest)) return digest;
  throw new NoSuchAlgorithmException(`Algorithm ${algorithm} not available`);
}

export class Mac {
  #key: Buffer | undefined;
  #running: Hmac | undefined;

  private constructor(private readonly digest: string) {}

  static getInstance(algorithm: string): Mac {
    return new Mac(digestIn(algorithm, /^Hmac/i));
  }

  init(key: SecretKey): void {
    this.#key = bufferOf(key.getEncoded());
    this.#running = undefined;
  }

  update(bytes: readonly byte[]): void {
    this.#hmac().update(bufferOf(bytes));
  }

  doFinal(bytes: readonly byte[] = []): byte[] {
    const code = this.#hmac().update(bufferOf(bytes)).digest();
    this.#running = undefined;
    return bytesOf(code);
  }

  #hmac(): Hmac {
    if (this.#key === undefined) throw new IllegalStateException("MAC not initialized");
    this.#running ??= createHmac(this.digest, this.#key);
    return this.#running;
  }
}

const TRANSFORMATION = /^(AES|DESede|DES)(?:\/(ECB|CBC|CTR)\/(PKCS5Padding|NoPadding))?$/i;

/** AES, DES and triple DES, in the modes ECB, CBC and CTR. */
export class Cipher {
  static readonly ENCRYPT_MODE = 1;
  static readonly DECRYPT_MODE = 2;

  #setting: { readonly encrypts: boolean; readonly key: Buffer; readonly iv: Buffer | null } | undefined;

  private constructor(
    private readonly isAes: boolean,
    private readonly mode: string,
    private readonly pads: boolean,
  ) {}

  static getInstance(transformation: string): Cipher {
    const [, algorithm, mode = "ecb", padding] = TRANSFORMATION.exec(transformation.toLowerCase()) ?? [];
    if (algorithm === undefined)
      throw new NoSuchAlgorithmException(`Cannot find any provider supporting ${transformation}`);
    return new Cipher(algorithm === "aes", mode, padding !== "nopadding");
  }

  init(mode: int, secret: SecretKey, iv?: readonly byte[]): void {
    const bytes = bufferOf(secret.getEncoded());
    const encrypts = mode === Cipher.ENCRYPT_MODE;
    if (!(this.isAes ? [16, 24, 32] : [8, 24]).includes(bytes.length)) {
      throw new InvalidKeyException(`Invalid key length: ${bytes.length} bytes`);
    }
    if (this.mode !== "ecb" && !encrypts && !iv) throw new InvalidKeyException("Parameters missing");
    // OpenSSL no longer has DES, which is triple DES with one key three times.
    const key = bytes.length === 8 ? Buffer.concat([bytes, bytes, bytes]) : bytes;
    const start = iv ? bufferOf(iv) : randomBytes(this.getBlockSize());
    this.#setting = { encrypts, key, iv: this.mode === "ecb" ? null : start };
  }

  getBlockSize(): int {
    return this.isAes ? 16 : 8;
  }

  getIV(): byte[] | null {
    return this.#setting?.iv ? bytesOf(this.#setting.iv) : null;
  }

  doFinal(input: readonly byte[]): byte[] {
    if (this.#setting === undefined) throw new IllegalStateException("Cipher not initialized");
    const { encrypts, key, iv } = this.#setting;
    const takesAnyLength = this.mode === "ctr" || (encrypts && this.pads);
    if (!takesAnyLength && input.length % this.getBlockSize() !== 0) {
      throw new IllegalBlockSizeException(`Input length not multiple of ${this.getBlockSize()} bytes`);
    }
    const name = `${this.isAes ? `aes-${key.length * 8}` : "des-ede3"}-${this.mode}`;
    const cipher = (encrypts ? createCipheriv(name, key, iv) : createDecipheriv(name, key, iv)).setAutoPadding(
      this.pads,
    );
    try {
      return bytesOf(Buffer.concat([cipher.update(bufferOf(input)), cipher.final()]));
    } catch {
      throw new BadPaddingException("Given final block not properly padded");
    }
  }
}
