import type { int } from "kingpost";
import type { DataSource } from "kingpost/db";
import type { Message } from "../model/Message.js";
import type { Tables } from "./Tables.js";

const SHOWN = 8;

export interface Revision {
  readonly version: number;
  readonly savedAt: Date;
  /** Empty for the first version. */
  readonly fields: string[];
}

export class RevisionLog {
  constructor(private readonly source: DataSource<Tables>) {}

  async record(edited: Message, saved: Message): Promise<void> {
    const fields = edited.isNew() ? "" : edited.changedFields().join(",");
    const revision = { message_id: saved.id, version: saved.version, saved_at: new Date(), fields };
    await this.source.db.insertInto("revisions").values(revision).execute();
  }

  async latest(messageId: int): Promise<Revision[]> {
    const revisions = this.source.db.selectFrom("revisions").selectAll().where("message_id", "=", messageId);
    const rows = await revisions.orderBy("version", "desc").limit(SHOWN).execute();
    return rows.map(({ version, saved_at, fields }) => ({
      version,
      savedAt: saved_at,
      fields: fields ? fields.split(",") : [],
    }));
  }
}
