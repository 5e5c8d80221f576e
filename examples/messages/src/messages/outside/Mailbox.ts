import { htmlToText } from "html-to-text";
import type { int } from "kingpost";
import PostalMime, { type Email } from "postal-mime";
import type { Reply, ReplySummary } from "../model/Reply.js";
import { refusal } from "../services/refusal.js";
import { type Endpoint, readEndpoint, type Schemes } from "./Endpoint.js";
import { Pop3Session } from "./Pop3Session.js";

const SCHEMES: Schemes = {
  "pop3:": { port: 110, tls: "none" },
  "pop3s:": { port: 995, tls: "implicit" },
};

/** Reads replies by POP3, and leaves them on the server. */
export class Mailbox {
  listSize: int = 50;
  private readonly endpoint: Endpoint;

  constructor(url: string) {
    this.endpoint = readEndpoint(url, SCHEMES);
  }

  latest(signal: AbortSignal): Promise<ReplySummary[]> {
    return this.visit(signal, async (session) => {
      const summaries: ReplySummary[] = [];
      for (const { number, id } of (await session.list()).toReversed().slice(0, this.listSize)) {
        summaries.push(toSummary(id, await PostalMime.parse(await session.headersOf(number))));
      }
      return summaries;
    });
  }

  /** The id is only compared with those that the server lists. It never becomes part of a command. */
  read(id: string, signal: AbortSignal): Promise<Reply> {
    return this.visit(signal, async (session) => {
      const entries = (await session.list()).toReversed();
      const index = entries.findIndex((entry) => entry.id === id);
      const entry = entries[index];
      if (!entry) throw refusal("error.noReply");
      const email = await PostalMime.parse(await session.mail(entry.number));
      return {
        ...toSummary(id, email),
        text: (email.text ?? htmlToText(email.html ?? "", { wordwrap: false })).trim(),
        attachmentNames: email.attachments.map(({ filename, mimeType }) => filename ?? mimeType),
        previousId: entries[index - 1]?.id ?? null,
        nextId: entries[index + 1]?.id ?? null,
      };
    });
  }

  private async visit<T>(signal: AbortSignal, work: (session: Pop3Session) => Promise<T>): Promise<T> {
    const session = new Pop3Session(this.endpoint, signal);
    try {
      return await work(session);
    } finally {
      await session.close();
    }
  }
}

function toSummary(id: string, { from, subject = "", date = "" }: Email): ReplySummary {
  const sender = from?.name && from.address ? `${from.name} <${from.address}>` : from?.address || from?.name;
  return { id, from: sender ?? "", subject, sentAt: Number.isNaN(Date.parse(date)) ? null : new Date(date) };
}
