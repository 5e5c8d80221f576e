import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { connect, createServer } from "node:net";
import { join } from "node:path";
import tls from "node:tls";
import { startApp } from "kingpost/testing";
import PostalMime from "postal-mime";
import { SMTPServer } from "smtp-server";
import { afterEach, describe, expect, onTestFinished, test, vi } from "vitest";
import { writeFolder } from "../../test/support/server.js";
import { createFolder } from "./src/messages/local/folder.js";
import { startFtp } from "./src/messages/local/ftp.js";
import { startHttp } from "./src/messages/local/http.js";
import { listen } from "./src/messages/local/LocalServer.js";
import { startPop3 } from "./src/messages/local/pop3.js";
import { startSmtp } from "./src/messages/local/smtp.js";

const STARTERS = { CUSTOMERS_URL: startHttp, SMTP_URL: startSmtp, POP3_URL: startPop3, FTP_URL: startFtp };
const MAIL = { "mail.to": "ann@example.org", "mail.subject": "Größe", "mail.body": "One\n.\nTwo" };
const CUSTOMER = { "customer.number": "C-7", "customer.name": "<b>Zoë</b>", "customer.email": "zoe@example.org" };

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

async function start(env) {
  for (const name of [...Object.keys(STARTERS), "MAIL_FROM", "LOCAL_SERVERS_FOLDER"]) vi.stubEnv(name, env[name]);
  const app = await startApp(new URL(".", import.meta.url), { dataSources: { default: "sqlite::memory:" } });
  onTestFinished(app.close);
  const enter = async () => {
    const visitor = app.visitor();
    await visitor.get("/");
    return visitor;
  };
  return { app, enter, visitor: await enter() };
}

/** The application, configured with four servers of this test. `change` may lead it elsewhere. */
async function startWithServers({ tls = undefined, change = (url, _variable) => url } = {}) {
  const folder = writeFolder({});
  await createFolder(folder);
  const [env, servers] = [{}, []];
  for (const [variable, startServer] of Object.entries(STARTERS)) {
    const server = await startServer({ folder, password: "p@ss:w/rd %", tls });
    onTestFinished(server.close);
    servers.push(server);
    env[variable] = await change(server.url, variable);
  }
  const files = (path) => readdirSync(join(folder, path)).sort();
  const data = () => ["http", "smtp", "pop3", "ftp/archive"].map(files);
  return { ...(await start(env)), folder, servers, files, data };
}

/** Leads a URL to another server, which lasts as long as the test. */
async function ledTo(server, url) {
  const { port, close } = await listen(server);
  onTestFinished(close);
  return url.replace(/:\d+(?=\/|$)/, `:${port}`);
}
const instead = (variable, server) => ({ change: (url, name) => (name === variable ? ledTo(server, url) : url) });

const about = (action, key, value) => `/${action}.do?${new URLSearchParams({ dataKey: key, dataValue: value })}`;
const lookUp = (visitor, number) => visitor.get(about("find_customer", "customerNumber", number));
const addCustomer = async (visitor, fields = CUSTOMER) =>
  (await visitor.get("/customers.do")).form("add").fill(fields).submit();
const mailForm = async (visitor) => (await visitor.get(about("compose", "messageId", 1))).form().fill(MAIL);
const send = async (visitor) => (await mailForm(visitor)).submit();
const archive = async (visitor) => (await visitor.get(about("view", "messageId", 1))).form().submit("Archive");
const fetchBack = (visitor, name) => visitor.get(about("fetch", "fileName", name));

/** Each use of an outside system, with the message of its failure. */
const USES = [
  [(visitor) => lookUp(visitor, "1001"), "The customer could not be looked up."],
  [addCustomer, "The customer directory did not confirm the change."],
  [send, "The mail server did not confirm the message."],
  [(visitor) => visitor.get("/replies.do"), "The mailbox could not be read."],
  [(visitor) => visitor.get(about("reply", "replyId", "0001")), "The mailbox could not be read."],
  [archive, "The message could not be archived."],
  [(visitor) => visitor.get("/archive.do"), "The archive could not be read."],
  [(visitor) => fetchBack(visitor, "WELCOME.v1.json"), "The archive could not be read."],
];

