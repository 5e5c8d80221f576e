import { Socket } from "node:net";
import type { Client, FieldDef, QueryArrayResult } from "pg";
import { asError } from "../../values/exceptions.js";
import type { Address } from "../address.js";
import type {
  Column,
  ColumnType,
  Driver,
  Isolation,
  Link,
  Statement,
  StatementResult,
  StoredValue,
} from "../driver.js";
import { DatabaseError, SqlState } from "../errors.js";
import { codeOf } from "../sql-text.js";
import { cannotConnect, connectionLost, loadPackage, tlsOptions } from "./connecting.js";

type Parse = (text: string) => StoredValue;

/** By the type's OID. What has no parser stays the server's text. */
const TYPES = new Map<number, readonly [typeName: string, type: ColumnType, parse?: Parse]>([
  [16, ["BOOL", "BOOLEAN", (text) => text === "t"]],
  [17, ["BYTEA", "BLOB", (text) => Buffer.from(text.slice(2), "hex")]],
  [19, ["NAME", "VARCHAR"]],
  [20, ["INT8", "BIGINT", BigInt]],
  [21, ["INT2", "SMALLINT", BigInt]],
  [23, ["INT4", "INTEGER", BigInt]],
  [25, ["TEXT", "VARCHAR"]],
  [114, ["JSON", "OTHER"]],
  [700, ["FLOAT4", "REAL", Number]],
  [701, ["FLOAT8", "DOUBLE", Number]],
  [1042, ["BPCHAR", "VARCHAR"]],
  [1043, ["VARCHAR", "VARCHAR"]],
  [1082, ["DATE", "DATE"]],
  [1083, ["TIME", "TIME"]],
  [1114, ["TIMESTAMP", "TIMESTAMP"]],
  [1184, ["TIMESTAMPTZ", "TIMESTAMP"]],
  [1700, ["NUMERIC", "DECIMAL"]],
  [2950, ["UUID", "OTHER"]],
  [3802, ["JSONB", "OTHER"]],
]);

export function createPostgresDriver(address: Address, timeout: number): Driver {
  return {
    async open() {
      const { default: pg } = await loadPackage("pg", () => import("pg"));
      const { host, port, database, user, password } = address;
      let link: PostgresLink | undefined;
      try {
        const client = new pg.Client({
          ...{ host, port, database, user, password },
          ssl: tlsOptions(address),
          connectionTimeoutMillis: timeout,
          keepAlive: true,
          types: { getTypeParser: (oid: number) => TYPES.get(oid)?.[2] ?? String },
        });
        link = new PostgresLink(client, address);
        await client.connect();
        await configure(client, address);
        return link;
      } catch (error) {
        void link?.close();
        throw cannotConnect(address, error);
      }
    },
  };
}

async function configure(client: Client, { options }: Address): Promise<void> {
  await client.query("SET TIME ZONE 'UTC'; SET DateStyle TO ISO");
  const schema = options.get("currentschema");
  if (schema !== undefined) await client.query("SELECT set_config('search_path', $1, false)", [schema]);
}

class PostgresLink implements Link {
  usable = true;

  constructor(
    private readonly client: Client,
    private readonly address: Address,
  ) {
    client.on("error", () => {
      this.usable = false;
    });
  }

  async run({ sql, parameters, generatedKeys }: Statement): Promise<StatementResult> {
    const withKeys = generatedKeys ? returningKeys(sql, generatedKeys) : undefined;
    const values = parameters.map((value) => (value instanceof Date ? value.toISOString() : value));
    const { fields, rows, rowCount, command } = await this.#query(withKeys ?? sql, values);
    const table = { columns: fields.map(toColumn), rows };
    const updateCount = /^(INSERT|UPDATE|DELETE|MERGE)$/.test(command) ? (rowCount ?? 0) : 0;
    if (withKeys !== undefined) return { columns: [], rows: [], updateCount, generatedKeys: table };
    return { ...table, updateCount, generatedKeys: null };
  }

  async begin(isolation: Isolation | undefined): Promise<void> {
    await this.#query(isolation === undefined ? "BEGIN" : `BEGIN ISOLATION LEVEL ${isolation}`);
  }

  async commit(): Promise<void> {
    const { command } = await this.#query("COMMIT");
    if (command !== "ROLLBACK") return;
    const message = "The transaction was rolled back, because one of its statements had failed.";
    throw new DatabaseError(message, { sqlState: SqlState.rolledBack });
  }

  async rollback(): Promise<void> {
    await this.#query("ROLLBACK");
  }

  setIdle(idle: boolean): void {
    const { stream } = this.client.connection;
    if (!(stream instanceof Socket)) return;
    if (idle) stream.unref();
    else stream.ref();
  }

  async close(): Promise<void> {
    this.usable = false;
    // Says goodbye, but does not wait for the answer of a server that may be gone.
    this.client.end().catch(() => undefined);
    this.client.connection.stream.destroy();
  }

  async #query(text: string, values: unknown[] = []): Promise<QueryArrayResult<StoredValue[]>> {
    try {
      // Without parameters the text may hold several statements, each with a result.
      const results = await this.client.query<StoredValue[]>({ text, values, rowMode: "array" });
      return Array.isArray(results) ? results.at(-1) : results;
    } catch (cause) {
      const sqlState = stateOf(cause);
      if (sqlState !== undefined) throw new DatabaseError(asError(cause).message, { sqlState, cause });
      this.usable = false;
      throw connectionLost(this.address, cause);
    }
  }
}

/** Nothing if the connection failed rather than the statement. Class 57P is a server that is going down. */
function stateOf(error: unknown): string | undefined {
  if (!(error instanceof Error && "severity" in error && "code" in error)) return undefined;
  return String(error.code).startsWith("57P") ? undefined : String(error.code);
}

function returningKeys(sql: string, wanted: true | readonly string[]): string | undefined {
  const code = codeOf(sql, "postgres");
  if (!/^\s*INSERT\b/i.test(code) || /\bRETURNING\b/i.test(code)) return undefined;
  const names = wanted === true || wanted.length === 0 ? "*" : wanted.map(quoted).join(", ");
  return `${sql.slice(0, code.replace(/[\s;]+$/, "").length)} RETURNING ${names}`;
}

function quoted(name: string): string {
  return `"${name.replaceAll('"', '""')}"`;
}

function toColumn({ name, dataTypeID }: FieldDef): Column {
  const [typeName, type] = TYPES.get(dataTypeID) ?? ["", "OTHER"];
  return { name, type, typeName, table: "" };
}
