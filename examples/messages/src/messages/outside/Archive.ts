import { randomUUID } from "node:crypto";
import { PassThrough, Readable } from "node:stream";
import { text } from "node:stream/consumers";
import { Client } from "basic-ftp";
import { Message } from "../model/Message.js";
import { refusal } from "../services/refusal.js";
import { type Endpoint, readEndpoint, type Schemes } from "./Endpoint.js";

const SCHEMES: Schemes = {
  "ftp:": { port: 21, tls: "none" },
  "ftpes:": { port: 21, tls: "upgrade" },
  "ftps:": { port: 990, tls: "implicit" },
};
const SECURE = { none: false, upgrade: true, implicit: "implicit" } as const;

/** No other name reaches the server, so none can hold a folder or a line break. */
const FILE_NAME = /^([A-Z0-9-]+)\.v(\d+)\.json$/;

export interface ArchivedFile {
  readonly name: string;
  readonly code: string;
  readonly version: number;
}

/** Keeps versions of messages in one folder of an FTP server, as files such as `WELCOME.v3.json`. */
export class Archive {
  private readonly endpoint: Endpoint;

  constructor(url: string) {
    this.endpoint = readEndpoint(url, SCHEMES);
  }

  /** The file gets its name only when it is whole, so a broken upload spoils nothing. */
  async store(message: Message, signal: AbortSignal): Promise<void> {
    const name = checked(`${message.code}.v${message.version}.json`);
    const unfinished = `${randomUUID()}.part`;
    await this.visit(signal, async (client) => {
      await client.uploadFrom(Readable.from(JSON.stringify(fieldsOf(message), null, 2)), unfinished);
      await client.rename(unfinished, name);
    });
  }

  async list(signal: AbortSignal): Promise<ArchivedFile[]> {
    const listing = await this.visit(signal, (client) => client.list());
    const files = listing.flatMap(({ name }) => {
      const [, code, version] = FILE_NAME.exec(name) ?? [];
      return code ? [{ name, code, version: Number(version) }] : [];
    });
    return files.sort((one, other) => one.code.localeCompare(other.code) || other.version - one.version);
  }

  async fetch(name: string, signal: AbortSignal): Promise<Message> {
    const file = checked(name);
    const download = new PassThrough();
    const [json] = await Promise.all([
      text(download),
      this.visit(signal, (client) => client.downloadTo(download, file)),
    ]);
    const message = Message.loaded(fieldsOf(JSON.parse(json)));
    if (!message.validate().isEmpty()) throw new Error(`${file} does not hold a valid message.`);
    return message;
  }

  private async visit<T>(signal: AbortSignal, work: (client: Client) => Promise<T>): Promise<T> {
    const { host, port, tls, user, password, path } = this.endpoint;
    const client = new Client();
    signal.addEventListener("abort", () => client.close());
    try {
      await client.access({ host, port, secure: SECURE[tls], ...(user && { user, password }) });
      // As in any FTP URL, the folder is relative to where the login leads.
      if (path.length > 1) await client.cd(path.slice(1));
      return await work(client);
    } finally {
      client.close();
    }
  }
}

function checked(name: string): string {
  if (!FILE_NAME.test(name)) throw refusal("error.fileName");
  return name;
}

function fieldsOf({ version, code, subject, body, channel, status, validFrom, validTo }: Message): Partial<Message> {
  return { version, code, subject, body, channel, status, validFrom, validTo };
}
