import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test } from "vitest";
import { BigDecimal } from "../values/big-decimal.js";
import { DataSource } from "./data-source.js";
import { GhostUpdateError } from "./errors.js";
import { databases, type ScratchDatabase } from "./fixtures/databases.js";
import { migrations, open, type Schema } from "./fixtures/shop.js";

function gate() {
  let pass = () => {};
  const passed = new Promise<void>((resolve) => {
    pass = resolve;
  });
  return { pass, passed };
}

const inMemory = {
  name: "SQLite in memory",
  available: true,
  create: async () => ({ url: "jdbc:sqlite::memory:", drop: async () => {} }),
};

for (const { name, available, create } of [...databases, inMemory]) {
  describe.runIf(available)(name, () => {
    let scratch: ScratchDatabase;
    let source: DataSource<Schema>;
    const add = (name) => source.insert("items", { name });
    const names = async () => (await source.query("select name from items order by name")).map((row) => row.name);

    beforeAll(async () => {
      scratch = await create();
      source = new DataSource({ url: scratch.url, migrations });
    });
    beforeEach(async () => {
      await source.update("delete from items");
      await source.update("delete from samples");
    });
    afterAll(async () => {
      await source.close();
      await scratch.drop();
    });

    describe("statements", () => {
      test("values come back as they went in", async () => {
        const row = {
          small: -7,
          large: 9007199254740993n,
          ratio: 1.5,
          price: new BigDecimal("12.50"),
          flag: true,
          note: "Größe 😀 'a' \\ ?",
          day: new Date("2024-02-29T00:00:00Z"),
          moment: new Date("2024-07-01T22:30:15.250Z"),
          data: Buffer.from([0, 255, 39]),
        };
        await source.db.insertInto("samples").values(row).execute();
        const built = await source.db.selectFrom("samples").selectAll().executeTakeFirstOrThrow();
        const [plain] = await source.query("select * from samples");
        const [matched] = await source.query(
          "select * from samples where large = ? and price = ? and flag = ? and moment = ? and day = '2024-02-29'",
          [row.large, row.price, row.flag, row.moment],
        );
        for (const read of [built, plain, matched]) {
          expect(read).toEqual(row);
          expect(String(read.price)).toBe("12.50");
        }
      });

      test("null, zero and false stay apart", async () => {
        await source.update("insert into samples (small, flag, note, large) values (?, ?, ?, ?)", [0, false, "", null]);
        expect(await source.query("select small, flag, note, large, day from samples")).toEqual([
          { small: 0, flag: false, note: "", large: null, day: null },
        ]);
      });

      test("a parameter is never SQL, and a question mark in a string or a comment is no parameter", async () => {
        const text = "'); drop table items; -- \\";
        await add(text);
        const sql = "select name, 'it''s ?' as mark /* ? */ from items -- ?\n where name = ? limit ?";
        expect(await source.query(sql, [text, 5])).toEqual([{ name: text, mark: "it's ?" }]);
      });

      test("wrong parameters are named", async () => {
        await expect(source.query("select ?, ?", [1])).rejects.toThrow("2 placeholders but was given 1");
        await expect(source.query("select ?", [{}])).rejects.toThrow("Parameter 1 is of type Object");
        await expect(source.query("select ?", [new Date(Number.NaN)])).rejects.toThrow("an invalid date");
      });

      test("a refusal has the standard state, and the connection lives on", async () => {
        await add("a");
        const error = await add("a").catch((thrown) => thrown);
        expect([error.name, error.sqlState.slice(0, 2), error.isDuplicate()]).toEqual(["DatabaseError", "23", true]);
        await expect(source.query("select * from nowhere")).rejects.toThrow("nowhere");
        expect(await names()).toEqual(["a"]);
      });

      test("an update counts the rows that it matched", async () => {
        await Promise.all([add("a"), add("b")]);
        expect(await source.update("update items set version = version")).toBe(2);
        expect(await source.update("update items set version = ? where name = ?", [1, "none"])).toBe(0);
      });

      test("a query sees a column that was added since it last ran", async () => {
        await source.update("create table growing (a integer)");
        await source.update("insert into growing values (1)");
        expect(await source.query("select * from growing where a = ?", [1])).toEqual([{ a: 1 }]);
        await source.update("alter table growing add b integer default 2");
        expect(await source.query("select * from growing where a = ?", [1])).toEqual([{ a: 1, b: 2 }]);
      });
    });

    describe("connections", () => {
      async function connect() {
        const connection = await source.connect();
        onTestFinished(() => connection.release());
        return connection;
      }

      test("report generated keys, and columns even of no rows", async () => {
        const connection = await connect();
        const insert = await connection.execute("insert into items (name) values (?);", ["a"], {
          generatedKeys: ["id"],
        });
        const { rows } = await connection.execute("select id from items");
        expect([insert.updateCount, insert.columns, insert.generatedKeys?.rows]).toEqual([1, [], rows]);
        const { columns } = await connection.execute("select * from samples");
        expect(columns.map(({ name, type }) => `${name} ${type}`).join(", ")).toBe(
          "small INTEGER, large BIGINT, ratio DOUBLE, price DECIMAL, flag BOOLEAN, note VARCHAR, day DATE, moment TIMESTAMP, data BLOB",
        );
      });

      test("see only what others have committed", async () => {
        const writer = await connect();
        await writer.begin();
        await writer.execute("insert into items (name) values ('a')");
        expect(await names()).toEqual([]);
        await writer.commit();
        expect(await names()).toEqual(["a"]);
      });

      test("wait for a lock without stopping its holder, and then see its work", async () => {
        await add("a");
        const [holder, waiter] = [await connect(), await connect()];
        await holder.begin();
        await holder.execute("update items set version = version + 1");
        const waiting = waiter.execute("update items set version = version * 10");
        await names();
        await holder.commit();
        await waiting;
        expect((await waiter.execute("select version from items")).rows).toEqual([[20n]]);
      });

      test("roll back when released, also what was begun in SQL, and are then of no more use", async () => {
        const connection = await connect();
        await connection.execute("begin");
        await connection.execute("insert into items (name) values ('a')");
        await connection.release();
        await expect(connection.execute("select 1")).rejects.toThrow("released");
        await add("a");
        expect(await names()).toEqual(["a"]);
      });

      test("are limited, and a wait for one ends with the reason", async () => {
        const small = open({ url: scratch.url, maxConnections: 1, timeout: 2000 });
        const only = await small.connect();
        await expect(small.query("select 1")).rejects.toThrow(/All 1 connections .* raise maxConnections/);
        const queued = small.query("select 1 as one");
        await only.release();
        expect(await queued).toHaveLength(1);
        await small.close();
        await expect(small.query("select 1")).rejects.toThrow("is closed");
      });
    });

    describe("transactions", () => {
      test("commit all or nothing", async () => {
        expect(await source.transaction(() => Promise.all([add("a"), add("b")]))).toHaveLength(2);
        await expect(source.transaction(() => add("c").then(() => add("a")))).rejects.toThrow();
        expect(await names()).toEqual(["a", "b"]);
      });

      test("do not take in the statements of other work", async () => {
        const [inside, finish] = [gate(), gate()];
        const transaction = source.transaction(async () => {
          await add("a");
          inside.pass();
          await finish.passed;
          return names();
        });
        await inside.passed;
        expect(await names()).toEqual([]);
        finish.pass();
        expect(await transaction).toEqual(["a"]);
      });

      test("fail as a whole when a nested one fails, even if that is caught", async () => {
        const failing = async () => {
          await add("b");
          throw new Error("inner");
        };
        for (const nested of [() => source.transaction(failing), () => source.db.transaction().execute(failing)]) {
          const outer = source.transaction(() => add("a").then(() => nested().catch(() => "ignored")));
          await expect(outer).rejects.toThrow("nested in it had failed");
        }
        expect(await names()).toEqual([]);
      });

      test("keep work that outlives a rollback from writing", async () => {
        const late = gate();
        let straggler: unknown;
        const transaction = source.transaction(() => {
          straggler = late.passed.then(() => add("late"));
          throw new Error("given up");
        });
        await expect(transaction).rejects.toThrow("given up");
        late.pass();
        await expect(straggler).rejects.toThrow("has been rolled back");
        expect(await names()).toEqual([]);
      });

      test("end at once although a statement is waiting for a lock", async () => {
        await add("a");
        const holder = await source.connect();
        await holder.begin();
        await holder.execute("update items set name = 'b'");
        let stuck: Promise<Error>;
        const transaction = source.transaction(async () => {
          stuck = source.update("update items set name = 'c'").catch((error) => error);
          await holder.execute("select 1");
          throw new Error("given up");
        });
        await expect(transaction).rejects.toThrow("given up");
        await holder.commit();
        await holder.release();
        expect((await stuck).name).toBe("DatabaseError");
        expect(await names()).toEqual(["b"]);
      });
    });

    describe("versioned updates", () => {
      test("raise the version, and refuse a stale or a deleted row", async () => {
        const id = await add("a");
        expect(await source.updateVersioned("items", { id, version: 1 }, { name: "b" })).toBe(2);
        await expect(source.updateVersioned("items", { id, version: 1 }, { name: "c" })).rejects.toThrow(
          GhostUpdateError,
        );
        await expect(source.updateVersioned("items", { id: 0, version: 2 }, {})).rejects.toThrow(GhostUpdateError);
        await expect(source.updateVersioned("items", { version: 2 }, {})).rejects.toThrow("needs the row's key");
        expect(await names()).toEqual(["b"]);
      });

      test.each(["alone", "in transactions"])("of 50 at once, %s, exactly one wins", async (how) => {
        const id = await add("a");
        const save = (name) => source.updateVersioned("items", { id, version: 1 }, { name }).then(() => name);
        const outcomes = await Promise.allSettled(
          Array.from({ length: 50 }, (_, n) =>
            how === "alone" ? save(`n${n}`) : source.transaction(() => save(`n${n}`)),
          ),
        );
        expect(outcomes.filter(({ reason }) => reason instanceof GhostUpdateError)).toHaveLength(49);
        expect(await names()).toEqual(outcomes.flatMap(({ value }) => value ?? []));
      });
    });

    describe.skipIf(create === inMemory.create)("migrations", () => {
      test("make a table that takes any text, whatever the database's character set", async () => {
        const fresh = await create();
        onTestFinished(fresh.drop);
        if (source.dialect === "mysql") await open(fresh.url).update("alter database character set latin1");
        const texts = (db, types) =>
          db.schema.createTable("texts").addColumn("note", "text").modifyEnd(types.unicodeTable).execute();
        const migrated = open({ url: fresh.url, migrations: { texts } });
        await migrated.update("insert into texts values (?)", ["Łódź 🪵"]);
        expect(await migrated.query("select note from texts")).toEqual([{ note: "Łódź 🪵" }]);
      });

      test("run once, although several servers start together", async () => {
        const fresh = await create();
        const seed = (db) => db.insertInto("items").values({ name: "seed" }).execute();
        const settings = { url: fresh.url, migrations: { ...migrations, "3-seed": seed } };
        const sources = [1, 2, 3].map(() => new DataSource(settings));
        const seen = await Promise.all(sources.map((each) => each.query("select name from items")));
        await Promise.all(sources.map((each) => each.close()));
        await fresh.drop();
        expect(seen).toEqual(Array(3).fill([{ name: "seed" }]));
      });

      test("name the one that fails", async () => {
        const broken = { ...migrations, "3-broken": (db) => db.deleteFrom("nowhere").execute() };
        const failure = open({ url: scratch.url, migrations: broken }).query("select 1");
        await expect(failure).rejects.toThrow(/The migration "3-broken" failed: .*nowhere/);
      });
    });
  });
}
