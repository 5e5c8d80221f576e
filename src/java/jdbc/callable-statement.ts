import type { Column, Rows, StatementResult } from "../../db/driver.js";
import { codeOf } from "../../db/sql-text.js";
import type { int } from "../../values/java-types.js";
import type { Connection } from "./connection.js";
import { SQLException } from "./exceptions.js";
import { PreparedStatement } from "./prepared-statement.js";
import { ResultSet } from "./result-set.js";
import type { Call, KeysWanted } from "./statement.js";

const ESCAPE = /^\s*\{\s*(\?\s*=\s*)?call\s+(.*?)\s*\}\s*$/is;
const NO_OUTPUT: Column = { name: "", type: "OTHER", typeName: "", table: "" };

/** Takes `{call name(?)}`, `{? = call name(?)}` or plain SQL. */
export class CallableStatement extends PreparedStatement {
  readonly #sql: string;
  /** The first parameter is then the result, and has no placeholder in `#sql`. */
  readonly #hasResult: boolean;
  /** PostgreSQL's driver takes the name in braces for that of a function, whose outputs are no arguments. */
  readonly #isFunction: boolean;
  readonly #registered = new Set<int>();
  #outputs: ResultSet | null = null;

  constructor(connection: Connection, sql: string) {
    super(connection, sql);
    const [, result, call] = ESCAPE.exec(sql) ?? [];
    const isPostgres = connection.dialect === "postgres";
    const verb = isPostgres ? "SELECT * FROM" : result ? "SELECT" : "CALL";
    this.#sql = call === undefined ? sql : `${verb} ${call.includes("(") ? call : `${call}()`}`;
    this.#hasResult = result !== undefined;
    this.#isFunction = call !== undefined && verb !== "CALL";
  }

  registerOutParameter(position: int): void {
    if (position < 1 || position > this.#placeholders().length + Number(this.#hasResult)) {
      throw new SQLException(`There is no parameter ${position}.`, "07009");
    }
    this.#registered.add(position);
  }

  /** One row, in which each output stands at its parameter's position. */
  outputs(): ResultSet {
    if (this.#outputs) return this.#outputs;
    throw new SQLException("Register an output parameter and execute the statement before reading it.", "HY010");
  }

  protected override callFor(sql: string | undefined, keys?: KeysWanted): Call {
    if (sql !== undefined) return super.callFor(sql, keys);
    const inputs: int[] = [];
    let [text, end] = ["", 0];
    for (const [index, offset] of this.#placeholders().entries()) {
      const position = index + 1 + Number(this.#hasResult);
      const argument = this.#argumentAt(position);
      if (argument === "?") inputs.push(position);
      text += this.#sql.slice(end, offset);
      text = argument === "" ? text.replace(/,\s*$/, "") : text + argument;
      end = offset + 1;
      // An argument that was left out at the start leaves its comma behind.
      if (argument === "" && /\(\s*$/.test(text)) end += /^\s*,/.exec(this.#sql.slice(end))?.[0].length ?? 0;
    }
    return this.bind(text + this.#sql.slice(end), inputs);
  }

  protected override async send(call: Call): Promise<StatementResult> {
    const positions = [...this.#registered].sort((one, other) => one - other);
    if (positions.length === 0) return super.send(call);
    if (!this.#usesVariables()) {
      const result = await super.send(call);
      this.#keep(positions, result);
      return { ...result, columns: [], rows: [] };
    }
    for (const position of positions) {
      const assignment = `SET ${variableAt(position)} = `;
      await super.send(this.isSet(position) ? this.bind(`${assignment}?`, [position]) : { sql: `${assignment}NULL` });
    }
    const result = await super.send(call);
    this.#keep(positions, await super.send({ sql: `SELECT ${positions.map(variableAt).join(", ")}` }));
    return result;
  }

  #placeholders(): int[] {
    return Array.from(codeOf(this.#sql, this.getConnection().dialect).matchAll(/\?/g), ({ index }) => index);
  }

  /** A MySQL procedure writes its outputs into variables of the session. */
  #usesVariables(): boolean {
    return this.getConnection().dialect === "mysql" && !this.#isFunction;
  }

  #argumentAt(position: int): string {
    if (!this.#registered.has(position)) return "?";
    if (this.#usesVariables()) return variableAt(position);
    if (this.isSet(position)) return "?";
    return this.#isFunction ? "" : "NULL";
  }

  #keep(positions: readonly int[], { columns, rows: [row] }: Rows): void {
    const sources = Array.from({ length: Math.max(...positions) }, (_, index) => positions.indexOf(index + 1));
    const values = sources.map((source) => row?.[source] ?? null);
    this.#outputs = new ResultSet(
      { columns: sources.map((source) => columns[source] ?? NO_OUTPUT), rows: [values] },
      this,
    );
    this.#outputs.next();
  }
}

function variableAt(position: int): string {
  return `@kingpost_output_${position}`;
}
