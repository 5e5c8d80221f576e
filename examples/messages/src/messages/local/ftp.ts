import { once } from "node:events";
import { readdir, readFile, rename, stat, writeFile } from "node:fs/promises";
import { createServer, type Socket } from "node:net";
import { join, posix } from "node:path";
import { buffer } from "node:stream/consumers";
import { createServer as createSecureServer, TLSSocket } from "node:tls";
import { converse } from "./converse.js";
import { type LocalOptions, type LocalServer, listen, serve, USER } from "./LocalServer.js";

const SCHEMES = { none: "ftp", upgrade: "ftpes", implicit: "ftps" };

/** A file store that knows as much of FTP as the archive takes. The packaged servers open data ports beyond loopback. */
export function startFtp(options: LocalOptions): Promise<LocalServer> {
  const { password, tls } = options;
  const welcome = (socket: Socket): void => {
    socket.write("220 Ready\r\n");
    new Session(socket, options).run();
  };
  const server = tls?.mode === "implicit" ? createSecureServer(tls, welcome) : createServer(welcome);
  return serve(server, SCHEMES[tls?.mode ?? "none"], password, "/archive");
}

class Session {
  private user = "";
  private isLoggedIn = false;
  private directory = "/";
  private renamed = "";
  private data: Promise<Socket> | null = null;

  private readonly commands: Readonly<Record<string, (argument: string) => Promise<string>>> = {
    TYPE: async () => "200 Always binary",
    PBSZ: async () => "200 No buffer",
    PROT: async () => "200 Protected as the commands are",
    EPSV: async () => `229 Passive (|||${await this.openDataPort()}|)`,
    CWD: async (path) => {
      await readdir(this.fileOf(path));
      this.directory = posix.resolve(this.directory, path);
      return "250 Changed";
    },
    LIST: async () => this.send(await listingOf(this.fileOf("."))),
    RETR: async (path) => this.send(await readFile(this.fileOf(path))),
    STOR: async (path) => {
      await writeFile(this.fileOf(path), await buffer(await this.beginTransfer()));
      return "226 Stored";
    },
    RNFR: async (path) => {
      this.renamed = this.fileOf(path);
      return "350 Send the new name";
    },
    RNTO: async (path) => {
      await rename(this.renamed, this.fileOf(path));
      return "250 Renamed";
    },
  };

  constructor(
    private readonly socket: Socket,
    private readonly options: LocalOptions,
  ) {}

  run(): void {
    converse(this.socket, (verb, argument) => this.answer(verb, argument).catch(() => "550 That failed"));
  }

  private async answer(verb: string, argument: string): Promise<string | null> {
    if (verb === "QUIT") return "221 Bye";
    if (this.options.tls && !(this.socket instanceof TLSSocket))
      return verb === "AUTH" ? this.upgrade() : "534 Use TLS";
    if (!this.isLoggedIn) return this.logIn(verb, argument);
    return this.commands[verb]?.(argument) ?? "502 Unknown command";
  }

  private upgrade(): null {
    this.socket.write("234 Begin TLS\r\n");
    new Session(new TLSSocket(this.socket, { ...this.options.tls, isServer: true }), this.options).run();
    return null;
  }

  private logIn(verb: string, argument: string): string {
    if (verb === "USER") {
      this.user = argument;
      return "331 Send the password";
    }
    this.isLoggedIn = verb === "PASS" && this.user === USER && argument === this.options.password;
    return this.isLoggedIn ? "230 Logged in" : "530 Not logged in";
  }

  private fileOf(path: string): string {
    return join(this.options.folder, "ftp", posix.resolve(this.directory, path.replaceAll("\\", "/")));
  }

  private async openDataPort(): Promise<number> {
    const { tls } = this.options;
    const server = tls ? createSecureServer(tls) : createServer();
    const { port, close } = await listen(server);
    if (this.socket.destroyed) await close();
    this.socket.once("close", close);
    const event = tls ? "secureConnection" : "connection";
    this.data = once(server, event).then(([data]) => data.on("error", () => data.destroy()));
    return port;
  }

  private beginTransfer(): Promise<Socket> {
    const { data } = this;
    if (!data) throw new Error("No data port is open.");
    this.data = null;
    this.socket.write("150 Transferring\r\n");
    return data;
  }

  private async send(content: Buffer | string): Promise<string> {
    await once((await this.beginTransfer()).end(content), "finish");
    return "226 Sent";
  }
}

async function listingOf(folder: string): Promise<string> {
  const names = (await readdir(folder)).filter((name) => !name.endsWith(".part"));
  const lineOf = async (name: string) => `type=file;size=${(await stat(join(folder, name))).size}; ${name}\r\n`;
  return (await Promise.all(names.map(lineOf))).join("");
}
