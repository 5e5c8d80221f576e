import type { int } from "kingpost";
import { DatabaseError, type DataSource, type Selectable, sql } from "kingpost/db";
import type { Criteria } from "../model/Criteria.js";
import { Message } from "../model/Message.js";
import type { ResultPage } from "../model/ResultPage.js";
import { refusal } from "./refusal.js";
import type { Tables } from "./Tables.js";

export class MessageStore {
  pageSize: int = 10;

  constructor(private readonly source: DataSource<Tables>) {}

  /** A page beyond either end is the page at that end. */
  async find(criteria: Criteria | null, page: int): Promise<ResultPage> {
    let matching = this.source.db.selectFrom("messages");
    if (criteria?.channel) matching = matching.where("channel", "=", criteria.channel);
    if (criteria?.status) matching = matching.where("status", "=", criteria.status);
    if (criteria?.text.trim()) {
      const pattern = `%${criteria.text.trim().replace(/[!%_]/g, "!$&")}%`;
      const columns = ["code", "subject", "body"];
      const tests = columns.map((column) => sql<boolean>`lower(${sql.ref(column)}) like lower(${pattern}) escape '!'`);
      matching = matching.where(({ or }) => or(tests));
    }

    const { count } = await matching.select(({ fn }) => fn.countAll().as("count")).executeTakeFirstOrThrow();
    const [total, size] = [Number(count), this.pageSize];
    const number = Math.max(1, Math.min(page, Math.ceil(total / size)));
    const rows = await matching
      .selectAll()
      .orderBy("code")
      .limit(size)
      .offset((number - 1) * size)
      .execute();
    return { messages: rows.map(toMessage), number, size, total };
  }

  async get(id: int): Promise<Message> {
    const row = await this.source.db.selectFrom("messages").selectAll().where("id", "=", id).executeTakeFirst();
    if (!row) throw refusal("error.notFound");
    return toMessage(row);
  }

  async isCodeTaken({ id, code }: Message): Promise<boolean> {
    const others = this.source.db.selectFrom("messages").select("id").where("id", "!=", id);
    return (await others.where("code", "=", code).executeTakeFirst()) !== undefined;
  }

  /** Throws `GhostUpdateError` if the stored message is no longer the version that was edited. */
  async save(message: Message): Promise<Message> {
    const { id, version, code, subject, body, channel, status, validFrom, validTo } = message;
    const period = { valid_from: new Date(validFrom), valid_to: validTo === "" ? null : new Date(validTo) };
    const values = { code, subject, body, channel, status, ...period };
    try {
      if (message.isNew()) return await this.get(await this.source.insert("messages", { ...values, version: 1 }));
      await this.source.updateVersioned("messages", { id, version }, values);
      return await this.get(id);
    } catch (error) {
      // Someone took the code between the check and the save.
      if (error instanceof DatabaseError && error.isDuplicate()) throw refusal("error.codeTaken", "message.code", code);
      throw error;
    }
  }
}

function toMessage({ valid_from, valid_to, ...fields }: Selectable<Tables["messages"]>): Message {
  return Message.loaded({ ...fields, validFrom: toDay(valid_from), validTo: valid_to ? toDay(valid_to) : "" });
}

function toDay(date: Date): string {
  return date.toISOString().slice(0, 10);
}
