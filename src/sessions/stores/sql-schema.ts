import type { Dialect } from "../../db/address.js";
import type { DataSource } from "../../db/data-source.js";
import { DatabaseError } from "../../db/errors.js";

/** The database's clock, in milliseconds. It is the one clock that all machines agree on. */
export const NOW: Record<Dialect, string> = {
  sqlite: "cast((julianday('now') - 2440587.5) * 86400000 as integer)",
  postgres: "cast(extract(epoch from clock_timestamp()) * 1000 as bigint)",
  mysql: "(timestampdiff(microsecond, '1970-01-01', utc_timestamp(3)) div 1000)",
};

const LONG_TEXT: Record<Dialect, string> = {
  sqlite: "text",
  postgres: "text",
  mysql: "longtext character set utf8mb4",
};

/** An account that finds the table there needs no right to create one. */
export async function createTable(source: DataSource): Promise<void> {
  if (await hasTable(source)) return;
  try {
    await source.transaction(async () => {
      for (const statement of definitions(source.dialect)) await source.update(statement);
    });
  } catch (error) {
    // Another process may have been quicker.
    if (!(await hasTable(source))) throw error;
  }
}

async function hasTable(source: DataSource): Promise<boolean> {
  try {
    await source.query("select id from kingpost_sessions where 1 = 0");
    return true;
  } catch (error) {
    if (error instanceof DatabaseError && !error.isUnavailable()) return false;
    throw error;
  }
}

function definitions(dialect: Dialect): string[] {
  return [
    `create table kingpost_sessions (
       application varchar(150) not null,
       id varchar(32) not null,
       holder varchar(36),
       held_until bigint not null,
       created_at bigint not null,
       accessed_at bigint not null,
       max_inactive bigint not null,
       expires_at bigint,
       newcomer_bytes integer,
       data ${LONG_TEXT[dialect]} not null,
       primary key (id, application)
     )`,
    "create index kingpost_sessions_expiry on kingpost_sessions (application, expires_at)",
    "create index kingpost_sessions_newcomers on kingpost_sessions (application, newcomer_bytes)",
  ];
}
