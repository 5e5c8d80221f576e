import type { IncomingMessage } from "node:http";

/** Where a request came from and what it was addressed to. */
export interface Origin {
  readonly secure: boolean;
  /** The name and, if it is not the usual one, the port. */
  readonly host: string;
  readonly serverName: string;
  readonly serverPort: number;
  readonly remoteAddress: string;
}

const HOST = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i;

export function originOf({ headers, socket }: IncomingMessage): Origin {
  const secure = "encrypted" in socket;
  const usualPort = secure ? 443 : 80;
  const named = HOST.exec(headers.host ?? "");
  const serverName = named?.[1] ?? "localhost";
  const serverPort = Number((named ? named[2] : socket.localPort) ?? usualPort);
  return {
    secure,
    host: serverPort === usualPort ? serverName : `${serverName}:${serverPort}`,
    serverName,
    serverPort,
    remoteAddress: socket.remoteAddress?.replace(/^::ffff:/, "") ?? "",
  };
}
