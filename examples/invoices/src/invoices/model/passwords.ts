import { randomBytes, scrypt, timingSafeEqual } from "node:crypto";

interface Cost {
  readonly N: number;
  readonly r: number;
  readonly p: number;
}

const COST: Cost = { N: 2 ** 15, r: 8, p: 3 };
const SALT_BYTES = 16;
const KEY_BYTES = 32;

/** Gives `scrypt$N$r$p$salt$key`. A hash names its own cost, so old ones still work when the cost is raised. */
export async function hashPassword(password: string): Promise<string> {
  const salt = randomBytes(SALT_BYTES).toString("base64");
  const key = await deriveKey(password, salt, COST);
  return ["scrypt", COST.N, COST.r, COST.p, salt, key.toString("base64")].join("$");
}

/** Without a usable hash it takes just as long, so that the time does not tell which user names exist. */
export async function passwordMatches(password: string, hash: string | undefined): Promise<boolean> {
  const [scheme, N, r, p, salt = "", key = ""] = hash?.split("$") ?? [];
  const cost = scheme === "scrypt" ? { N: Number(N), r: Number(r), p: Number(p) } : COST;
  const actual = await deriveKey(password, salt, cost);
  const expected = Buffer.from(key, "base64");
  return expected.length === KEY_BYTES && timingSafeEqual(actual, expected);
}

function deriveKey(password: string, salt: string, cost: Cost): Promise<Buffer> {
  const options = { ...cost, maxmem: 256 * cost.N * cost.r };
  return new Promise((resolve, reject) => {
    scrypt(password.normalize("NFKC"), Buffer.from(salt, "base64"), KEY_BYTES, options, (error, key) =>
      error ? reject(error) : resolve(key),
    );
  });
}
