import type { DataSource } from "kingpost/db";
import type { User, UserDao } from "../dao/UserDao.js";
import type { Tables } from "./Tables.js";

export class SqlUserDao implements UserDao {
  constructor(private readonly source: DataSource<Tables>) {}

  async findByName(username: string): Promise<User | null> {
    const user = await this.source.db
      .selectFrom("users")
      .select(["id", "display_name as displayName", "password_hash as passwordHash"])
      .where("username", "=", username.toLowerCase())
      .executeTakeFirst();
    return user ?? null;
  }
}
