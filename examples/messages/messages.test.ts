import { fileURLToPath } from "node:url";
import { dataSourceOf } from "kingpost/db";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { databases, restored, type ScratchDatabase, servers, startRelay } from "../../src/db/fixtures/databases.js";
import { describeInBrowser, launchBrowser } from "../../test/support/browser.js";
import type { Client } from "../../test/support/client.js";
import { type Served, serveFolder } from "../../test/support/server.js";

const FOLDER = fileURLToPath(new URL(".", import.meta.url));
const GHOST = "Someone else changed this message";

const serve = (url: string) => serveFolder(FOLDER, { dataSources: { default: url } });
const about = (action: string, id: number) => `/${action}.do?dataKey=messageId&dataValue=${id}`;

/** Follows redirects, and sends the editor's hidden fields back as a browser does. */
class Editor {
  page = "";

  constructor(readonly client: Client) {}

  static async enter(served: Served) {
    const editor = new Editor(served.client());
    await editor.open("/");
    return editor;
  }

  open(path: string) {
    return this.#arrive(this.client.get(path));
  }

  submit(fields: Record<string, string>, page = this.page) {
    const hidden = Array.from(page.matchAll(/type="hidden" name="([^"]+)" value="([^"]*)"/g), (match) =>
      match.slice(1),
    );
    const entered = Object.entries(fields).map(([name, value]) => [name === "check" ? name : `message.${name}`, value]);
    return this.#arrive(this.client.post("/save.do", Object.fromEntries([...hidden, ...entered])));
  }

  async #arrive(sent): Promise<string> {
    const { status, headers, text } = await sent;
    if (status === 302) return this.open(headers.location.replace(/^http:\/\/[^/]+/, ""));
    expect(status, text).toBe(200);
    this.page = text;
    return text;
  }
}

test("a database of release 0.1 opens, with its messages and their history", async () => {
  const scratch = await restored(new URL("fixtures/release-0.1.sql", import.meta.url));
  onTestFinished(scratch.drop);
  const served = await serve(scratch.url);
  onTestFinished(served.close);
  const editor = await Editor.enter(served);
  expect(await editor.open(about("view", 1))).toMatch(/Kept from the first release.*Version 2.*Version 1/s);
  await editor.open("/modify.do");
  expect(await editor.submit({ status: "retired" })).toContain("Version 3");
});

