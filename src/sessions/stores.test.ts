import { randomBytes } from "node:crypto";
import { statSync } from "node:fs";
import { setTimeout as pause } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";
import { oneAction } from "../../test/support/actions.js";
import { serveFiles } from "../../test/support/server.js";
import { startRelay } from "../db/fixtures/databases.js";
import { MemorySessionStore } from "../http/sessions/memory-store.js";
import { startSampleApplication } from "./fixtures/samples.js";
import { sharedStores } from "./fixtures/stores.js";
import { SharedSessionStore } from "./shared-store.js";
import { openBackend } from "./stores/open-backend.js";

const memory = { name: "memory", available: true, create: async () => ({ url: null, drop() {} }) };
const newId = () => randomBytes(16).toString("hex").toUpperCase();
const COUNTER = oneAction(`
  const session = request.getSession();
  if (request.getParameter("renew")) request.changeSessionId();
  session.setAttribute("count", (session.getAttribute("count") ?? 0) + 1);
  say(session.getAttribute("count"));`);

function newRecord(attributes = {}, maxInactiveSeconds = 60) {
  const now = Date.now();
  const times = { createdAt: now, lastAccessedAt: now, maxInactiveSeconds };
  return { id: newId(), ...times, attributes: new Map(Object.entries(attributes)) };
}

async function add(store, record, isReturning = false) {
  await store.insert(record, isReturning);
  await store.release(record);
  return record.id;
}

async function peek(store, id) {
  const record = await store.acquire(id);
  if (record) await store.release(record);
  return record && Object.fromEntries(record.attributes);
}

