/** `implicit` speaks TLS from the first byte. `upgrade` asks for it before logging in, and gives up without it. */
export type Tls = "none" | "implicit" | "upgrade";

export type Schemes = Readonly<Record<string, { readonly port: number; readonly tls: Tls }>>;

/** Where an outside system is, and how to log in. */
export interface Endpoint {
  readonly host: string;
  readonly port: number;
  readonly tls: Tls;
  readonly user: string;
  readonly password: string;
  readonly path: string;
}

/** Reads `scheme://user:password@host:port/path`. An error does not quote the URL, since it holds a password. */
export function readEndpoint(text: string, schemes: Schemes): Endpoint {
  const url = URL.canParse(text) ? new URL(text) : null;
  const scheme = url && schemes[url.protocol];
  if (!url?.hostname || !scheme) {
    const beginnings = Object.keys(schemes).map((name) => `${name}//HOST`);
    throw new Error(`Its URL must have the form ${beginnings.join(" or ")}.`);
  }
  return {
    host: url.hostname.replace(/^\[|\]$/g, ""),
    port: url.port ? Number(url.port) : scheme.port,
    tls: scheme.tls,
    user: decodeURIComponent(url.username),
    password: decodeURIComponent(url.password),
    path: decodeURIComponent(url.pathname),
  };
}
