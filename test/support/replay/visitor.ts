import { Client, type Reply } from "../client.js";
import { detailsOf, type Step } from "./cases.js";

export const TOKEN = /(org\.apache\.struts\.taglib\.html\.TOKEN(?:" value="|=))([\w-]+)/g;
const BOUNDARY = "----replay7d1f0c";

/** Sends the steps of a case, with the cookies and tokens that earlier steps brought. */
export class Visitor {
  readonly #client: Client;
  readonly #tokens: string[] = [];

  constructor(url: string) {
    this.#client = new Client(url);
  }

  async take(step: Step): Promise<Reply> {
    const { type, body } = this.#bodyOf(step);
    const headers: Record<string, string> = type ? { "content-type": type } : {};
    for (const line of detailsOf(step, "header")) {
      const [, name, value] = /^(.*?):\s*(.*)$/.exec(this.#expand(line));
      headers[name.toLowerCase()] = value;
    }
    const reply = await this.#client.send(this.#expand(step.path), { method: step.method, headers, body });
    for (const [, , token] of reply.text.matchAll(TOKEN)) if (this.#tokens.at(-1) !== token) this.#tokens.push(token);
    return reply;
  }

  #bodyOf(step: Step): { type?: string; body?: string } {
    const parts = step.details.filter(({ kind }) => kind === "field" || kind === "file");
    if (parts.length > 0) {
      const body = parts.map(({ kind, text }) => `--${BOUNDARY}\r\n${partOf(kind, this.#expand(text))}\r\n`).join("");
      return { type: `multipart/form-data; boundary=${BOUNDARY}`, body: `${body}--${BOUNDARY}--\r\n` };
    }
    if (step.method !== "POST" && step.method !== "PUT") return {};
    return { type: "application/x-www-form-urlencoded", body: this.#expand(detailsOf(step, "form").join("&")) };
  }

  #expand(text: string): string {
    return text
      .replaceAll("{{crlf}}", "\r\n")
      .replace(/\{\{token(?::(\d+))?\}\}/g, (_, nth) => this.#tokens.at(nth ? nth - 1 : -1) ?? "none")
      .replace(/\{\{repeat (\d+) (.*?)\}\}/gs, (_, times, unit) =>
        Array.from({ length: Number(times) }, (_, index) => unit.replaceAll("$i", String(index))).join(""),
      );
  }
}

function partOf(kind: string, text: string): string {
  const disposition = "Content-Disposition: form-data; name=";
  if (kind === "field") {
    const [, name, value] = /^(.*?)=(.*)$/s.exec(text);
    return `${disposition}"${name}"\r\n\r\n${value}`;
  }
  const [, name, file, type, content = ""] = /^(\S+) "(.*?)" (\S+)(?: (.*))?$/s.exec(text);
  return `${disposition}"${name}"; filename="${file}"\r\nContent-Type: ${type}\r\n\r\n${content}`;
}
