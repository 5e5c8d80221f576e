import { randomUUID } from "node:crypto";
import { join } from "node:path";
import type { ActionServlet, PlugIn } from "kingpost";
import { createFolder } from "./folder.js";
import { startFtp } from "./ftp.js";
import { startHttp } from "./http.js";
import type { LocalServer } from "./LocalServer.js";
import { startPop3 } from "./pop3.js";
import { startSmtp } from "./smtp.js";

const STAND_INS = { CUSTOMERS_URL: startHttp, SMTP_URL: startSmtp, POP3_URL: startPop3, FTP_URL: startFtp };

/** Starts a server for each of these variables that is not set, and leaves its URL in the attribute `local`. */
export class LocalServersPlugIn implements PlugIn {
  private readonly servers: LocalServer[] = [];

  async init(servlet: ActionServlet): Promise<void> {
    const missing = Object.entries(STAND_INS).filter(([variable]) => !process.env[variable]);
    if (missing.length === 0) return;

    const context = servlet.getServletContext();
    const folder = process.env.LOCAL_SERVERS_FOLDER || join(context.getRealPath("/"), "../data/local");
    await createFolder(folder);
    const urls = new Map<string, string>();
    for (const [variable, start] of missing) {
      const server = await start({ folder, password: randomUUID() });
      this.servers.push(server);
      urls.set(variable, server.url);
    }
    context.setAttribute("local", urls);
    context.log(`Local servers stand in for ${[...urls.keys()].join(", ")}. Their data is in ${folder}.`);
  }

  async destroy(): Promise<void> {
    await Promise.all(this.servers.map((server) => server.close()));
  }
}
