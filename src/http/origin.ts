import type { IncomingMessage } from "node:http";
import { BlockList, isIP } from "node:net";

/** Where a request came from and what it was addressed to. */
export interface Origin {
  readonly secure: boolean;
  /** The name and, if it is not the usual one, the port. */
  readonly host: string;
  readonly serverName: string;
  readonly serverPort: number;
  readonly remoteAddress: string;
}

export type ProxyTest = (address: string) => boolean;

const HOST = /^([\w.-]+|\[[\da-f:.]+\])(?::(\d{1,5}))?$/i;

/** Anyone can send the `X-Forwarded-*` headers, so they count only when a trusted proxy does. */
export function originOf({ headers, socket }: IncomingMessage, isTrustedProxy: ProxyTest): Origin {
  const peer = socket.remoteAddress?.replace(/^::ffff:/, "") ?? "";
  const isProxied = isTrustedProxy(peer);
  const forwarded = (name: string): string[] => {
    const list = isProxied ? String(headers[`x-forwarded-${name}`] ?? "") : "";
    return list.split(/[\s,]+/).filter(Boolean);
  };
  const scheme = forwarded("proto").at(-1)?.toLowerCase();
  const secure = scheme ? scheme === "https" : "encrypted" in socket;
  const usualPort = secure ? 443 : 80;
  const named = HOST.exec(forwarded("host").at(-1) ?? headers.host ?? "");
  const serverName = named?.[1] ?? "localhost";
  const serverPort = Number((named ? named[2] : socket.localPort) ?? usualPort);
  // Each proxy appends its peer, so all that stands left of the last stranger may be made up.
  const hops = forwarded("for").filter((address) => isIP(address));
  return {
    secure,
    host: serverPort === usualPort ? serverName : `${serverName}:${serverPort}`,
    serverName,
    serverPort,
    remoteAddress: hops.findLast((address) => !isTrustedProxy(address)) ?? hops[0] ?? peer,
  };
}

/** Takes addresses and ranges such as `10.0.0.0/8`. Throws for anything else. */
export function proxyTestOf(ranges: readonly string[]): ProxyTest {
  if (ranges.length === 0) return () => false;
  const list = new BlockList();
  for (const [address = "", bits] of ranges.map((range) => range.split("/"))) {
    if (bits === undefined) list.addAddress(address, familyOf(address));
    else list.addSubnet(address, Number(bits || Number.NaN), familyOf(address));
  }
  return (address) => list.check(address, familyOf(address));
}

function familyOf(address: string): "ipv4" | "ipv6" {
  return isIP(address) === 6 ? "ipv6" : "ipv4";
}
