import { resolve } from "node:path";
import { DatabaseError, SqlState } from "./errors.js";
import type { DataSourceSettings } from "./settings.js";

export type Dialect = "sqlite" | "postgres" | "mysql";

/** What a database URL says. */
export interface Address {
  readonly dialect: Dialect;
  /** Names the database in messages and logs, and so holds no secret. */
  readonly label: string;
  readonly host: string;
  readonly port: number;
  /** For SQLite the file, or nothing for a database that lasts only as long as its data source. */
  readonly database: string;
  readonly user?: string | undefined;
  readonly password?: string | undefined;
  /** The URL's query, with names in lower case. */
  readonly options: ReadonlyMap<string, string>;
}

const DIALECTS = new Map<string, Dialect>([
  ["sqlite", "sqlite"],
  ["postgres", "postgres"],
  ["postgresql", "postgres"],
  ["mysql", "mysql"],
  ["mariadb", "mysql"],
]);
const DEFAULT_PORTS = { postgres: 5432, mysql: 3306 };
const SCHEME = /^(?:jdbc:)?([a-z][a-z\d]*):/i;

/** A URL may hold a password, so no message quotes it. */
export function parseAddress({ url, user, password, directory = "" }: DataSourceSettings): Address {
  const text = url.trim();
  const [prefix = "", scheme = ""] = SCHEME.exec(text) ?? [];
  const dialect = DIALECTS.get(scheme.toLowerCase());
  if (dialect === undefined) {
    const cause =
      /^jdbc:/i.test(text) && scheme ? `There is no driver for "${scheme}"` : "The URL names no known database";
    throw badUrl(`${cause}. A database URL begins with sqlite:, postgres:, mysql: or mariadb:.`);
  }
  const rest = text.slice(prefix.length);
  if (dialect === "sqlite") return fileAddress(rest, directory);
  const address = serverAddress(dialect, rest);
  return { ...address, user: user || address.user, password: password || address.password };
}

function fileAddress(rest: string, directory: string): Address {
  const [location = "", query = ""] = rest.split("?");
  const options = optionsOf(query);
  const path = location.replace(/^file:/, "").replace(/^\/\//, "");
  const inMemory = path === "" || path.startsWith(":memory:") || options.get("mode") === "memory";
  const database = inMemory ? "" : resolve(directory, path);
  return { dialect: "sqlite", label: `sqlite:${database || ":memory:"}`, host: "", port: 0, database, options };
}

function serverAddress(dialect: keyof typeof DEFAULT_PORTS, rest: string): Address {
  try {
    // JDBC lets `jdbc:postgresql:shop` stand for the database of that name on this machine.
    const url = new URL(rest.startsWith("//") ? `db:${rest}` : `db://localhost/${rest}`);
    // An unescaped / ? or # in a password pushes its end, and the real host, out of their place.
    if (url.hash !== "" || url.pathname.includes("@") || /^[^=]*@/.test(url.search)) throw new URIError();
    const options = optionsOf(url.search);
    const host = options.get("host") ?? (decodeURIComponent(url.hostname).replace(/^\[|\]$/g, "") || "localhost");
    const port = Number(url.port || DEFAULT_PORTS[dialect]);
    const database = decodeURIComponent(url.pathname.slice(1));
    const user = decodeURIComponent(url.username) || options.get("user");
    const password = decodeURIComponent(url.password) || options.get("password");
    return {
      dialect,
      label: `${dialect}://${host}:${port}/${database}`,
      host,
      port,
      database,
      user,
      password,
      options,
    };
  } catch {
    throw badUrl(
      `The database URL is malformed. Write ${dialect}://user:password@host:port/database, ` +
        "with any / ? # or % in the password percent-encoded.",
    );
  }
}

function optionsOf(query: string): Map<string, string> {
  return new Map(Array.from(new URLSearchParams(query), ([name, value]) => [name.toLowerCase(), value]));
}

function badUrl(message: string): DatabaseError {
  return new DatabaseError(message, { sqlState: SqlState.cannotConnect });
}