async function expectAllToFail({ enter, data }) {
  const before = data();
  const alerts = await Promise.all(USES.map(async ([use]) => (await use(await enter())).text("[role=alert]")));
  expect(alerts).toEqual(USES.map(([, message]) => expect.stringContaining(message)));
  expect(data()).toEqual(before);
}

async function expectAllToWork({ visitor }) {
  expect((await lookUp(visitor, "1002")).text(".customer h2")).toBe("Jörg Beispiel");
  expect((await send(visitor)).text("[role=status]")).toBe("The message has been sent.");
  expect((await (await visitor.get("/replies.do")).follow("Re: Größe")).text(".message-text")).toContain("> Two");
  expect((await (await archive(visitor)).follow("WELCOME")).text("h1")).toBe("Welcome aboard, {name}");
}

describe("configuration", () => {
  test("without any, local servers stand in, and those of two applications share their data", async () => {
    const env = { LOCAL_SERVERS_FOLDER: join(writeFolder({}), "data/local") };
    const [one, other] = await Promise.all([start(env), start(env)]);
    await expectAllToWork(one);
    expect((await other.visitor.get("/archive.do")).texts("td code")).toEqual(["WELCOME.v1.json"]);
    const urls = [...one.app.context.getAttribute("local").values()];
    expect(urls.map((url) => new URL(url).hostname)).toEqual(Array(4).fill("127.0.0.1"));
  });

  test("no local server starts for a system that is configured", async () => {
    expect((await startWithServers()).app.context.getAttribute("local")).toBeNull();
  });

  test("a URL of the wrong kind stops the start, and is not quoted", async () => {
    const starting = startWithServers({ change: (url) => url.replace("pop3:", "imap:") });
    await expect(starting).rejects.toThrow(/"mailbox" cannot be set up: Its URL must have the form pop3:/);
    await expect(starting).rejects.not.toThrow(/p%40ss/);
  });
});

describe("customers", () => {
  test("a customer is added, found and deleted, with all four methods", async () => {
    const spy = vi.spyOn(globalThis, "fetch");
    const { visitor, files } = await startWithServers();
    expect((await addCustomer(visitor)).text(".customer h2")).toBe("<b>Zoë</b>");
    expect((await addCustomer(visitor)).text(".field-error")).toBe("Another customer has the number C-7.");
    const found = await (await visitor.get("/customers.do")).form("find").fill({ dataValue: "C-7" }).submit();
    expect(found.texts(".customer dd")).toEqual(["C-7", "zoe@example.org"]);

    // Another window does not change whom this one deletes.
    await lookUp(visitor, "1001");
    expect((await found.form("remove").submit()).text("[role=status]")).toBe("The customer has been deleted.");
    expect(files("http")).toEqual(["1001.json", "1002.json", "1003.json"]);
    expect((await lookUp(visitor, "C-7")).text(".field-error")).toBe("No customer has the number C-7.");
    expect(spy.mock.calls.map(([, { method }]) => method)).toEqual([
      "HEAD",
      "POST",
      "HEAD",
      "GET",
      "GET",
      "DELETE",
      "GET",
    ]);
  });

  test("a number cannot change the path, and a redirect or a strange answer is a failure", async () => {
    const requests = [];
    const directory = createHttpServer(({ url }, response) => {
      requests.push(url);
      if (url.endsWith("moved")) response.writeHead(302, { location: "/elsewhere" });
      response.end("{}");
    });
    const { visitor } = await startWithServers(instead("CUSTOMERS_URL", directory));
    for (const number of ["", "..", "%2e%2e", "../admin", "1?all", "1#", "1\\2", "1\n"]) {
      expect((await lookUp(visitor, number)).text(".field-error")).toContain("Enter up to 20 letters");
      const added = await addCustomer(visitor, { ...CUSTOMER, "customer.number": number });
      expect(added.text(".field-error")).toContain("Enter up to 20 letters");
    }
    expect(requests).toEqual([]);
    for (const number of ["moved", "odd"]) {
      expect((await lookUp(visitor, number)).text("[role=alert]")).toContain("could not be looked up");
    }
    expect(new Set(requests)).toEqual(new Set(["/customers/moved", "/customers/odd"]));
  });
});

