import type { Migrations } from "./migrations.js";

export const DEFAULT_DATA_SOURCE = "default";

export interface DataSourceSettings {
  /** `sqlite:shop.db`, `postgres://host/shop`, `mysql://host/shop`, or any of them as JDBC spells it. */
  readonly url: string;
  readonly user?: string | undefined;
  readonly password?: string | undefined;
  /** 10 unless set. */
  readonly maxConnections?: number | undefined;
  /** Milliseconds to wait for a connection, or for SQLite's write lock; 10,000 unless set. */
  readonly timeout?: number | undefined;
  /** Where a relative path to a SQLite file starts; the working directory unless set. */
  readonly directory?: string | undefined;
  /** Applied before the first statement. */
  readonly migrations?: Migrations | undefined;
}

/** In an application's configuration, what is left out may come from elsewhere, and migrations are named as a class is. */
export interface DataSourceConfig extends Partial<Omit<DataSourceSettings, "directory" | "migrations">> {
  readonly migrations?: string | undefined;
}
