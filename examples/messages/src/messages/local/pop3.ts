import { readdir, readFile } from "node:fs/promises";
import { createServer, type Socket } from "node:net";
import { basename, join } from "node:path";
import { createServer as createSecureServer } from "node:tls";
import { converse } from "./converse.js";
import { type LocalOptions, type LocalServer, serve, USER } from "./LocalServer.js";

/** A mailbox with a file for each mail. It knows as much of POP3 as reading takes. */
export function startPop3(options: LocalOptions): Promise<LocalServer> {
  const { password, tls } = options;
  const welcome = (socket: Socket): void => {
    const session = new Session(join(options.folder, "pop3"), password);
    socket.write("+OK Ready\r\n");
    converse(socket, (verb, argument) => session.answer(verb, argument));
  };
  return serve(tls ? createSecureServer(tls, welcome) : createServer(welcome), tls ? "pop3s" : "pop3", password);
}

class Session {
  private user = "";
  /** Numbered at the login, and null before it. */
  private files: string[] | null = null;

  constructor(
    private readonly folder: string,
    private readonly password: string,
  ) {}

  async answer(verb: string, argument: string): Promise<string> {
    if (verb === "QUIT") return "+OK Bye";
    if (!this.files) return this.logIn(verb, argument);
    if (verb === "UIDL") return multiline(this.files.map((file, index) => `${index + 1} ${basename(file, ".eml")}`));
    if (verb !== "RETR" && verb !== "TOP") return "-ERR Unknown command";

    const [number = 0, bodyLines = Number.POSITIVE_INFINITY] = argument.split(" ").map(Number);
    const file = this.files[number - 1];
    if (!file) return "-ERR No such message";
    const lines = (await readFile(join(this.folder, file), "latin1")).split(/\r?\n/);
    return multiline(lines.slice(0, lines.indexOf("") + 1 + bodyLines));
  }

  private async logIn(verb: string, argument: string): Promise<string> {
    if (verb === "USER") {
      this.user = argument;
      return "+OK Send the password";
    }
    if (verb !== "PASS" || this.user !== USER || argument !== this.password) return "-ERR Not logged in";
    this.files = (await readdir(this.folder)).filter((file) => file.endsWith(".eml")).sort();
    return "+OK Logged in";
  }
}

function multiline(lines: string[]): string {
  return ["+OK Follows", ...lines.map((line) => line.replace(/^\./, "..")), "."].join("\r\n");
}