for (const kind of [memory, ...sharedStores]) {
  describe.skipIf(!kind.available)(`the store in ${kind.name}`, () => {
    let scratch: { url: string | null; drop(): unknown };
    let sample: Awaited<ReturnType<typeof startSampleApplication>>;
    beforeAll(async () => {
      [scratch, sample] = await Promise.all([kind.create(), startSampleApplication()]);
    });
    afterAll(() => Promise.all([scratch.drop(), sample.app.close()]));

    function urlFor(application: string): string {
      const [address, query] = scratch.url.split("?");
      return `${address}?synchronous=off&${query ?? "application="}${application}`;
    }

    /** The same sessions, as two processes see them. */
    async function open(ownLimits = {}, leaseMs?: number) {
      const { settings } = sample.environment;
      const limits = { ...settings.limits, ...ownLimits };
      const dropped = [];
      const onDropped = (record) => dropped.push(record);
      if (scratch.url === null) {
        const store = new MemorySessionStore(limits, onDropped);
        onTestFinished(() => store.close());
        return { one: store, other: store, dropped };
      }
      const url = urlFor(newId());
      const environment = { ...sample.environment, settings: { ...settings, limits } };
      const backends = await Promise.all([0, 1].map(() => openBackend(url, { directory: "", application: "" })));
      const [one, other] = backends.map((backend) => new SharedSessionStore(backend, environment, onDropped, leaseMs));
      onTestFinished(() => Promise.all([one.close(), other.close()]));
      return { one, other, dropped, backend: backends[0] };
    }

    it("gives back what was saved, until it is removed", async () => {
      const { one, other, dropped } = await open();
      const record = newRecord({ text: "é😀\0'\\", long: "x".repeat(200_000), when: new Date(0) }, -1);
      await add(one, record);
      const held = await other.acquire(record.id);
      expect(held).toEqual(record);
      await other.remove(held);
      expect([await one.acquire(record.id), await one.acquire(newId()), dropped]).toEqual([undefined, undefined, []]);
    });

    it("lends a session to one request at a time", async () => {
      const { one, other } = await open();
      const id = await add(one, newRecord({ count: 0 }));
      const increment = async (store) => {
        const record = await store.acquire(id);
        const count = record.attributes.get("count");
        await pause(1);
        record.attributes.set("count", count + 1);
        await store.release(record);
      };
      await Promise.all(Array.from({ length: 30 }, (_, index) => increment(index % 2 ? one : other)));
      expect(await peek(one, id)).toEqual({ count: 30 });
    });

    it("gives 503 to a request that waits too long, and holds a new session from the start", async () => {
      const { one, other } = await open({ sessionWaitSeconds: 0.05 });
      const record = newRecord();
      await one.insert(record);
      await expect(other.acquire(record.id)).rejects.toMatchObject({ status: 503 });
      await one.release(record);
      expect(await peek(other, record.id)).toEqual({});
    });

    it("announces each expired session once, with its attributes", async () => {
      const { one, other, dropped } = await open();
      const aged = (name, seconds) =>
        add(one, { ...newRecord({ name }, seconds), lastAccessedAt: Date.now() - 90_000 });
      const ids = [
        await aged("asked", 60),
        await aged("swept", 60),
        await aged("young", 600),
        await aged("endless", 0),
      ];
      expect(await other.acquire(ids[0])).toBeUndefined();
      await Promise.all([one.sweep(), other.sweep()]);
      expect(dropped.map(({ attributes }) => attributes.get("name"))).toEqual(["asked", "swept"]);
      expect([await peek(one, ids[2]), await peek(one, ids[3])]).toEqual([{ name: "young" }, { name: "endless" }]);
    });

    it.each([
      ["number", { sessions: 25 }, ""],
      ["size", { sessionBytes: 300_000 }, "x".repeat(10_000)],
    ])("bounds a flood of cookieless requests by %s, and keeps the others", async (_bound, limits, text) => {
      const { one, other, dropped } = await open(limits);
      const regular = await add(one, newRecord({ user: "Ann" }));
      await peek(other, regular);
      const justLoggedIn = await add(one, newRecord({ user: "Bob" }), true);
      for (let count = 0; count < 30; count++) await add(one, newRecord({ text }));
      await vi.waitFor(() => expect(dropped.length).toBeGreaterThanOrEqual(24), { timeout: 30_000 });
      expect([await peek(other, regular), await peek(other, justLoggedIn)]).toEqual([{ user: "Ann" }, { user: "Bob" }]);
    });

    if (kind === memory) return;

    it("does not write an unchanged session again", async () => {
      const { one, backend } = await open();
      const id = await add(one, newRecord({ list: [1] }));
      const release = vi.spyOn(backend, "release");
      await peek(one, id);
      const record = await one.acquire(id);
      record.attributes.get("list").push(2);
      await one.release(record);
      expect(release.mock.calls.map(([, change]) => change.data)).toEqual([null, expect.stringContaining("1,2")]);
    });

    it("renews a lease for as long as the request runs", async () => {
      const { one, backend } = await open({}, 40);
      const extend = vi.spyOn(backend, "extend");
      const record = await one.acquire(await add(one, newRecord()));
      await vi.waitFor(() => expect(extend.mock.calls.length).toBeGreaterThan(2), { timeout: 30_000 });
      await one.release(record);
      const claim = { id: record.id, token: "test" };
      await backend.claim(claim, -1000);
      await backend.extend(claim, 60_000);
      expect(await backend.claim({ ...claim, token: "rival" }, 1)).toBe("busy");
      await backend.release(claim, null);
    });

    it("takes a session from a holder that has stalled, and refuses that holder's late write", async () => {
      const { one, other, backend } = await open({}, 50);
      backend.extend = async () => {};
      const id = await add(one, newRecord({ by: "nobody" }));
      const stale = await one.acquire(id);
      const fresh = await other.acquire(id);
      fresh.attributes.set("by", "other");
      await other.release(fresh);
      stale.attributes.set("by", "one");
      await expect(one.release(stale)).rejects.toMatchObject({ status: 503 });
      expect(await peek(one, id)).toEqual({ by: "other" });
    });

    it("saves the rest of a session in which one attribute cannot be stored", async () => {
      const { one } = await open();
      const record = await one.acquire(await add(one, newRecord({ token: "t", cart: ["apple"] })));
      record.attributes.delete("token");
      record.attributes.get("cart").push(() => {});
      await expect(one.release(record)).rejects.toThrow('"cart" cannot be stored: cart[1] is a function');
      expect(await peek(one, record.id)).toEqual({ cart: ["apple"] });
    });

    it("treats a session of an unknown version as none, and leaves it as it is", async () => {
      const { one, backend } = await open();
      const session = { ...newRecord(), data: "[99]", newcomerBytes: null };
      const claim = { id: session.id, token: "test" };
      await backend.create(claim, session, -1000);
      expect(await one.acquire(session.id)).toBeUndefined();
      expect(await backend.claim(claim, -1000)).toMatchObject({ data: "[99]" });
    });

    it("keeps a session under its new id, and away from another application", async () => {
      const [shop, bank] = await Promise.all(
        ["/shop", "/bank"].map((contextPath) =>
          serveFiles(COUNTER, { contextPath, sessionStore: urlFor(contextPath) }),
        ),
      );
      const client = shop.client();
      await client.get("/go.do");
      const old = { cookie: `JSESSIONID=${client.cookies.get("JSESSIONID")}` };
      await client.get("/go.do?renew=1");
      const current = { cookie: `JSESSIONID=${client.cookies.get("JSESSIONID")}` };
      expect([(await client.get("/go.do")).text, (await shop.client().get("/go.do", old)).text]).toEqual(["3", "1"]);
      expect((await bank.client().get("/go.do", current)).text).toBe("1");
    });

    if (kind.name === "SQLite") {
      it("is a file that only its owner can read", async () => {
        await (await open()).one.ping();
        const file = scratch.url.slice("sqlite:".length);
        expect([file, `${file}-wal`].map((path) => statSync(path).mode & 0o777)).toEqual([0o600, 0o600]);
      });
      return;
    }

    it("gives 503 during an outage, and serves the same session after it", async () => {
      const relay = await startRelay(scratch.url);
      onTestFinished(relay.down);
      const served = await serveFiles(COUNTER, { sessionStore: relay.url });
      const client = served.client();
      await client.get("/go.do");
      await relay.down();
      const during = [await client.get("/go.do"), await served.client().get("/go.do"), await client.get("/-/health")];
      expect(during.map(({ status }) => status)).toEqual([503, 503, 503]);
      await relay.up();
      expect([(await client.get("/go.do")).text, (await client.get("/-/health")).status]).toEqual(["2", 200]);
    });

    it("starts during an outage, and keeps the password out of what it says", async () => {
      const relay = await startRelay(scratch.url);
      await relay.down();
      const url = Object.assign(new URL(relay.url), { password: "hunter2" }).href;
      const served = await serveFiles(COUNTER, { sessionStore: url });
      expect((await served.client().get("/-/health")).status).toBe(503);
      const backend = await openBackend(url, { directory: "", application: "" });
      const store = new SharedSessionStore(backend, sample.environment, () => {});
      onTestFinished(() => store.close());
      const error = await store.acquire(newId()).catch((thrown) => thrown);
      expect(error.message).toMatch(/^The session store \w+:\/\/127.0.0.1:\d+.* is unavailable: .*ECONNREFUSED/);
      expect([error.stack.includes("hunter2"), error.cause]).toEqual([false, undefined]);
    });
  });
}

it.each([
  ["memcached://u:hunter2@host", "must begin with redis:"],
  ["redis://u:hunter2/x@host", "percent-encoded"],
  ["redis://u:1#hunter2@host", "percent-encoded"],
  ["redis://u:hunter2%@host", "percent-encoded"],
  ["postgres://u:hunter2/x@host/db", "percent-encoded"],
  ["sqlite::memory:", "cannot be shared"],
])("refuses the store %s without quoting it", async (sessionStore, message) => {
  const error = await serveFiles({}, { sessionStore }).catch((thrown) => thrown);
  expect([error.message, error.message.includes("hunter2")]).toEqual([expect.stringContaining(message), false]);
});