describe("sending", () => {
  test("a message is filled in for the customer, and sent once however often it is submitted", async () => {
    const { visitor, folder, files } = await startWithServers();
    await lookUp(visitor, "1002");
    const page = await (await visitor.get(about("view", "messageId", 1))).follow("Send");
    expect(page.form().value("mail.subject")).toBe("Welcome aboard, Jörg Beispiel");
    const unfilled = await page.form().submit();
    expect(unfilled.text(".field-error")).toContain("Replace {link}");

    const form = unfilled.form().fill({ "mail.body": "Grüße\n.\nBcc: other@example.org" });
    const pages = await Promise.all([form.submit(), form.submit(), form.submit()]);
    expect(pages.map((each) => each.text()).join()).toContain("had been sent already");
    await visitor.get("/send.do");
    expect((await visitor.get("/invoke_send.do?flowName=sendMail")).status).toBe(404);

    expect(files("smtp")).toHaveLength(1);
    const mail = await PostalMime.parse(readFileSync(join(folder, "smtp", files("smtp")[0])));
    expect(mail).toMatchObject({
      from: { address: "service@example.com" },
      to: [{ address: "joerg@example.net" }],
      subject: "Welcome aboard, Jörg Beispiel",
      text: "Grüße\n.\nBcc: other@example.org\n",
    });
    expect(mail.bcc).toBeUndefined();
  });

  test("no entry adds a header or a recipient, and an unknown recipient is named", async () => {
    const { visitor, files } = await startWithServers();
    for (const [field, value, error] of [
      ["mail.subject", "Hi\r\nBcc: other@example.org", "Enter one line"],
      ["mail.to", "ann@example.org\r\nBcc: other@example.org", "Enter one address"],
      ["mail.to", "ann@example.org, other@example.org", "Enter one address"],
      ["mail.to", "ann@example.org> NOTIFY=NEVER", "Enter one address"],
      ["mail.to", "nobody@example.org", "does not accept nobody@example.org"],
    ]) {
      const page = await (await mailForm(visitor)).fill({ [field]: value }).submit();
      expect(page.text(".field-error")).toContain(error);
    }
    expect(files("smtp")).toEqual([]);
  });

  test("a mail that the server took but did not confirm is not sent again", async () => {
    let taken = 0;
    const sockets = [];
    const smtp = new SMTPServer({
      disabledCommands: ["STARTTLS"],
      disableReverseLookup: true,
      onAuth: (_login, _session, done) => done(null, { user: "any" }),
      onData: (stream) =>
        stream.resume().on("end", () => {
          taken++;
          sockets.at(-1).destroy();
        }),
    });
    smtp.server.on("connection", (socket) => sockets.push(socket));
    const { visitor } = await startWithServers(instead("SMTP_URL", smtp.server));
    const form = await mailForm(visitor);
    const failed = await form.submit();
    expect(failed.text("[role=alert]")).toContain("may still have gone out");
    expect(failed.form().value("mail.subject")).toBe("Größe");
    expect((await form.submit()).text("[role=alert]")).toContain("had been sent already");
    expect([taken, sockets.length]).toEqual([1, 1]);
  });
});

