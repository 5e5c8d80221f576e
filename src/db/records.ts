import type { Kysely, Selectable } from "kysely";
import type { Dialect } from "./address.js";
import { GhostUpdateError } from "./errors.js";
import type { AnySchema } from "./migrations.js";

/** A row's key columns, and the `version` that it had when it was read. */
export type Versioned<Table> = Partial<Selectable<Table>> & { readonly version: number };

export async function insertRow(
  db: Kysely<AnySchema>,
  dialect: Dialect,
  table: string,
  values: object,
  key: string,
): Promise<number> {
  const insert = db.insertInto(table).values({ ...values });
  if (dialect === "mysql") return Number((await insert.executeTakeFirstOrThrow()).insertId);
  return Number((await insert.returning(key).executeTakeFirstOrThrow())[key]);
}

/** One statement compares and writes, so of any number of rivals exactly one matches the row. */
export async function updateVersionedRow(
  db: Kysely<AnySchema>,
  table: string,
  read: { readonly version: number },
  changes: object,
): Promise<number> {
  const conditions = Object.entries(read);
  if (conditions.length < 2 || !Number.isInteger(read.version) || conditions.some(([, value]) => value === undefined)) {
    throw new TypeError(`A versioned update of "${table}" needs the row's key and its version, as in { id, version }.`);
  }
  const version = read.version + 1;
  const { numUpdatedRows } = await db
    .updateTable(table)
    .set({ ...changes, version })
    .where((where) => where.and({ ...read }))
    .executeTakeFirstOrThrow();
  if (numUpdatedRows === 0n) throw new GhostUpdateError(`A row of "${table}" was changed or deleted by someone else.`);
  return version;
}
