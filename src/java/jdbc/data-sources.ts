import type { DataSource as Pool } from "../../db/data-source.js";
import { dataSourcesOf } from "../../db/data-sources.js";
import type { MaybeAsync } from "../../values/maybe-async.js";
import { runningApplication } from "../lang/class-path.js";
import { NameNotFoundException } from "../lang/exceptions.js";
import { cast } from "../language/casts.js";
import { JavaInterface } from "../language/classes.js";
import type { Properties } from "../util/properties.js";
import { Connection } from "./connection.js";
import { overJdbc, SQLException } from "./exceptions.js";

export const DriverManager = {
  getConnection(
    url: string,
    userOrProperties?: string | Properties | null,
    password?: string | null,
  ): Promise<Connection> {
    const properties = typeof userOrProperties === "object" ? userOrProperties : null;
    const user = typeof userOrProperties === "string" ? userOrProperties : properties?.getProperty("user");
    const account = { user: user ?? undefined, password: password ?? properties?.getProperty("password") ?? undefined };
    return overJdbc(async () => {
      if (url === null) throw new SQLException("The url cannot be null", "08001");
      return Connection.from(await dataSourcesOf(runningApplication()).forUrl(url, account));
    });
  },
};

/** `javax.sql.DataSource` */
export abstract class DataSource extends JavaInterface {
  abstract getConnection(): MaybeAsync<Connection>;
}

class PooledDataSource extends DataSource {
  constructor(private readonly pool: Pool) {
    super();
  }

  getConnection(): Promise<Connection> {
    return Connection.from(this.pool);
  }
}

/** A cast to `DataSource`, which also adapts one of `kingpost/db`. */
export function asDataSource(value: unknown): DataSource {
  const isPool = typeof (value as Partial<Pool> | null)?.connect === "function" && !(value instanceof DataSource);
  return isPool ? new PooledDataSource(value as Pool) : cast(value, DataSource);
}

/** The pool of commons-dbcp. Its size and timing settings have no effect. */
export class BasicDataSource extends DataSource {
  driverClassName: string | null = null;
  url = "";
  username: string | null = null;
  password: string | null = null;

  getConnection(): Promise<Connection> {
    return DriverManager.getConnection(this.url, this.username, this.password);
  }
}

const FOLDER = /^java:(comp\/?(env\/?(jdbc\/?)?)?)?$/;

/** JNDI, as far as it leads to the application's data sources. */
export class InitialContext {
  #folder = "";

  lookup(name: string): unknown {
    const path = (name.startsWith("java:") ? name : this.#folder + name).replace(/^java:\//, "java:");
    if (FOLDER.test(path)) {
      const context = new InitialContext();
      context.#folder = path.replace(/(?<![:/])$/, "/");
      return context;
    }
    const sources = dataSourcesOf(runningApplication());
    const pool = sources.find(path.replace(/^java:(comp\/env\/)?/, ""));
    if (pool) return new PooledDataSource(pool);
    const known = sources.names().join(", ") || "none";
    throw new NameNotFoundException(`Name [${name}] is not bound. The application's data sources are: ${known}.`);
  }

  close(): void {}
}