describe("replies", () => {
  const ways = (page) => page.texts(".heading a");

  test("they are listed newest first, and read with previous and next while the mailbox changes", async () => {
    const { visitor, folder } = await startWithServers();
    const list = await visitor.get("/replies.do");
    const subjects = ["Re: Your refund", "Re: A reminder about your invoice", "Re: We have your order 4711"];
    expect(list.texts("td a")).toEqual(subjects);
    const first = await list.follow(subjects[0]);
    expect([first.text(".message-text"), ways(first)]).toEqual(["It arrived this morning. Thank you! Ann", ["Next"]]);
    const second = await first.follow("Next");
    expect(second.texts("dd")).toEqual(["Jörg Beispiel <joerg@example.net>", expect.any(String), "receipt.csv"]);
    expect(ways(await second.follow("Next"))).toEqual(["Previous"]);

    rmSync(join(folder, "pop3/0001.eml"));
    expect((await second.follow("Previous")).text("h1")).toBe(subjects[0]);
    expect((await second.follow("Next")).text("[role=alert]")).toBe("That reply is not in the mailbox.");
    expect((await visitor.get(about("reply", "replyId", "1\r\nDELE 1"))).text("[role=alert]")).toContain("not in the");

    for (const name of ["0002", "0003"]) rmSync(join(folder, `pop3/${name}.eml`));
    expect((await visitor.get("/replies.do")).text(".empty")).toBe("The mailbox is empty");
  });

  test.each([1, 2, 4])("an answer is read though its last %i bytes come in a packet of their own", async (count) => {
    const relayTo = (url) =>
      createServer({ noDelay: true }, (near) => {
        const far = connect(Number(new URL(url).port), "127.0.0.1");
        near.on("error", () => {}).pipe(far);
        far.on("data", (bytes) => {
          if (!bytes.toString().endsWith("\r\n.\r\n")) near.write(bytes);
          else near.write(bytes.subarray(0, -count), () => setTimeout(() => near.write(bytes.subarray(-count)), 20));
        });
      });
    const change = (url, name) => (name === "POP3_URL" ? ledTo(relayTo(url), url) : url);
    const { visitor } = await startWithServers({ change });
    expect((await visitor.get(about("reply", "replyId", "0001"))).text(".message-text")).toMatch(/Friday\. Ann$/);
  });

  test("whatever was received is shown as text", async () => {
    const { visitor, folder } = await startWithServers();
    const receive = (id, mail) => writeFileSync(join(folder, `pop3/${id}.eml`), mail, "latin1");
    const latin1 = "Content-Type: text/plain; charset=ISO-8859-1";
    receive(
      "9&a=%+",
      `From: "<u>" <a@example.org>\nSubject: <u>Hi</u>\n${latin1}\n\n<u>Grüße</u>\n.\n..${"x".repeat(2e5)}`,
    );
    receive("8", 'Date: soon\nContent-Type: text/html\n\n<script>go()</script><p onclick="go()">&lt;u&gt;Hello</p>');
    const list = await visitor.get("/replies.do");
    const plain = await list.follow("<u>Hi</u>");
    expect(plain.text(".message-text")).toBe(`<u>Grüße</u> . ..${"x".repeat(2e5)}`);
    const html = await plain.follow("Next");
    expect([html.text("h1"), html.text(".message-text")]).toEqual(["(No subject)", "<u>Hello"]);
    for (const page of [list, plain, html]) expect(page.texts("u, script, [onclick]")).toEqual([]);
  });
});

describe("the archive", () => {
  test("each version is kept, and fetched back as it was", async () => {
    const { visitor, files } = await startWithServers();
    expect((await visitor.get("/archive.do")).text(".empty h2")).toBe("Nothing has been archived");
    await archive(visitor);
    const editor = await visitor.get(about("modify", "messageId", 1));
    await editor.form().fill({ "message.subject": "<b>Größe</b>" }).submit("Save");
    await archive(visitor);
    expect((await archive(visitor)).texts("td code")).toEqual(["WELCOME.v2.json", "WELCOME.v1.json"]);
    expect(files("ftp/archive")).toEqual(["WELCOME.v1.json", "WELCOME.v2.json"]);
    expect((await fetchBack(visitor, "WELCOME.v1.json")).text("h1")).toBe("Welcome aboard, {name}");
    expect((await fetchBack(visitor, "WELCOME.v2.json")).text("h1")).toBe("<b>Größe</b>");
  });

  test("a name cannot leave the folder or add a command, and a missing or damaged file is a failure", async () => {
    const { visitor, folder, files } = await startWithServers();
    await archive(visitor);
    writeFileSync(join(folder, "ftp/A.v1.json"), readFileSync(join(folder, "ftp/archive/WELCOME.v1.json")));
    for (const name of ["../A.v1.json", "/A.v1.json", "..\\A.v1.json", "A.v1.json\r\nSTOR x", "A.v1.json\n", ""]) {
      expect((await fetchBack(visitor, name)).text("[role=alert]")).toContain("not the name of an archived message");
    }
    expect(files("ftp/archive")).toEqual(["WELCOME.v1.json"]);
    writeFileSync(join(folder, "ftp/archive/B.v1.json"), '{ "code": 7 }');
    for (const name of ["A.v1.json", "B.v1.json"]) {
      expect((await fetchBack(visitor, name)).text("[role=alert]")).toContain("could not be read");
    }
  });
});

