import { readFileSync } from "node:fs";
import { asError } from "../../values/exceptions.js";
import type { Address } from "../address.js";
import { DatabaseError, SqlState } from "../errors.js";

/** Drivers are loaded at the first connection, and those of the servers are optional peers. */
export async function loadPackage<T>(name: string, load: () => Promise<T>): Promise<T> {
  try {
    return await load();
  } catch (cause) {
    const message = `The database driver "${name}" could not be loaded. Install it with: npm install ${name}`;
    throw new DatabaseError(message, { sqlState: SqlState.cannotConnect, cause });
  }
}

export function cannotConnect({ label }: Address, error: unknown): DatabaseError {
  return new DatabaseError(`Cannot connect to ${label}: ${reasonOf(error)}`, { sqlState: SqlState.cannotConnect });
}

export function connectionLost({ label }: Address, error: unknown): DatabaseError {
  const message = `The connection to ${label} was lost: ${reasonOf(error)}`;
  return new DatabaseError(message, { sqlState: SqlState.connectionLost });
}

/** A host with several addresses fails with one error for each, and no message of its own. */
function reasonOf(thrown: unknown): string {
  if (thrown instanceof AggregateError) return thrown.errors.map(reasonOf).join("; ");
  const error = asError(thrown);
  return error.message || ("code" in error ? String(error.code) : error.name);
}

/** Reads the TLS options of both servers' URLs. The certificate is checked unless the mode is `no-verify`. */
export function tlsOptions({ options }: Address): { rejectUnauthorized: boolean; ca?: Buffer } | undefined {
  const mode = options.get("sslmode") ?? options.get("ssl-mode") ?? options.get("ssl") ?? options.get("usessl");
  if (mode === undefined || /^(false|0|disabled?|allow|prefer(red)?)$/i.test(mode)) return undefined;
  const authority = options.get("sslrootcert");
  return {
    rejectUnauthorized: mode !== "no-verify",
    ca: authority === undefined ? undefined : readFileSync(authority),
  };
}
