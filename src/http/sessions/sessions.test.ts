import { describe, expect, it, onTestFinished, vi } from "vitest";
import { classFile, oneAction, webXml } from "../../../test/support/actions.js";
import { serveFiles } from "../../../test/support/server.js";
import { MemorySessionStore } from "./memory-store.js";

const COUNTER = oneAction(`
  const session = request.getSession();
  const count = (session.getAttribute("count") ?? 0) + 1;
  await new Promise((resolve) => setTimeout(resolve, Number(request.getParameter("pause"))));
  session.setAttribute("count", count);
  if (request.getParameter("renew")) request.changeSessionId();
  say(count);`);

describe("sessions", () => {
  it("take their requests one at a time", async () => {
    const client = (await serveFiles(COUNTER)).client();
    await client.get("/go.do");
    const replies = await Promise.all(Array.from({ length: 10 }, () => client.get("/go.do?pause=2")));
    expect(new Set(replies.map(({ text }) => text)).size).toBe(10);
  });

  it("keep their attributes under a new id, and the old id is worthless", async () => {
    const served = await serveFiles(COUNTER);
    const client = served.client();
    await client.get("/go.do");
    const cookie = `JSESSIONID=${client.cookies.get("JSESSIONID")}`;
    await client.get("/go.do?renew=1");
    expect([(await client.get("/go.do")).text, (await served.client().get("/go.do", { cookie })).text]).toEqual([
      "3",
      "1",
    ]);
  });

  it("are not replaced by the error page for a missing file", async () => {
    const errorPage = "<error-page><error-code>404</error-code><location>/missing.jsp</location></error-page>";
    const client = (await serveFiles({ ...COUNTER, ...webXml(errorPage), "webapp/missing.jsp": "${count}" })).client();
    await client.get("/go.do");
    expect(await client.get("/favicon.ico")).toMatchObject({ status: 404, text: "1" });
  });

  it("end after web.xml's timeout, and listeners hear of it", async () => {
    const served = await serveFiles({
      ...COUNTER,
      ...classFile(
        "Ends",
        '{ sessionDestroyed(e) { e.getSession().getServletContext().setAttribute("last", e.getSession().getAttribute("count")); } }',
      ),
      ...webXml(`<session-config><session-timeout>1</session-timeout></session-config>
        <listener><listener-class>demo.Ends</listener-class></listener>`),
    });
    const client = served.client();
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(vi.useRealTimers);
    const counts = [];
    for (const seconds of [0, 59, 59, 61]) {
      vi.setSystemTime(Date.now() + seconds * 1000);
      counts.push((await client.get("/go.do")).text);
    }
    expect([counts, served.app.context.getAttribute("last")]).toEqual([["1", "2", "3", "1"], 3]);
  });
});

describe("the memory store", () => {
  function storeWith(limits) {
    const dropped = [];
    const store = new MemorySessionStore(
      { sessions: 10, sessionBytes: 1e9, sessionWaitSeconds: 60, ...limits },
      ({ id }) => dropped.push(id),
    );
    const add = (id, value = null) => {
      const record = {
        id,
        createdAt: 0,
        lastAccessedAt: 0,
        maxInactiveSeconds: 0,
        attributes: new Map([["value", value]]),
      };
      store.insert(record);
      store.release(record);
    };
    return { store, dropped, add };
  }

  it("lets a flood of new sessions push out only one another", () => {
    const { store, dropped, add } = storeWith({});
    add("regular");
    store.release(store.acquire("regular"));
    for (let index = 0; index < 100; index++) add(`flood ${index}`);
    expect([dropped.length, store.acquire("regular")?.id]).toEqual([98, "regular"]);
  });

  it("drops the session that has been idle for longest when it is full", () => {
    const { store, dropped, add } = storeWith({ sessions: 3 });
    for (const id of ["a", "b", "a", "c"]) {
      if (!store.acquire(id)) add(id);
      else store.release({ id });
      store.release(store.acquire(id));
    }
    expect(dropped).toEqual(["b"]);
  });

  it("drops a regular's session that has grown huge, and not the ordinary ones", () => {
    const { store, dropped, add } = storeWith({ sessionBytes: 1e6 });
    for (const id of ["first", "huge", "last"]) {
      add(id);
      store.release(store.acquire(id));
    }
    const huge = store.acquire("huge");
    huge.attributes.set("form", { lines: [{ text: "x".repeat(500_000) }] });
    store.release(huge, 500_000);
    expect(dropped).toEqual(["huge"]);
  });

  it("counts an object that sessions share only once", () => {
    const { dropped, add } = storeWith({ sessions: 1000, sessionBytes: 1e6 });
    const catalogue = ["x".repeat(50_000)];
    for (let index = 0; index < 100; index++) add(`visitor ${index}`, { catalogue });
    expect(dropped).toEqual([]);
  });

  it("gives up on a session that is held for too long", async () => {
    const { store, add } = storeWith({ sessionWaitSeconds: 0.01 });
    add("a");
    store.acquire("a");
    await expect(store.acquire("a")).rejects.toMatchObject({ status: 503 });
  });
});
