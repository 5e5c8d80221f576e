import { dataSourceOf } from "kingpost/db";
import { startApp, type TestApp, type Visitor } from "kingpost/testing";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { databases, type ScratchDatabase } from "../../../src/db/fixtures/databases.js";
import { FOLDER, fixToday, loggedIn } from "./setting.js";

const RESUBMITTED = "This form has already been sent, or has expired. Nothing was saved this time.";
const ONE_LINE = { customerId: "Café Étoile", "lines[0].description": "Shelf", "lines[0].unitPrice": "100" };

const numbersOn = (page) => page.texts("tbody th").map((text) => Number(text.slice("INV-".length)));
const numberOf = (page) => Number(page.path.split("=")[1]);

fixToday();

for (const { name, available, create } of databases) {
  describe.runIf(available)(`on ${name}`, () => {
    let scratch: ScratchDatabase;
    let app: TestApp;
    let visitor: Visitor;

    const find = async (fields) => (await visitor.get("/invoices.do")).form("searchForm").fill(fields).submit();
    const newInvoice = async () => (await visitor.get("/invoice/new.do")).form("invoiceForm");
    const editorOf = async (number) => (await visitor.get(`/invoice/edit.do?number=${number}`)).form("invoiceForm");
    const addInvoice = async () => numberOf(await (await newInvoice()).fill(ONE_LINE).submit());

    beforeAll(async () => {
      scratch = await create();
      app = await startApp(FOLDER, { dataSources: { default: scratch.url } });
      visitor = await loggedIn(app);
    });
    afterAll(async () => {
      await app?.close();
      await scratch.drop();
    });

    // These read the samples, so they come before the tests that add to them.
    describe("the list", () => {
      test("shows what is owed, and what is 30 days past due", async () => {
        const page = await visitor.get("/");
        expect(page.texts(".figures strong")).toEqual(["€18,854.83", "€12,241.40", "€9,412.10"]);
        expect(page.texts("tbody tr:nth-child(7) > *")).toEqual([
          ...["INV-01006", "Alder & Finch Architects", "8 Feb 2031"],
          ...["30 days past due 34 days late", "€4,819.50", "€4,819.50"],
        ]);
      });

      test("has pages, which keep the search", async () => {
        const second = await (await find({ text: "e" })).follow("Older");
        expect([numbersOn(second), second.form("searchForm").value("text")]).toEqual([[1002, 1001], "e"]);
        expect(numbersOn(await second.follow("Newer"))).toHaveLength(10);
        expect(numbersOn(await visitor.get("/invoices.do?page=99"))).toEqual([1002, 1001]);
      });

      test.each([
        [{ text: " inv-01004 " }, [1004]],
        [{ text: "1004" }, [1004]],
        [{ text: "CAFE é" }, [1010, 1004]],
        [{ text: "%" }, []],
        [{ text: "_" }, []],
        [{ status: "Overdue" }, [1009, 1008, 1006, 1003]],
        [{ status: "30 days past due" }, [1006, 1003]],
        [{ text: "harbour", status: "Paid" }, [1007, 1001]],
        [{ text: "harbour", status: "Unpaid" }, [1008]],
      ])("finds by %j", async (fields, numbers) => {
        const page = await find(fields);
        expect([page.status, numbersOn(page)]).toEqual([200, numbers]);
      });

      test("names the number that it did not find", async () => {
        expect((await find({ text: "42" })).text(".empty p")).toBe("There is no invoice INV-00042.");
      });
    });

    describe("an invoice", () => {
      test("gains and loses lines without scripts, and is saved with its totals", async () => {
        let page = await (await newInvoice()).fill({ ...ONE_LINE, terms: "14 days net" }).submit("Add a line");
        page = await page.form("invoiceForm").fill({ "lines[1].description": "Mistake" }).submit("Add a line");
        const third = {
          "lines[2].description": "<b>Oil</b> 🪵",
          "lines[2].quantity": "0,5",
          "lines[2].unitPrice": "2.01",
        };
        page = await page.form("invoiceForm").fill(third).submit("Remove line 2");
        expect(page.texts("[role=alert]")).toEqual([]);
        page = await page.form("invoiceForm").fill({ paid: "20.20" }).submit();
        expect(page.text("[role=status]")).toMatch(/^Invoice INV-010\d\d is saved\.$/);
        expect(page.texts("tbody th")).toEqual(["Shelf", "<b>Oil</b> 🪵"]);
        expect(page.texts(".totals dd")).toEqual(["€101.01", "€19.19", "€120.20", "€20.20", "€100.00"]);
        expect(page.text("#due-on")).toBe("28 Mar 2031");
        expect((await visitor.get(page.path)).texts("[role=status]")).toEqual([]);
      });

      test.each([
        ["2031-02-13", "Overdue 29 days late", false],
        ["2031-02-12", "30 days past due 30 days late", true],
      ])("that was due on %s is %s, in the model and in the search", async (issuedOn, status, isFound) => {
        const page = await (await newInvoice()).fill({ ...ONE_LINE, issuedOn, terms: "receipt" }).submit();
        expect(page.text(".status")).toBe(status);
        expect(numbersOn(await find({ status: "longOverdue" })).includes(numberOf(page))).toBe(isFound);
      });

      test.each([
        ["customerId", "", "Choose a customer."],
        ["issuedOn", "2031-02-30", "Enter a date between 1900 and 2099."],
        ["issuedOn", "9999-12-31", "Enter a date between 1900 and 2099."],
        ["lines[0].description", " ", "Fill in this field."],
        ["lines[0].quantity", "0.00", "Enter a number from 0.01 to 9999.99."],
        ["lines[0].unitPrice", "1,250", "Enter a price from 0 to 999999.99."],
        ["paid", "119.01", "This is more than the total of the invoice."],
        ["note", "x".repeat(1001), "Use at most 1000 characters."],
      ])("comes back with an error tied to %s (%#)", async (field, typed, message) => {
        const page = await (await newInvoice()).fill({ ...ONE_LINE, [field]: typed }).submit();
        const errorsId = page.attribute(`[name="${field}"][aria-invalid]`, "aria-describedby");
        expect(page.text(`[id="${errorsId}"]`)).toBe(message);
        expect(page.form("invoiceForm").value(field)).toBe(typed);
        expect(page.texts("#customerId option")).toContain("Harbour Lane Hotel");
      });

      test("needs a line", async () => {
        const empty = await (await newInvoice()).fill(ONE_LINE).submit("Remove line 1");
        expect((await empty.form("invoiceForm").submit()).text("#lines-errors")).toContain("between 1 and 100 lines");
      });

      test.each([
        [{ terms: "never" }, "Choose payment terms."],
        [{ customerId: "999" }, "Choose a customer."],
      ])("takes only the choices that exist, not %j", async (choice, message) => {
        const tokenField = "org.apache.struts.taglib.html.TOKEN";
        const fields = { ...ONE_LINE, customerId: "1", issuedOn: "2031-01-01", ...choice };
        const page = await visitor.post("/invoice/save.do", {
          ...fields,
          [tokenField]: (await newInvoice()).value(tokenField),
        });
        expect(page.texts(".field-error")).toEqual([message]);
      });

      test("is saved once, however often it is sent, and does not spoil another tab", async () => {
        const [form, otherTab] = [(await newInvoice()).fill(ONE_LINE), (await newInvoice()).fill(ONE_LINE)];
        const number = numberOf(await form.submit());
        expect((await form.submit()).text("[role=alert]")).toBe(RESUBMITTED);
        expect(numberOf(await otherTab.submit())).toBe(number + 1);
      });

      test("keeps the first of two edits, and tells the second editor", async () => {
        const number = await addInvoice();
        const [first, second] = [await editorOf(number), await editorOf(number)];
        await first.fill({ "lines[0].description": "First" }).submit();
        const refused = await second.fill({ "lines[0].description": "Second" }).submit();
        expect(refused.text("[role=alert]")).toContain("Someone else has changed this invoice");
        expect(refused.form("invoiceForm").value("lines[0].description")).toBe("Second");
        expect((await refused.follow("Cancel")).texts("tbody th")).toEqual(["First"]);
      });

      test("gets the next number, also when several people save at once", async () => {
        const last = await addInvoice();
        const people = await Promise.all([1, 2, 3, 4].map(() => loggedIn(app)));
        const editors = await Promise.all(people.map((person) => person.get("/invoice/new.do")));
        const saved = await Promise.all(editors.map((page) => page.form("invoiceForm").fill(ONE_LINE).submit()));
        expect(saved.map((page) => numberOf(page) - last).sort()).toEqual([1, 2, 3, 4]);
      });
    });

    describe("a customer", () => {
      const details = { email: "post@example.org", address: "Am Markt 1\nKöln", terms: "60 days net" };
      const newCustomer = async () => (await visitor.get("/customer/new.do")).form("customerForm");

      test("is checked by the rules of validation.xml", async () => {
        const page = await (await newCustomer()).fill({ email: "post" }).submit();
        const [required, email] = ["Fill in this field.", "Enter an address such as name@example.org."];
        expect(page.texts(".field-error")).toEqual([required, email, required]);
      });

      test("is sorted without regard to accents, and lends its terms to a new invoice", async () => {
        const list = await (await newCustomer()).fill({ ...details, name: "Ärzte <Nord> & Söhne" }).submit();
        expect(list.text("[role=status]")).toBe("Ärzte <Nord> & Söhne is saved.");
        expect(list.texts("tbody th")[1]).toBe("Ärzte <Nord> & Söhne");
        const editor = await list.follow("New invoice for Ärzte <Nord> & Söhne");
        expect(editor.texts("option[selected]")).toEqual(["Ärzte <Nord> & Söhne", "60 days net"]);
      });

      test("that is unticked is offered only on its own invoices", async () => {
        const editor = await (await visitor.get("/customers.do")).follow("Northfield Schools");
        await editor.form("customerForm").fill({ active: false }).submit();
        expect((await visitor.get("/invoice/new.do")).texts("option")).not.toContain("Northfield Schools");
        expect((await visitor.get("/invoice/edit.do?number=1003")).texts("option")).toContain("Northfield Schools");
      });

      test("keeps the first of two edits", async () => {
        const list = await visitor.get("/customers.do");
        const [first, second] = [await list.follow("Harbour Lane Hotel"), await list.follow("Harbour Lane Hotel")];
        await first.form("customerForm").fill({ email: "first@example.org" }).submit();
        const refused = await second.form("customerForm").fill({ email: "second@example.org" }).submit();
        expect(refused.text("[role=alert]")).toContain("Someone else has changed this customer");
        expect((await refused.follow("Cancel")).texts(".email")).toContain("first@example.org");
      });
    });

    test("the users table holds a hash, and a restart adds no samples", async () => {
      const again = await startApp(FOLDER, { dataSources: { default: scratch.url } });
      const users = await dataSourceOf(again.context).query("select password_hash from users");
      await again.close();
      expect(users).toEqual([{ password_hash: expect.stringMatching(/^scrypt\$32768\$8\$3\$.{24}\$.{44}$/) }]);
    });
  });
}
