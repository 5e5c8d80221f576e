export type { Generated, Insertable, Selectable, Updateable } from "kysely";
export { sql } from "kysely";
export type { Connection } from "./connection.js";
export { DataSource } from "./data-source.js";
export { dataSourceOf } from "./data-sources.js";
export { DatabaseError, GhostUpdateError } from "./errors.js";
export type { Migrations } from "./migrations.js";
export type { DataSourceSettings } from "./settings.js";
