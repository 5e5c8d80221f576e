import type { Migrations } from "kingpost/db";
import { SAMPLES } from "./Samples.js";

export const Schema: Migrations = {
  "1-messages": (db, types) =>
    db.schema
      .createTable("messages")
      .addColumn("id", types.generatedKey)
      .addColumn("version", "integer", (column) => column.notNull())
      .addColumn("code", "varchar(24)", (column) => column.notNull().unique())
      .addColumn("subject", "varchar(120)", (column) => column.notNull())
      .addColumn("body", "text", (column) => column.notNull())
      .addColumn("channel", "varchar(12)", (column) => column.notNull())
      .addColumn("status", "varchar(12)", (column) => column.notNull())
      .addColumn("valid_from", "date", (column) => column.notNull())
      .addColumn("valid_to", "date")
      .execute(),

  "2-revisions": (db, types) =>
    db.schema
      .createTable("revisions")
      .addColumn("message_id", "integer", (column) => column.notNull())
      .addColumn("version", "integer", (column) => column.notNull())
      .addColumn("saved_at", types.timestamp, (column) => column.notNull())
      .addColumn("fields", "varchar(200)", (column) => column.notNull())
      .addPrimaryKeyConstraint("revisions_key", ["message_id", "version"])
      .addForeignKeyConstraint("revisions_message", ["message_id"], "messages", ["id"])
      .execute(),

  "3-samples": async (db) => {
    await db.insertInto("messages").values(SAMPLES).execute();
    const messages = await db.selectFrom("messages").select(["id", "valid_from"]).execute();
    const revisions = messages.map(({ id, valid_from }) => ({
      message_id: id,
      version: 1,
      saved_at: valid_from,
      fields: "",
    }));
    await db.insertInto("revisions").values(revisions).execute();
  },
};
