import {
  BatchUpdateException,
  BigDecimal,
  Connection,
  JavaDouble,
  LocalDate,
  Long,
  SQLException,
  SQLIntegrityConstraintViolationException,
  SqlDate,
  Statement,
  Time,
  Timestamp,
  Types,
} from "kingpost/java";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { DataSource } from "../../db/data-source.js";
import { databases, type ScratchDatabase } from "../../db/fixtures/databases.js";

const KEYS = { sqlite: "integer primary key", postgres: "serial primary key", mysql: "int primary key auto_increment" };

for (const { name, available, create } of databases) {
  describe.runIf(available)(`JDBC on ${name}`, () => {
    let database: ScratchDatabase;
    let source: DataSource;
    let connection: Connection;

    const update = (sql) => connection.createStatement().executeUpdate(sql);
    const query = (sql) => connection.createStatement().executeQuery(sql);

    async function names(on = connection) {
      const rows = await on.createStatement().executeQuery("select name from items order by id");
      const found = [];
      while (rows.next()) found.push(rows.getString(1));
      return found;
    }

    beforeAll(async () => {
      database = await create();
      source = new DataSource(database.url);
    });

    beforeEach(async () => {
      connection = await Connection.from(source);
      const isPostgres = source.dialect === "postgres";
      await update("drop table if exists items");
      await update(`create table items (id ${KEYS[source.dialect]}, name varchar(20) unique, stock int, serial bigint,
        weight double precision, price decimal(8, 2), fragile boolean, bought date, opens time,
        seen ${isPostgres ? "timestamp" : "datetime(6)"}, photo ${isPostgres ? "bytea" : "blob"})`);
    });

    afterEach(() => connection.close());

    afterAll(async () => {
      await source.close();
      await database.drop();
    });

    test("values of every type come back as they were set", async () => {
      const insert = connection.prepareStatement("insert into items values (1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)");
      insert.setString(1, "it's ?");
      insert.setInt(2, -3);
      insert.setLong(3, 9007199254740993n);
      insert.setDouble(4, 2.5);
      insert.setBigDecimal(5, new BigDecimal("19.95"));
      insert.setBoolean(6, true);
      insert.setDate(7, SqlDate.valueOf("2009-03-07"));
      insert.setTime(8, Time.valueOf("09:05:00"));
      insert.setTimestamp(9, Timestamp.valueOf("2009-03-07 09:05:01.123"));
      insert.setBytes(10, [-1, 0, 1]);
      expect(await insert.executeUpdate()).toBe(1);

      const row = await query("select * from items");
      row.next();
      expect([row.getString("NAME"), row.getInt("stock"), row.getLong(4)]).toEqual(["it's ?", -3, 9007199254740993n]);
      expect([row.getObject("stock"), row.getObject("serial")]).toEqual([-3, 9007199254740993n]);
      expect(row.getObject("weight")).toEqual(new JavaDouble(2.5));
      expect([row.getInt("weight"), row.getString("price"), row.getDouble("price")]).toEqual([2, "19.95", 19.95]);
      expect([row.getBoolean("fragile"), row.getBytes("photo")]).toEqual([true, [-1, 0, 1]]);
      expect([row.getObjectAs("stock", Long), String(row.getObjectAs("bought", LocalDate))]).toEqual([
        -3n,
        "2009-03-07",
      ]);
      const moments = [row.getDate("bought"), row.getTime("opens"), row.getTimestamp("seen"), row.getDate("seen")];
      expect(moments.map(String)).toEqual(["2009-03-07", "09:05:00", "2009-03-07 09:05:01.123", "2009-03-07"]);
      expect([row.getMetaData().getColumnLabel(2), row.getMetaData().getColumnType(2)]).toEqual([
        "name",
        Types.VARCHAR,
      ]);
    });

    test.runIf(name === "SQLite")("dates and numbers are stored and printed as its JDBC driver does", async () => {
      const insert = connection.prepareStatement("insert into items (seen, weight, price) values (?, 1e10, 19.90)");
      insert.setTimestamp(1, new Timestamp(1236416709045n));
      await insert.executeUpdate();
      const row = await query("select seen, weight, price from items");
      row.next();
      expect([1, 2, 3].map((column) => row.getString(column))).toEqual(["1236416709045", "10000000000.0", "19.9"]);
    });

    test("NULL reads as zero, false or null, and wasNull tells", async () => {
      await update("insert into items (name) values ('bare')");
      const row = await query("select * from items");
      row.next();
      expect([row.getInt("stock"), row.wasNull(), row.getBoolean("fragile"), row.getDate("bought")]).toEqual([
        0,
        true,
        false,
        null,
      ]);
      expect([row.getString("name"), row.wasNull()]).toEqual(["bare", false]);
    });

    test("a result set scrolls, and says what is wrong with a read", async () => {
      await update("insert into items (name) values ('a'), ('b'), ('c')");
      const rows = await query("select name from items order by id");
      expect(() => rows.getString(1)).toThrow("Before start");
      expect([rows.last(), rows.getRow(), rows.absolute(-2), rows.getString(1)]).toEqual([true, 3, true, "b"]);
      expect([rows.relative(5), rows.isAfterLast(), rows.previous(), rows.getString(1)]).toEqual([
        false,
        true,
        true,
        "c",
      ]);
      expect(() => rows.getString("nmae")).toThrow('There is no column "nmae". The result has: name.');
      expect(() => rows.getString(2)).toThrow(SQLException);
      rows.getStatement().close();
      expect(() => rows.next()).toThrow("closed");
    });

    test("a batch gives its counts and keys, and stops at a failure", async () => {
      const insert = connection.prepareStatement(
        "insert into items (name) values (?)",
        Statement.RETURN_GENERATED_KEYS,
      );
      const batch = (...values) => {
        for (const value of values) {
          insert.setString(1, value);
          insert.addBatch();
        }
        return insert.executeBatch();
      };
      expect(await batch("a", "b")).toEqual([1, 1]);
      const keys = insert.getGeneratedKeys();
      expect([keys.next(), keys.getInt(1), keys.next(), keys.getInt(1), keys.next()]).toEqual([
        true,
        1,
        true,
        2,
        false,
      ]);

      const failure = await batch("c", "a", "d").catch((error) => error);
      expect(failure).toBeInstanceOf(BatchUpdateException);
      expect(failure.getUpdateCounts()).toEqual([1]);
      expect(failure.getNextException()).toBeInstanceOf(SQLIntegrityConstraintViolationException);
      expect(await names()).toEqual(["a", "b", "c"]);
    });

    test("a parameter that was not set is named", async () => {
      const select = connection.prepareStatement("select * from items where stock = ? or name = ?");
      select.setString(2, "a");
      await expect(select.executeQuery()).rejects.toThrow("No value specified for parameter 1");
    });

    test("others see a transaction once it is committed, and closing rolls it back", async () => {
      const other = await Connection.from(source);
      await connection.setAutoCommit(false);
      await update("insert into items (name) values ('a')");
      const savepoint = await connection.setSavepoint();
      await update("insert into items (name) values ('b')");
      await connection.rollback(savepoint);
      expect(await names(other)).toEqual([]);
      await connection.commit();
      await update("insert into items (name) values ('c')");
      await connection.close();
      expect(await names(other)).toEqual(["a"]);
      expect(() => connection.createStatement()).toThrow("The connection is closed.");
      await other.close();
    });

    test("a parameter keeps its type where the statement does not tell it", async () => {
      await update("insert into items (name, stock, bought) values ('pen', 7, '2004-03-01')");
      const select = connection.prepareStatement(
        "select stock / ?, stock * ?, ? + ?, '?' from items where (? is null or name = ?) and stock < ?",
      );
      select.setDouble(1, 2);
      select.setBigDecimal(2, new BigDecimal("1.5"));
      select.setInt(3, 1);
      select.setLong(4, 2n);
      select.setString(5, null);
      select.setString(6, null);
      select.setDouble(7, 7.5);
      const row = await select.executeQuery();
      expect([row.next(), row.getDouble(1), row.getDouble(2), row.getInt(3)]).toEqual([true, 3.5, 10.5, 3]);
    });

    test.runIf(name === "PostgreSQL")("parameters can be joined by concat, and added to dates", async () => {
      await update("insert into items (name, bought) values ('pen', '2004-03-01')");
      const select = connection.prepareStatement(
        "select bought - ?, ? - bought from items where name like concat('%', lower('P'), ?, '%')",
      );
      select.setInt(1, 1);
      select.setDate(2, SqlDate.valueOf("2004-03-11"));
      select.setString(3, "e");
      const row = await select.executeQuery();
      expect([row.next(), row.getString(1), row.getInt(2)]).toEqual([true, "2004-02-29", 10]);
    });

    test.runIf(name === "PostgreSQL")("a failure is worded as the JDBC driver words it", async () => {
      await expect(update("insert into items (name) values ('a'), ('a')")).rejects.toThrow(
        /^ERROR: duplicate key value .*\n {2}Detail: Key \(name\)=\(a\) already exists\.$/,
      );
    });

    test("rows are changed, added and deleted through a result set", async () => {
      await update("insert into items (name, stock) values ('a', 1), ('b', 2), ('c', 3)");
      const rows = await query("select i.* from items i where stock > 0 order by id");
      rows.next();
      rows.updateObject("stock", 9);
      rows.next();
      rows.updateObject("NAME", "z");
      await rows.updateRow();
      expect([rows.getString("name"), rows.getInt("stock")]).toEqual(["z", 2]);
      rows.updateObject("name", "d");
      await rows.insertRow();
      rows.first();
      await rows.deleteRow();
      expect([rows.next(), rows.getString("name"), rows.last(), rows.getInt("id")]).toEqual([true, "z", true, 4]);
      expect(await names()).toEqual(["z", "c", "d"]);
    });

    test.each([
      "select a.* from items a, items b",
      "select a.* from items a join items b on a.id = b.id",
      "select name from items",
      "select (select max(id) from items where id > 0) as id from items",
    ])("%s cannot be written through", async (sql) => {
      await update("insert into items (name) values ('a')");
      const rows = await query(sql);
      rows.next();
      await expect(rows.deleteRow()).rejects.toThrow(SQLException);
      expect(await names()).toEqual(["a"]);
    });

    test.runIf(name !== "SQLite")("a procedure gives output parameters, and a function its result", async () => {
      const isPostgres = source.dialect === "postgres";
      const parameters = "(out label varchar(9), in n int, inout total decimal(8, 2))";
      await update(
        isPostgres
          ? `create function tally${parameters} as $$ select 'n' || n, total + n $$ language sql`
          : `create procedure tally${parameters} set label = concat('n', n), total = total + n`,
      );
      await update(
        `create function twice(n int) returns int ${isPostgres ? "language sql" : "deterministic"} return n * 2`,
      );
      const tally = connection.prepareCall("{call tally(?, ?, ?)}");
      tally.registerOutParameter(1);
      tally.registerOutParameter(3);
      tally.setInt(2, 5);
      tally.setBigDecimal(3, new BigDecimal("1.25"));
      expect(() => tally.outputs()).toThrow(SQLException);
      await tally.execute();
      expect([tally.outputs().getString(1), String(tally.outputs().getBigDecimal(3))]).toEqual(["n5", "6.25"]);

      const twice = connection.prepareCall("{ ? = call twice(?) }");
      twice.registerOutParameter(1);
      twice.setInt(2, 21);
      await twice.execute();
      expect(twice.outputs().getInt(1)).toBe(42);
    });

    test("turning auto-commit back on commits", async () => {
      await connection.setAutoCommit(false);
      await update("insert into items (name) values ('a')");
      await connection.setAutoCommit(true);
      await connection.rollback();
      expect(await names()).toEqual(["a"]);
    });

    test.runIf(name !== "SQLite")("a procedure can be called", async () => {
      const body = "select count(*) + n from items";
      const isPostgres = source.dialect === "postgres";
      await update(
        isPostgres
          ? `create function more(n int) returns bigint as '${body}' language sql`
          : `create procedure more(n int) ${body}`,
      );
      const call = connection.prepareCall("{call more(?)}");
      call.setInt(1, 5);
      const row = await call.executeQuery();
      expect([row.next(), row.getInt(1)]).toEqual([true, 5]);
    });
  });
}
