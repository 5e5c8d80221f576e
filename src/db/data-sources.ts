import { type Environment, environmentOf } from "../app/environment.js";
import { didYouMean } from "../diagnostics/nearest-name.js";
import type { ServletContext } from "../http/servlet-context.js";
import type { DataSource } from "./data-source.js";
import { DatabaseError, SqlState } from "./errors.js";
import type { AnySchema } from "./migrations.js";
import { defaultAmong } from "./names.js";
import { type DataSourceSettings, DEFAULT_DATA_SOURCE } from "./settings.js";

const JNDI_PREFIX = /^java:(\/?comp\/env)?\/?/;
const JDBC_URL_VARIABLE = "KINGPOST_JDBC_URL";

/** The data sources of one application. They close with it. */
export class DataSources {
  /** One that cannot be used holds the reason, for whoever asks for it. */
  readonly #named = new Map<string, DataSource | DatabaseError>();
  readonly #byUrl = new Map<string, Promise<DataSource>>();

  constructor(private readonly environment: Environment) {
    environment.onClose(async () => {
      const named = [...this.#named.values()].filter((source) => !(source instanceof DatabaseError)) as DataSource[];
      const byUrl = await Promise.allSettled(this.#byUrl.values());
      const opened = [...named, ...byUrl.flatMap((result) => (result.status === "fulfilled" ? result.value : []))];
      await Promise.all(opened.map((source) => source.close()));
    });
  }

  async open(name: string, settings: DataSourceSettings): Promise<DataSource> {
    const source = await this.#create(settings);
    this.#named.set(name, source);
    return source;
  }

  markUnusable(name: string, reason: string): void {
    this.#named.set(name, new DatabaseError(reason, { sqlState: SqlState.cannotConnect }));
  }

  names(): string[] {
    return [...this.#named.keys()];
  }

  find(name: string): DataSource | null {
    const meant = name === DEFAULT_DATA_SOURCE ? defaultAmong(this.names()) : name.replace(JNDI_PREFIX, "");
    const source = this.#named.get(name) ?? this.#named.get(meant ?? name) ?? null;
    if (source instanceof DatabaseError) throw source;
    return source;
  }

  /** For `DriverManager`, whose callers expect no limit on their connections. */
  forUrl(url: string, { user, password }: Pick<DataSourceSettings, "user" | "password"> = {}): Promise<DataSource> {
    const replacement = process.env[JDBC_URL_VARIABLE];
    const settings = replacement ? { url: replacement } : { url, user, password };
    const key = JSON.stringify(settings);
    const source = this.#byUrl.get(key) ?? this.#create({ ...settings, maxConnections: Number.POSITIVE_INFINITY });
    this.#byUrl.set(key, source);
    return source;
  }

  /** Every migrated application imports this module, and many have no database that needs the query builder. */
  async #create(settings: DataSourceSettings): Promise<DataSource> {
    const { DataSource } = await import("./data-source.js");
    return new DataSource({ directory: this.environment.root, ...settings });
  }
}

const registries = new WeakMap<ServletContext, DataSources>();

export function dataSourcesOf(environment: Environment): DataSources {
  const sources = registries.get(environment.context) ?? new DataSources(environment);
  registries.set(environment.context, sources);
  return sources;
}

/** One of the application's data sources; without a name, the one called "default" or the only one. */
export function dataSourceOf<Schema = AnySchema>(
  context: ServletContext,
  name = DEFAULT_DATA_SOURCE,
): DataSource<Schema> {
  const sources = dataSourcesOf(environmentOf(context));
  const source = sources.find(name);
  if (source) return source as DataSource<Schema>;
  const message = `There is no data source "${name}".${didYouMean(name, sources.names())}`;
  throw new DatabaseError(message, { sqlState: SqlState.cannotConnect });
}
