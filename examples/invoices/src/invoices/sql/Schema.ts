import type { Migrations } from "kingpost/db";
import { insertSamples } from "./samples.js";

/** SQLite is exact up to 15 digits. */
const MONEY = "decimal(15, 2)";

const required = <Column>(column: { notNull(): Column }): Column => column.notNull();

/**
 * A database of any release opens in all later ones: add steps at the end, and never change or rename one.
 * Each changes one thing, because MySQL cannot undo half a step.
 */
export const Schema: Migrations = {
  "001-users": (db, { generatedKey, unicodeTable }) =>
    db.schema
      .createTable("users")
      .addColumn("id", generatedKey)
      .addColumn("username", "varchar(100)", (column) => column.notNull().unique())
      .addColumn("display_name", "varchar(100)", required)
      .addColumn("password_hash", "varchar(255)", required)
      .modifyEnd(unicodeTable)
      .execute(),

  "002-customers": (db, { generatedKey, unicodeTable }) =>
    db.schema
      .createTable("customers")
      .addColumn("id", generatedKey)
      .addColumn("version", "integer", required)
      .addColumn("name", "varchar(100)", required)
      .addColumn("name_key", "varchar(300)", required)
      .addColumn("email", "varchar(254)", required)
      .addColumn("address", "text", required)
      .addColumn("terms", "varchar(20)", required)
      .addColumn("active", "boolean", required)
      .modifyEnd(unicodeTable)
      .execute(),

  "003-invoices": (db, { unicodeTable }) =>
    db.schema
      .createTable("invoices")
      .addColumn("number", "integer", (column) => column.notNull().primaryKey())
      .addColumn("version", "integer", required)
      .addColumn("customer_id", "integer", required)
      .addColumn("issued_on", "date", required)
      .addColumn("terms", "varchar(20)", required)
      .addColumn("tax_percent", "decimal(5, 2)", required)
      .addColumn("paid", MONEY, required)
      .addColumn("note", "text", required)
      .addColumn("total", MONEY, required)
      .addColumn("due_on", "date", required)
      .addForeignKeyConstraint("invoices_customer", ["customer_id"], "customers", ["id"])
      .modifyEnd(unicodeTable)
      .execute(),

  "004-invoice-lines": (db, { unicodeTable }) =>
    db.schema
      .createTable("invoice_lines")
      .addColumn("invoice_number", "integer", required)
      .addColumn("line_number", "integer", required)
      .addColumn("description", "varchar(200)", required)
      .addColumn("quantity", "decimal(15, 2)", required)
      .addColumn("unit_price", MONEY, required)
      .addPrimaryKeyConstraint("invoice_lines_key", ["invoice_number", "line_number"])
      .addForeignKeyConstraint("invoice_lines_invoice", ["invoice_number"], "invoices", ["number"])
      .modifyEnd(unicodeTable)
      .execute(),

  "005-counters": (db) =>
    db.schema
      .createTable("counters")
      .addColumn("name", "varchar(40)", (column) => column.notNull().primaryKey())
      .addColumn("last_used", "integer", required)
      .execute(),

  "006-invoice-counter": (db) => db.insertInto("counters").values({ name: "invoice", last_used: 1000 }).execute(),

  "007-samples": insertSamples,
};
