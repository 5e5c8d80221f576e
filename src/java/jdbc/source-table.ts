import type { Dialect } from "../../db/address.js";
import { codeOf } from "../../db/sql-text.js";
import type { Connection } from "./connection.js";
import { SQLException } from "./exceptions.js";
import type { PreparedStatement } from "./prepared-statement.js";
import type { ResultSet } from "./result-set.js";

/** By the names of columns. */
export type Values = ReadonlyMap<string, unknown>;

const ALL_GENERATED_KEYS: readonly string[] = [];

/** No bracket may come before the FROM, which could else be that of a subquery. */
const FROM_ONE_TABLE = /^[^(]*?\bfrom\s+([\w$.']+)(?:\s+(?:as\s+)?\w+)?\s*(?:$|;|\b(?:where|order|limit|for)\b)/di;

/** The table that a query read, through which an updatable result set writes. */
export class SourceTable {
  private constructor(
    private readonly connection: Connection,
    private readonly name: string,
    readonly keyColumns: readonly string[],
  ) {}

  static async of(query: string, connection: Connection): Promise<SourceTable> {
    const code = codeOf(query, connection.dialect);
    const span = /\b(union|intersect|except)\b/i.test(code) ? undefined : FROM_ONE_TABLE.exec(code)?.indices?.[1];
    if (!span) throw new SQLException("A result set can be updated only if it was read from one table.", "24000");
    const name = query.slice(...span);
    const [sql, ...values] = keyQuery(name, connection.dialect);
    const found = await prepared(connection, sql, values).executeQuery();
    const keyColumns: string[] = [];
    while (found.next()) keyColumns.push(String(found.getString("column_name")));
    if (keyColumns.length === 0)
      throw new SQLException(`The table ${name} has no primary key to update it by.`, "24000");
    return new SourceTable(connection, name, keyColumns);
  }

  read(columns: readonly string[], key: Values): Promise<ResultSet> {
    const sql = `SELECT ${this.#list(columns)} FROM ${this.name} WHERE ${this.#equations(key, " AND ")}`;
    return prepared(this.connection, sql, key.values()).executeQuery();
  }

  /** Gives the row's key afterwards. */
  async update(key: Values, values: Values): Promise<Values> {
    const sql = `UPDATE ${this.name} SET ${this.#equations(values, ", ")} WHERE ${this.#equations(key, " AND ")}`;
    await prepared(this.connection, sql, [...values.values(), ...key.values()]).executeUpdate();
    return new Map(Array.from(key, ([column, old]) => [column, values.get(column) ?? old]));
  }

  /** Gives the new row's key. */
  async insert(values: Values): Promise<Values> {
    const marks = Array.from(values, () => "?").join(", ");
    const sql = `INSERT INTO ${this.name} (${this.#list([...values.keys()])}) VALUES (${marks})`;
    const statement = prepared(this.connection, sql, values.values());
    await statement.executeUpdate();
    const generated = statement.getGeneratedKeys();
    generated.next();
    const made = (column: string): unknown => generated.getObject(this.connection.dialect === "postgres" ? column : 1);
    return new Map(this.keyColumns.map((column) => [column, values.get(column) ?? made(column)]));
  }

  async delete(key: Values): Promise<void> {
    const sql = `DELETE FROM ${this.name} WHERE ${this.#equations(key, " AND ")}`;
    await prepared(this.connection, sql, key.values()).executeUpdate();
  }

  #list(columns: readonly string[]): string {
    const quote = this.connection.dialect === "postgres" ? '"' : "`";
    return columns.map((column) => quote + column.replaceAll(quote, quote + quote) + quote).join(", ");
  }

  #equations(values: Values, separator: string): string {
    return Array.from(values.keys(), (column) => `${this.#list([column])} = ?`).join(separator);
  }
}

function keyQuery(table: string, dialect: Dialect): [sql: string, ...values: string[]] {
  if (dialect === "mysql") return [`SHOW KEYS FROM ${table} WHERE Key_name = 'PRIMARY'`];
  if (dialect === "sqlite") {
    return ["SELECT name AS column_name FROM pragma_table_info(?) WHERE pk > 0", table.replace(/["`[\]]/g, "")];
  }
  const sql = `SELECT attname AS column_name FROM pg_index JOIN pg_attribute ON attrelid = indrelid AND attnum = ANY (indkey)
    WHERE indisprimary AND indrelid = ?::regclass`;
  return [sql, table];
}

function prepared(connection: Connection, sql: string, values: Iterable<unknown>): PreparedStatement {
  const statement = connection.prepareStatement(sql, ALL_GENERATED_KEYS);
  for (const [index, value] of [...values].entries()) statement.setObject(index + 1, value);
  return statement;
}