describe("every flow gives its message, and changes nothing, when the servers", () => {
  test("are down", async () => {
    const example = await startWithServers();
    const { visitor, servers } = example;
    const found = await lookUp(visitor, "1001");
    await visitor.get("/replies.do");
    await Promise.all(servers.map((server) => server.close()));
    await expectAllToFail(example);

    const notRemoved = await found.form("remove").submit();
    expect(notRemoved.text("[role=alert]")).toContain("did not confirm");
    expect(notRemoved.text(".customer h2")).toBe("Ann Example");
    expect((await visitor.get("/replies.do")).texts("td a")).toHaveLength(3);
  });

  test("refuse the password", async () => {
    await expectAllToFail(await startWithServers({ change: (url) => url.replace("p%40ss", "wrong") }));
  });

  test("turn everyone away", async () => {
    const greetings = {
      CUSTOMERS_URL: "HTTP/1.1 503 Busy\r\n",
      SMTP_URL: "554 No",
      POP3_URL: "-ERR No",
      FTP_URL: "421 No",
    };
    const busy = (greeting) => createServer((socket) => socket.on("error", () => {}).end(`${greeting}\r\n`));
    await expectAllToFail(await startWithServers({ change: (url, name) => ledTo(busy(greetings[name]), url) }));
  });

  test("never answer, and the connections are then closed", async () => {
    const open = new Set();
    const silent = () =>
      createServer((socket) => {
        open.add(socket.resume().on("error", () => {}));
        socket.on("close", () => open.delete(socket));
      });
    await expectAllToFail(await startWithServers({ change: (url) => ledTo(silent(), url) }));
    // fetch opens a spare connection after an abort, which it drops when that has been idle.
    await vi.waitFor(() => expect(open.size).toBe(0), { timeout: 20_000 });
  });
});

describe("TLS", () => {
  function makeCertificate(name) {
    const folder = writeFolder({});
    const request = "req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -days 1 -keyout key -out cert";
    const subject = ["-subj", "/CN=test", "-addext", `subjectAltName=${name}`];
    execFileSync("openssl", [...request.split(" "), ...subject], { cwd: folder, stdio: "pipe" });
    return { key: readFileSync(join(folder, "key"), "utf8"), cert: readFileSync(join(folder, "cert"), "utf8") };
  }

  /** Does what NODE_EXTRA_CA_CERTS does, which Node reads only when it starts. */
  function trusted(certificate) {
    const { createSecureContext } = tls;
    vi.spyOn(tls, "createSecureContext").mockImplementation((options) =>
      createSecureContext({ ...options, ca: certificate.cert }),
    );
    return certificate;
  }

  describe.each(["implicit", "upgrade"])("%s", (mode) => {
    test("all four systems are reached", async () => {
      await expectAllToWork(await startWithServers({ tls: { ...trusted(makeCertificate("IP:127.0.0.1")), mode } }));
    });

    test("a certificate that nobody vouches for is refused", async () => {
      await expectAllToFail(await startWithServers({ tls: { ...makeCertificate("IP:127.0.0.1"), mode } }));
    });

    test("the certificate of another host is refused", async () => {
      await expectAllToFail(await startWithServers({ tls: { ...trusted(makeCertificate("DNS:localhost")), mode } }));
    });
  });

  test("a server without TLS is not used without it", async () => {
    const secure = { http: "https", smtp: "smtp+starttls", pop3: "pop3s", ftp: "ftpes" };
    await expectAllToFail(await startWithServers({ change: (url) => url.replace(/^\w+/, (plain) => secure[plain]) }));
  });
});
