import { type Kysely, Migrator, type RawBuilder, sql } from "kysely";
import { asError } from "../values/exceptions.js";
import type { Dialect } from "./address.js";
import type { Connection } from "./connection.js";
import { DatabaseError, SqlState } from "./errors.js";
import { createQueryBuilder } from "./query-builder.js";
import { Transaction } from "./transaction.js";

/** What the three databases spell differently. */
export interface PortableTypes {
  readonly dialect: Dialect;
  /** An integer primary key that the database counts up. */
  readonly generatedKey: RawBuilder<unknown>;
  readonly timestamp: RawBuilder<unknown>;
  readonly bytes: RawBuilder<unknown>;
  /** For a table's `modifyEnd`. Without it a MySQL table has its database's character set, which may be Latin-1. */
  readonly unicodeTable: RawBuilder<unknown>;
}

/** A migration sees tables as they were in its day, not as the application's types describe them now. */
export type AnySchema = Record<string, Record<string, unknown>>;

/** Steps by name. Each runs once, in the order of the names. */
export type Migrations = Readonly<Record<string, (db: Kysely<AnySchema>, types: PortableTypes) => Promise<unknown>>>;

const SPELLINGS = {
  sqlite: { generatedKey: "integer primary key autoincrement", timestamp: "timestamp", bytes: "blob" },
  postgres: { generatedKey: "serial primary key", timestamp: "timestamptz(3)", bytes: "bytea" },
  mysql: { generatedKey: "integer auto_increment primary key", timestamp: "datetime(3)", bytes: "longblob" },
};

export async function applyMigrations(connection: Connection, migrations: Migrations): Promise<void> {
  // Kysely locks the servers against another process that migrates, but leaves SQLite to its driver.
  const transaction = connection.dialect === "sqlite" ? new Transaction(connection) : undefined;
  const db = createQueryBuilder<AnySchema>(connection.dialect, async () => ({
    connection,
    transaction,
    release: async () => undefined,
  }));
  const migrate = (): Promise<void> => runMigrator(db, portableTypes(connection.dialect), migrations);
  if (!transaction) return migrate();
  await connection.begin("serializable");
  await transaction.runWhole(migrate);
}

async function runMigrator(db: Kysely<AnySchema>, types: PortableTypes, migrations: Migrations): Promise<void> {
  const steps = Object.entries(migrations).map(([name, step]) => {
    return [name, { up: (migrating: Kysely<AnySchema>) => step(migrating, types) as Promise<void> }] as const;
  });
  const migrator = new Migrator({ db, provider: { getMigrations: async () => Object.fromEntries(steps) } });
  const { error, results } = await migrator.migrateToLatest();
  if (error === undefined) return;
  if (error instanceof DatabaseError && error.isUnavailable()) throw error;
  const failed = results?.find(({ status }) => status === "Error");
  const subject = failed ? `The migration "${failed.migrationName}"` : "Migrating";
  throw new DatabaseError(`${subject} failed: ${asError(error).message}`, { sqlState: SqlState.general, cause: error });
}

function portableTypes(dialect: Dialect): PortableTypes {
  const { generatedKey, timestamp, bytes } = SPELLINGS[dialect];
  return {
    dialect,
    generatedKey: sql.raw(generatedKey),
    timestamp: sql.raw(timestamp),
    bytes: sql.raw(bytes),
    unicodeTable: sql.raw(dialect === "mysql" ? "default character set utf8mb4" : ""),
  };
}
