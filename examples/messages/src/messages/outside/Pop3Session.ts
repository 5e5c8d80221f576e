import { isIP } from "node:net";
import { buffer } from "node:stream/consumers";
import type { Endpoint } from "./Endpoint.js";
import { Pop3Client } from "./Pop3Client.js";

/** One visit to a mailbox, with what the client library leaves to its user. */
export class Pop3Session {
  private readonly client: Pop3Client;
  /** Rejects when the connection ends, for which the library's own promises would wait for ever. */
  private readonly broken: Promise<never>;

  constructor({ host, port, tls, user, password }: Endpoint, signal: AbortSignal) {
    const tlsOptions = { rejectUnauthorized: true, servername: isIP(host) ? undefined : host };
    this.client = new Pop3Client({ host, port, user, password, tls: tls === "implicit", tlsOptions });
    this.broken = new Promise((_, reject) => this.client.on("warn", reject).on("error", reject));
    signal.addEventListener("abort", () => this.hangUp());
  }

  /** Logs in. The oldest mail comes first. */
  async list(): Promise<{ number: number; id: string }[]> {
    const lines = await Promise.race([this.client.UIDL(), this.broken]);
    return lines.map(([number, id = ""]) => ({ number: Number(number), id }));
  }

  headersOf(number: number): Promise<Buffer> {
    return this.download("TOP", number, 0);
  }

  mail(number: number): Promise<Buffer> {
    return this.download("RETR", number);
  }

  /** Nothing was marked for deletion, so a failure to say goodbye loses nothing. */
  async close(): Promise<void> {
    await Promise.race([this.client.QUIT(), this.broken]).catch(() => {});
    this.hangUp();
  }

  /** Gives bytes, since only the mail knows its charset. */
  private download(command: string, ...numbers: number[]): Promise<Buffer> {
    const sent = this.client.command(command, ...numbers).then(([, stream]) => buffer(stream));
    return Promise.race([sent, this.broken]);
  }

  private hangUp(): void {
    this.client._socket?.destroy();
  }
}
