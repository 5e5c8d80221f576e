import { connect, type Socket } from "node:net";
import type { Connection, FieldPacket, ResultSetHeader } from "mysql2/promise";
import type { Address } from "../address.js";
import { timestampText } from "../column-values.js";
import {
  type Column,
  type ColumnType,
  type Driver,
  type Isolation,
  keyRows,
  type Link,
  type Statement,
  type StatementResult,
  type StoredValue,
} from "../driver.js";
import { DatabaseError, SqlState } from "../errors.js";
import { cannotConnect, connectionLost, loadPackage, tlsOptions } from "./connecting.js";

type TypeNames = readonly [typeName: string, type: ColumnType];

/** By the protocol's type code. All others are text or bytes. */
const TYPES = new Map<number | undefined, TypeNames>([
  [1, ["TINYINT", "SMALLINT"]],
  [2, ["SMALLINT", "SMALLINT"]],
  [3, ["INT", "INTEGER"]],
  [4, ["FLOAT", "REAL"]],
  [5, ["DOUBLE", "DOUBLE"]],
  [7, ["TIMESTAMP", "TIMESTAMP"]],
  [8, ["BIGINT", "BIGINT"]],
  [9, ["MEDIUMINT", "INTEGER"]],
  [10, ["DATE", "DATE"]],
  [11, ["TIME", "TIME"]],
  [12, ["DATETIME", "TIMESTAMP"]],
  [13, ["YEAR", "SMALLINT"]],
  [16, ["BIT", "BIGINT"]],
  [245, ["JSON", "OTHER"]],
  [246, ["DECIMAL", "DECIMAL"]],
]);
const BINARY_CHARSET = 63;
const INTEGERS = new Set<ColumnType>(["BOOLEAN", "SMALLINT", "INTEGER", "BIGINT"]);
const DEADLOCK = 1213;
/** The server is shutting down, or has killed the connection. */
const FAREWELLS = new Set([1053, 1927, 4031]);

export function createMysqlDriver(address: Address, timeout: number): Driver {
  return {
    async open() {
      const { default: mysql } = await loadPackage("mysql2", () => import("mysql2/promise"));
      const { host, port, database, user, password } = address;
      const socket = connect(host.startsWith("/") ? { path: host } : { host, port, noDelay: true, keepAlive: true });
      try {
        const tls = tlsOptions(address);
        const connection = await mysql.createConnection({
          ...{ host, database, user, password },
          stream: socket,
          ssl: tls && { ...tls, verifyIdentity: tls.rejectUnauthorized },
          connectTimeout: timeout,
          charset: "utf8mb4",
          flags: ["-LOCAL_FILES"],
          rowsAsArray: true,
          dateStrings: true,
          jsonStrings: true,
          supportBigNumbers: true,
          bigNumberStrings: true,
          // The server limits the prepared statements of all its connections together.
          maxPreparedStatements: 100,
        });
        const link = new MysqlLink(connection, socket, address);
        await connection.query("SET time_zone = '+00:00'");
        return link;
      } catch (error) {
        socket.destroy();
        throw cannotConnect(address, error);
      }
    },
  };
}

class MysqlLink implements Link {
  #failed = false;
  #transaction: "none" | "open" | "undone" = "none";

  constructor(
    private readonly connection: Connection,
    private readonly socket: Socket,
    private readonly address: Address,
  ) {
    connection.on("error", () => {
      this.#failed = true;
    });
  }

  get usable(): boolean {
    return !this.#failed && this.socket.readyState === "open";
  }

  async run({ sql, parameters, generatedKeys }: Statement): Promise<StatementResult> {
    const values = parameters.map((value) => (value instanceof Date ? timestampText(value) : value));
    const [result, fields] = await this.#query(sql, values);
    if (Array.isArray(result)) return toResultSet(result, fields);
    const { affectedRows, insertId } = result as ResultSetHeader;
    const first = BigInt(insertId);
    const keys =
      generatedKeys && first > 0n ? Array.from({ length: affectedRows }, (_, row) => first + BigInt(row)) : [];
    return {
      columns: [],
      rows: [],
      updateCount: affectedRows,
      generatedKeys: generatedKeys ? keyRows(keys, generatedKeys) : null,
    };
  }

  async begin(isolation: Isolation | undefined): Promise<void> {
    if (isolation !== undefined) await this.#query(`SET TRANSACTION ISOLATION LEVEL ${isolation}`);
    await this.#query("BEGIN");
    this.#transaction = "open";
  }

  async commit(): Promise<void> {
    await this.#query("COMMIT");
    this.#transaction = "none";
  }

  async rollback(): Promise<void> {
    this.#transaction = "none";
    await this.#query("ROLLBACK");
  }

  setIdle(idle: boolean): void {
    if (idle) this.socket.unref();
    else this.socket.ref();
  }

  async close(): Promise<void> {
    this.#failed = true;
    // Says goodbye, but does not wait for the answer of a server that may be gone.
    this.connection.end().catch(() => undefined);
    this.socket.destroy();
  }

  async #query(sql: string, values: StoredValue[] = []): Promise<[unknown, unknown]> {
    // After a deadlock the server is back to committing each statement alone.
    if (this.#transaction === "undone") {
      throw new DatabaseError("The transaction was rolled back after a deadlock.", { sqlState: SqlState.rolledBack });
    }
    try {
      // Parameters travel apart from the statement; `query` would splice them into its text.
      return await (values.length > 0 ? this.connection.execute(sql, values) : this.connection.query(sql));
    } catch (cause) {
      const { message, sqlState, errno = 0 } = cause as Error & { sqlState?: string; errno?: number };
      if (errno === DEADLOCK && this.#transaction === "open") this.#transaction = "undone";
      if (sqlState && !FAREWELLS.has(errno)) throw new DatabaseError(message, { sqlState, vendorCode: errno, cause });
      this.#failed = true;
      throw connectionLost(this.address, cause);
    }
  }
}

function toResultSet(result: unknown[], fields: unknown): StatementResult {
  const described = fields as FieldPacket[] | FieldPacket[][];
  // A stored procedure answers with a list of results.
  if (Array.isArray(described[0])) return toResultSet(result[0] as unknown[], described[0]);
  const columns = (described as FieldPacket[]).map(toColumn);
  const integers = columns.map(({ type }) => INTEGERS.has(type));
  const rows = (result as StoredValue[][]).map((row) =>
    row.map((value, at) => (integers[at] ? toInteger(value) : value)),
  );
  return { columns, rows, updateCount: 0, generatedKeys: null };
}

function toInteger(value: StoredValue): bigint | null {
  if (value === null) return null;
  return BigInt(Buffer.isBuffer(value) ? `0x${value.toString("hex")}` : value);
}

function toColumn({ name, orgTable, columnType, columnLength, characterSet }: FieldPacket): Column {
  const other: TypeNames = characterSet === BINARY_CHARSET ? ["BLOB", "BLOB"] : ["VARCHAR", "VARCHAR"];
  const [typeName, type] = TYPES.get(columnType) ?? other;
  const isFlag = columnLength === 1 && (typeName === "TINYINT" || typeName === "BIT");
  return { name, type: isFlag ? "BOOLEAN" : type, typeName, table: orgTable };
}
