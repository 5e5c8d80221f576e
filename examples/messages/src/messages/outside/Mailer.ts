import { once } from "node:events";
import { connect } from "node:net";
import { createTransport, type NodemailerError } from "nodemailer";
import type { Mail } from "../model/Mail.js";
import { refusal } from "../services/refusal.js";
import { type Endpoint, readEndpoint, type Schemes } from "./Endpoint.js";

const SCHEMES: Schemes = {
  "smtp:": { port: 25, tls: "none" },
  "smtp+starttls:": { port: 587, tls: "upgrade" },
  "smtps:": { port: 465, tls: "implicit" },
};

/** Sends by SMTP, on a connection for each mail: a pool would send again by itself when a connection breaks. */
export class Mailer {
  from = "";
  private readonly endpoint: Endpoint;

  constructor(url: string) {
    this.endpoint = readEndpoint(url, SCHEMES);
  }

  async send({ to, subject, body }: Mail, signal: AbortSignal): Promise<void> {
    const { host, port, tls, user, password } = this.endpoint;
    // The signal cuts this connection, so that a mail cannot set out after the visitor was told of a failure.
    const connection = connect({ host, port, signal });
    await once(connection, "connect");
    const transport = createTransport({
      connection,
      host,
      port,
      secure: tls === "implicit",
      requireTLS: tls === "upgrade",
      ignoreTLS: tls === "none",
      auth: user ? { user, pass: password } : undefined,
    });
    try {
      await transport.sendMail({ from: this.from, to: { name: "", address: to }, subject, text: body });
    } catch (error) {
      const { command, responseCode = 0 } = error as NodemailerError;
      throw command === "RCPT TO" && responseCode >= 500 ? refusal("error.recipient", "mail.to", to) : error;
    }
  }
}
