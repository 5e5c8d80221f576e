import { closeSync, mkdirSync, openSync } from "node:fs";
import { dirname } from "node:path";
import { SettingsError } from "../../app/resolve-settings.js";
import { type Address, parseAddress } from "../../db/address.js";
import { asError } from "../../values/exceptions.js";
import type { Backend } from "./backend.js";
import { RedisBackend } from "./redis-backend.js";
import { RedisConnection } from "./redis-connection.js";
import { SqlBackend } from "./sql-backend.js";

const REDIS_URL = /^rediss?:/i;
const SQL_URL = /^(jdbc:)?(sqlite|postgres|postgresql|mysql|mariadb):/i;
const CONNECT_MS = 4000;

export interface Placement {
  /** Where a relative path to a SQLite file starts. */
  readonly directory: string;
  /** Keeps apart the applications that share a store, unless the URL has an `application` of its own. */
  readonly application: string;
}

/** Connects to nothing yet. A URL may hold a password, so no message quotes it. */
export async function openBackend(url: string, placement: Placement): Promise<Backend> {
  if (REDIS_URL.test(url)) return openRedis(url, placement);
  if (SQL_URL.test(url)) return openDatabase(url, placement);
  throw wrongUrl("It must begin with redis:, rediss:, sqlite:, postgres:, mysql: or mariadb:.");
}

async function openRedis(text: string, { application }: Placement): Promise<Backend> {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // An unescaped / ? or # in a password pushes a part of it into the host's place.
  const isSound = url?.host && /^(\/\d*)?$/.test(url.pathname) && url.hash === "" && !url.search.includes("@");
  if (!url || !isSound || /%(?![\da-f]{2})/i.test(url.username + url.password)) {
    throw wrongUrl("Write redis://user:password@host:port/0, with any / ? # or % in the password percent-encoded.");
  }
  const label = `${url.protocol}//${url.host}${url.pathname}`;
  return new RedisBackend(label, await RedisConnection.to(text), url.searchParams.get("application") ?? application);
}

async function openDatabase(url: string, { directory, application }: Placement): Promise<Backend> {
  const address = addressOf(url, directory);
  if (address.dialect === "sqlite") createPrivateFile(address.database);
  const { DataSource } = await import("../../db/data-source.js");
  const source = new DataSource({ url, directory, timeout: CONNECT_MS });
  return new SqlBackend(source, address.options.get("application") ?? application);
}

function addressOf(url: string, directory: string): Address {
  try {
    return parseAddress({ url, directory });
  } catch (error) {
    throw wrongUrl(asError(error).message);
  }
}

/** Whoever can read the file can be any visitor. SQLite gives its journals the same mode. */
function createPrivateFile(file: string): void {
  if (file === "") throw wrongUrl("A SQLite database in memory cannot be shared. Name a file.");
  try {
    mkdirSync(dirname(file), { recursive: true });
    // Closing a file that SQLite has open in this process would drop its locks, so only a new one is opened.
    closeSync(openSync(file, "wx", 0o600));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "EEXIST") throw wrongUrl(asError(error).message);
  }
}

function wrongUrl(reason: string): SettingsError {
  return new SettingsError(`The URL of the session store cannot be used. ${reason}`);
}