for (const { name, available, create } of databases) {
  describe.runIf(available)(`on ${name}`, () => {
    let scratch: ScratchDatabase;
    let served: Served;
    const query = (sql, parameters) => dataSourceOf(served.app.context).query(sql, parameters);
    const stored = async (code) => (await query("select * from messages where code = ?", [code]))[0];
    const codesOn = (page) => Array.from(page.matchAll(/<code>(.*?)<\/code>/g), ([, code]) => code);

    async function opening(action: string, code: string) {
      const editor = await Editor.enter(served);
      await editor.open(about(action, (await stored(code)).id));
      return editor;
    }

    beforeAll(async () => {
      scratch = await create();
      served = await serve(scratch.url);
    });
    afterAll(async () => {
      await served?.close();
      await scratch.drop();
    });

    test("messages are found by criteria, a page at a time", async () => {
      const editor = await Editor.enter(served);
      expect(codesOn(editor.page)).toHaveLength(8);
      expect(editor.page).toContain("From Feb 1, 2024");
      expect(await editor.open("/page.do?dataKey=page&dataValue=99")).toMatch(/9 to (\d+) of \1/);
      expect(codesOn(await editor.open("/search.do?criteria.text=rEMINDER&criteria.channel=letter"))).toEqual([
        "REMINDER-FINAL",
      ]);
      expect(await editor.open("/list.do")).toContain('value="rEMINDER"');
      expect(codesOn(await editor.open("/search.do?criteria.text=%25"))).toEqual(["SUMMER-SALE"]);
      expect(await editor.open("/search.do?criteria.text=_")).toContain("No message matches");
      expect(await editor.open("/search.do?criteria.status=lost")).toContain("Choose from the list.");
    });

    test("a new message is validated, checked without being saved, saved once, and shown as text", async () => {
      const editor = await Editor.enter(served);
      await editor.open("/add.do");
      const mistakes = await editor.submit({ code: "x", validFrom: "2030-02-30" });
      for (const text of ["Enter 3 to 24", "Enter a subject.", "Enter a date"]) expect(mistakes).toContain(text);

      const fields = { code: "WELCOME", subject: "<b>Größe</b>", body: "Hi {<i>}", validFrom: "2030-02-28" };
      const refused = await editor.submit({ ...fields, check: "" });
      expect(refused).toContain("Another message has the code WELCOME.");
      expect(refused).toContain("{&lt;i&gt;} is not a known placeholder.");
      expect(await editor.submit({ code: "X-NEW", body: "Hi {name}", check: "" })).toContain("passes all checks");
      expect(await stored("X-NEW")).toBeUndefined();

      const form = editor.page;
      expect(await editor.submit({})).toMatch(/has been saved.*<h1>&lt;b&gt;Größe&lt;\/b&gt;<\/h1>/s);
      expect(await editor.submit({ code: "X-AGAIN" }, form)).toContain("had been sent already");
      expect(await stored("X-AGAIN")).toBeUndefined();
    });

    test("a change is saved with its history, and no change makes no call", async () => {
      const { body } = await stored("WELCOME");
      const editor = await opening("modify", "WELCOME");
      expect(await editor.submit({ body: body.replaceAll("\n", "\r\n"), version: "9", id: "9" })).toContain(
        "Nothing was changed",
      );
      expect((await stored("WELCOME")).version).toBe(1);
      await editor.open("/modify.do");
      expect(await editor.submit({ status: "retired" })).toMatch(/Version 2.*<span>Status<\/span>.*Version 1/s);
      expect(await stored("WELCOME")).toMatchObject({ version: 2, status: "retired" });
    });

    test("a copy is a new draft", async () => {
      const editor = await opening("copy", "ORDER-SHIPPED");
      await editor.submit({ code: "X-COPY" });
      const { subject, version } = await stored("ORDER-SHIPPED");
      expect([version, await stored("X-COPY")]).toMatchObject([1, { subject, channel: "sms", status: "draft" }]);
    });

    test("a message that is in the session state is not loaded again", async () => {
      const editor = await opening("view", "REFUND-SENT");
      const { id } = await stored("REFUND-SENT");
      await query("update messages set subject = 'Behind its back' where id = ?", [id]);
      expect(await editor.open(about("modify", id))).toContain("Your refund");
      await editor.open("/list.do");
      expect(await editor.open(about("modify", id))).toContain("Behind its back");
    });

    test("a form of one window does not save over the message of another", async () => {
      const editor = await opening("modify", "INVOICE-READY");
      const firstWindow = editor.page;
      await editor.open(about("modify", (await stored("PASSWORD-RESET")).id));
      expect(await editor.submit({ subject: "Mixed up" }, firstWindow)).toContain("out of date");
      expect(await query("select id from messages where subject = 'Mixed up'", [])).toEqual([]);
    });

    test("a message is not saved if its history cannot be", async () => {
      const editor = await opening("modify", "STORE-CLOSED");
      await query("insert into revisions values (?, 2, ?, '')", [(await stored("STORE-CLOSED")).id, new Date()]);
      expect(await editor.submit({ subject: "Half done" })).toMatch(/could not be saved.*value="Half done"/s);
      expect((await stored("STORE-CLOSED")).version).toBe(1);
    });

    test("a missing message, a step out of order and an expired session all lead to the list", async () => {
      const editor = await Editor.enter(served);
      expect(await editor.open(about("view", 9999))).toMatch(/does not exist.*<table>/s);
      expect(await editor.open("/populate_modify.do")).toContain("<table>");
      editor.client.cookies.set("JSESSIONID", "0".repeat(32));
      expect(await editor.open(about("modify", 1))).toMatch(/session has expired.*<table>/s);
    });

    test("of 50 concurrent saves of one version exactly one wins", async () => {
      const editors = await Promise.all(Array.from({ length: 50 }, () => opening("modify", "RENEWAL-NOTICE")));
      const pages = await Promise.all(editors.map((editor, n) => editor.submit({ subject: `Edit ${n}` })));
      const winners = pages.flatMap((page, n) => (page.includes("has been saved") ? `Edit ${n}` : []));
      const { id, subject, version } = await stored("RENEWAL-NOTICE");
      expect([winners, version]).toEqual([[subject], 2]);
      expect(pages.filter((page) => page.includes(GHOST) && page.includes(`value="${subject}"`))).toHaveLength(49);
      expect(await query("select version from revisions where message_id = ?", [id])).toHaveLength(2);
    });
  });
}

for (const { name, available, create } of servers) {
  test.runIf(available)(`an editor keeps its entries through an outage of ${name}`, async () => {
    const scratch = await create();
    const relay = await startRelay(scratch.url);
    const served = await serve(relay.url);
    onTestFinished(() => served.close().then(relay.down).then(scratch.drop));
    const editor = await Editor.enter(served);
    await editor.open(about("modify", 1));
    await relay.down();
    expect(await editor.submit({ subject: "Patience" })).toMatch(/could not be saved.*value="Patience"/s);
    expect((await Editor.enter(served)).page).toContain("could not be loaded");
    await relay.up();
    expect(await editor.submit({})).toMatch(/has been saved.*<h1>Patience/s);
  });
}

describeInBrowser("in a browser", () => {
  test("the second of two editors is told, sees both versions, and can then save", async () => {
    const served = await serve("sqlite::memory:");
    const browser = await launchBrowser();
    onTestFinished(() => browser.close().then(served.close));

    async function startEditing() {
      const page = await browser.newPage();
      await page.goto(served.url);
      await page.getByRole("row", { name: "INVOICE-READY" }).getByRole("link", { name: "Modify" }).click();
      return page;
    }
    async function save(page, label, text) {
      await page.getByLabel(label, { exact: true }).fill(text);
      await page.getByRole("button", { name: "Save" }).click();
    }

    const [first, second] = [await startEditing(), await startEditing()];
    await save(first, "Subject", "The first editor's subject");
    expect(await first.getByRole("status").textContent()).toBe("The message has been saved.");

    await save(second, "Subject", "The second editor's subject");
    expect(await second.getByRole("alert").textContent()).toContain(GHOST);
    expect(await second.getByLabel("Subject").inputValue()).toBe("The first editor's subject");
    expect(await second.getByRole("definition").allTextContents()).toEqual(["The second editor's subject"]);

    await save(second, "Text", "Agreed.");
    await second.getByText("Version 3").waitFor();
    expect(await second.getByRole("heading", { level: 1 }).textContent()).toBe("The first editor's subject");
  });
});
