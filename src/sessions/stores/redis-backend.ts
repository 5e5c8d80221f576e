import { createHash } from "node:crypto";
import { asError } from "../../values/exceptions.js";
import { type Backend, type Change, type Claim, expiryOf, type Newcomer, type StoredSession } from "./backend.js";
import type { RedisConnection } from "./redis-connection.js";
import { SCRIPTS } from "./redis-scripts.js";

/** An expired session waits this long for a process to tell its listeners. Then Redis drops it. */
const GRACE_MS = 24 * 3600 * 1000;

type Argument = string | number | null;

/** Sessions in Redis, as one hash each. */
export class RedisBackend implements Backend {
  readonly #prefix: string;
  readonly #digests = new Map(Object.values(SCRIPTS).map((script) => [script, digestOf(script)]));

  constructor(
    readonly label: string,
    private readonly connection: RedisConnection,
    application: string,
  ) {
    this.#prefix = `kingpost:${application}:`;
  }

  async create(claim: Claim, session: Change & StoredSession, leaseMs: number): Promise<void> {
    await this.#run(SCRIPTS.create, claim, [leaseMs, ...argumentsOf(session)]);
  }

  async claim(claim: Claim, leaseMs: number): Promise<StoredSession | "busy" | "missing"> {
    const reply = await this.#run(SCRIPTS.claim, claim, [leaseMs]);
    if (reply === "busy" || reply === "missing") return reply;
    const [createdAt, lastAccessedAt, maxInactiveSeconds, data] = reply as string[];
    return {
      createdAt: Number(createdAt),
      lastAccessedAt: Number(lastAccessedAt),
      maxInactiveSeconds: Number(maxInactiveSeconds),
      data: String(data),
    };
  }

  async extend(claim: Claim, leaseMs: number): Promise<void> {
    await this.#run(SCRIPTS.extend, claim, [leaseMs]);
  }

  async release(claim: Claim, change: Change | null): Promise<boolean> {
    return (await this.#run(SCRIPTS.release, claim, change ? argumentsOf(change) : [])) === 1;
  }

  async remove(claim: Claim): Promise<boolean> {
    return (await this.#run(SCRIPTS.remove, claim, [])) === 1;
  }

  async expired(now: number, most: number): Promise<string[]> {
    const command = ["ZRANGEBYSCORE", `${this.#prefix}expiries`, "-inf", `(${now}`, "LIMIT", "0", String(most)];
    return (await this.connection.send(command)) as string[];
  }

  async newcomers(): Promise<Newcomer[]> {
    const pairs = (await this.connection.send(["HGETALL", `${this.#prefix}newcomers`])) as string[];
    const all = Array.from({ length: pairs.length / 2 }, (_, pair) => {
      const [accessedAt, bytes] = String(pairs[2 * pair + 1]).split(" ");
      return { id: String(pairs[2 * pair]), accessedAt: Number(accessedAt), bytes: Number(bytes) };
    });
    return all.sort((left, right) => right.accessedAt - left.accessedAt);
  }

  async ping(): Promise<void> {
    await this.connection.send(["PING"]);
  }

  close(): Promise<void> {
    return this.connection.close();
  }

  async #run(script: string, { id, token }: Claim, values: readonly Argument[]): Promise<unknown> {
    const keys = [`session:${id}`, "expiries", "newcomers"].map((key) => this.#prefix + key);
    const rest = [String(keys.length), ...keys, id, token, ...values.map((value) => String(value ?? ""))];
    try {
      return await this.connection.send(["EVALSHA", this.#digests.get(script) ?? "", ...rest]);
    } catch (error) {
      if (!asError(error).message.startsWith("NOSCRIPT")) throw error;
      return this.connection.send(["EVAL", script, ...rest]);
    }
  }
}

function argumentsOf(change: Change): Argument[] {
  const { createdAt, lastAccessedAt, maxInactiveSeconds, newcomerBytes, data } = change;
  const keepMs = Math.ceil(maxInactiveSeconds * 1000) + GRACE_MS;
  return [createdAt, lastAccessedAt, maxInactiveSeconds, expiryOf(change), keepMs, newcomerBytes, data];
}

function digestOf(script: string): string {
  return createHash("sha1").update(script).digest("hex");
}
