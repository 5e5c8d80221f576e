import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import MailComposer from "nodemailer/lib/mail-composer";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { addMail, type LocalOptions, type LocalServer, serve, USER } from "./LocalServer.js";

const SCHEMES = { none: "smtp", upgrade: "smtp+starttls", implicit: "smtps" };

/** Keeps what it is given and passes nothing on. Every recipient replies at once, except `nobody`, who is unknown. */
export function startSmtp({ folder, password, tls }: LocalOptions): Promise<LocalServer> {
  const smtp = new SMTPServer({
    key: tls?.key,
    cert: tls?.cert,
    secure: tls?.mode === "implicit",
    disabledCommands: tls ? [] : ["STARTTLS"],
    disableReverseLookup: true,
    onAuth(login, _session, done) {
      if (login.username === USER && login.password === password) done(null, { user: USER });
      else done(new Error("Wrong user or password"));
    },
    onRcptTo({ address }, _session, done) {
      done(address.startsWith("nobody@") ? new Error("No such mailbox") : null);
    },
    onData(stream, _session, done) {
      buffer(stream)
        .then((mail) => deliver(mail, folder))
        .then(() => done(), done);
    },
  });
  // A client that breaks off is reported as an error of the server.
  smtp.on("error", () => {});
  return serve(smtp.server, SCHEMES[tls?.mode ?? "none"], password);
}

async function deliver(mail: Buffer, folder: string): Promise<void> {
  await addMail(join(folder, "smtp"), mail);
  const { to, subject, text = "" } = await PostalMime.parse(mail);
  const quoted = text.trimEnd().replace(/^/gm, "> ");
  const reply = {
    from: to?.[0]?.address,
    subject: `Re: ${subject}`,
    text: `Thank you, this has arrived.\n\n${quoted}`,
  };
  await addMail(join(folder, "pop3"), await new MailComposer(reply).compile().build());
}
