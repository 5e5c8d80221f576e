import { SettingsError } from "../../app/resolve-settings.js";

const CONNECT_MS = 3000;
const ANSWER_MS = 4000;

interface Client {
  readonly isOpen: boolean;
  sendCommand(words: string[]): Promise<unknown>;
  destroy(): void;
}

/** One connection, which is opened when a command needs it. So an outage fails at once, and ends by itself. */
export class RedisConnection {
  #client: Promise<Client> | undefined;

  private constructor(private readonly connect: () => { client: Client; ready: Promise<unknown> }) {}

  static async to(url: string): Promise<RedisConnection> {
    const { createClient } = await import("@redis/client").catch(() => {
      throw new SettingsError("Sessions in Redis need its client. Install it with: npm install @redis/client");
    });
    return new RedisConnection(() => {
      const client = createClient({ url, RESP: 2, socket: { reconnectStrategy: false, connectTimeout: CONNECT_MS } });
      // The commands fail with the same error.
      client.on("error", () => {});
      return { client, ready: client.connect() };
    });
  }

  async send(words: string[]): Promise<unknown> {
    this.#client ??= this.#open();
    const opening = this.#client;
    const client = await opening;
    if (client.isOpen) return unlessSilent(client, client.sendCommand(words));
    if (this.#client === opening) this.#client = undefined;
    return this.send(words);
  }

  async close(): Promise<void> {
    const client = await this.#client?.catch(() => undefined);
    if (client?.isOpen) client.destroy();
  }

  async #open(): Promise<Client> {
    const { client, ready } = this.connect();
    try {
      await unlessSilent(client, ready);
      return client;
    } catch (error) {
      this.#client = undefined;
      if (client.isOpen) client.destroy();
      throw error;
    }
  }
}

/** A server that has vanished without closing the connection would otherwise be waited for as long as TCP does. */
function unlessSilent<T>(client: Client, answer: Promise<T>): Promise<T> {
  const timer = setTimeout(() => client.isOpen && client.destroy(), ANSWER_MS);
  return answer.finally(() => clearTimeout(timer));
}
