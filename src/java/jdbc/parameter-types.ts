import type { Dialect } from "../../db/address.js";
import { codeOf } from "../../db/sql-text.js";
import { BigDecimal } from "../../values/big-decimal.js";
import { JavaDouble, JavaFloat } from "../../values/floating-point.js";
import { SqlDate, Time } from "../dates/sql-dates.js";

/** The code on either side of a placeholder. */
interface Place {
  readonly before: string;
  readonly after: string;
}

/** Enough to see the operator or the call that a placeholder belongs to. */
const VIEW = 200;

/**
 * JDBC drivers send each value with its type, where Node's leave the database to guess. This writes the type into the
 * statement wherever the guess could differ. Elsewhere the guess is kept, as it suits SQL written for a laxer database.
 */
export function withParameterTypes(sql: string, values: readonly unknown[], dialect: Dialect): string {
  if (dialect === "mysql" || values.length === 0) return sql;
  if (dialect === "sqlite" && !values.some((value) => value instanceof JavaDouble)) return sql;
  const code = codeOf(sql, dialect);
  let count = 0;
  return sql.replace(/\?[?\d]?/g, (marks, offset: number) => {
    if (marks !== "?" || code[offset] !== "?") return marks;
    const value = values[count++];
    // Unlike a cast, the sum does not change how the value compares with a column.
    if (dialect === "sqlite") return value instanceof JavaDouble ? "(? + 0.0)" : marks;
    const place = {
      before: code.slice(Math.max(0, offset - VIEW), offset),
      after: code.slice(offset + 1, offset + VIEW),
    };
    const type = postgresTypeAt(place, value);
    return type === undefined ? marks : `(?::${type})`;
  });
}

function postgresTypeAt(place: Place, value: unknown): string | undefined {
  // As a double, a float would no longer equal what a `real` column holds.
  if (value instanceof JavaFloat) return isInArithmetic(place) || takesAnyType(place) ? "float4" : undefined;
  if (value instanceof JavaDouble) return "float8";
  if (value instanceof BigDecimal) return "numeric";
  if (takesAnyType(place)) return postgresTypeOf(value) ?? "text";
  return isInArithmetic(place) ? postgresTypeOf(value) : undefined;
}

function postgresTypeOf(value: unknown): string | undefined {
  if (typeof value === "number") return Number.isInteger(value) && Math.abs(value) < 2 ** 31 ? "int4" : "float8";
  if (typeof value === "bigint") return "int8";
  if (typeof value === "boolean") return "bool";
  if (value instanceof SqlDate) return "date";
  if (value instanceof Time) return "time";
  return value instanceof Date ? "timestamp" : undefined;
}

function takesAnyType({ before, after }: Place): boolean {
  if (/^\s*is\s+(not\s+)?null\b/i.test(after)) return true;
  return /^\s*[,)]/.test(after) && /\bconcat(_ws)?\s*\((([^()]|\([^()]*\))*,)?\s*$/i.test(before);
}

function isInArithmetic({ before, after }: Place): boolean {
  return /[-+*/%]\s*$/.test(before) || /^\s*[-+*/%]/.test(after);
}
