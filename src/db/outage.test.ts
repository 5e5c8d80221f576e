import { inspect } from "node:util";
import { describe, expect, onTestFinished, test } from "vitest";
import { servers, startRelay } from "./fixtures/databases.js";
import { migrations, open } from "./fixtures/shop.js";

for (const { name, available, create } of servers) {
  describe.runIf(available)(`an outage of ${name}`, () => {
    async function behindRelay() {
      const scratch = await create();
      const relay = await startRelay(scratch.url);
      onTestFinished(() => relay.down().then(scratch.drop));
      return relay;
    }

    test("is a clear error, also at the start, and ends when the server is back", async () => {
      const relay = await behindRelay();
      const source = open({ url: relay.url, migrations });
      for (const name of ["before the migrations", "with connections in the pool"]) {
        await relay.down();
        const error = await source.insert("items", { name }).catch((thrown) => thrown);
        expect(error.isUnavailable()).toBe(true);
        expect(error.message).toContain(String(source));
        await relay.up();
        await source.insert("items", { name });
      }
      expect(await source.query("select * from items")).toHaveLength(2);
    });

    test("undoes the transaction that it interrupts", async () => {
      const relay = await behindRelay();
      const source = open({ url: relay.url, migrations });
      const transaction = source.transaction(() => source.insert("items", { name: "a" }).then(relay.down));
      await expect(transaction).rejects.toThrow("was lost");
      await relay.up();
      expect(await source.query("select * from items")).toEqual([]);
    });

    test("does not give the password away", async () => {
      const relay = await behindRelay();
      await relay.down();
      const source = open(Object.assign(new URL(relay.url), { password: "sesame" }).href);
      const error = await source.query("select 1").catch((thrown) => thrown);
      expect(error.message).toContain("ECONNREFUSED");
      expect(inspect([error, source], { depth: null, showHidden: true })).not.toContain("sesame");
    });
  });
}
