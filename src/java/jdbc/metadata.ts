import type { Dialect } from "../../db/address.js";
import type { Column, ColumnType } from "../../db/driver.js";
import type { int } from "../../values/java-types.js";
import { SQLException } from "./exceptions.js";
import { Types } from "./types.js";

const CLASS_NAMES: Readonly<Record<ColumnType, string>> = {
  BOOLEAN: "java.lang.Boolean",
  SMALLINT: "java.lang.Integer",
  INTEGER: "java.lang.Integer",
  BIGINT: "java.lang.Long",
  REAL: "java.lang.Float",
  DOUBLE: "java.lang.Double",
  DECIMAL: "java.math.BigDecimal",
  VARCHAR: "java.lang.String",
  BLOB: "[B",
  DATE: "java.sql.Date",
  TIME: "java.sql.Time",
  TIMESTAMP: "java.sql.Timestamp",
  OTHER: "java.lang.Object",
};

export function columnAt(columns: readonly Column[], position: int): Column {
  const column = columns[position - 1];
  if (column) return column;
  throw new SQLException(`There is no column ${position}: the result has columns 1 to ${columns.length}.`, "07009");
}

export class ResultSetMetaData {
  constructor(private readonly columns: readonly Column[]) {}

  getColumnCount(): int {
    return this.columns.length;
  }

  getColumnLabel(position: int): string {
    return columnAt(this.columns, position).name;
  }

  getColumnName(position: int): string {
    return this.getColumnLabel(position);
  }

  getColumnType(position: int): int {
    return Types[columnAt(this.columns, position).type];
  }

  getColumnTypeName(position: int): string {
    return columnAt(this.columns, position).typeName.replace(/\s*\(.*/, "");
  }

  getColumnClassName(position: int): string {
    return CLASS_NAMES[columnAt(this.columns, position).type];
  }

  getTableName(position: int): string {
    return columnAt(this.columns, position).table;
  }
}

const PRODUCTS: Readonly<Record<Dialect, string>> = { sqlite: "SQLite", postgres: "PostgreSQL", mysql: "MySQL" };

export class DatabaseMetaData {
  constructor(
    private readonly dialect: Dialect,
    private readonly url: string,
  ) {}

  getDatabaseProductName(): string {
    return PRODUCTS[this.dialect];
  }

  getDriverName(): string {
    return "Kingpost";
  }

  getURL(): string {
    return this.url;
  }
}
