import { BigDecimal } from "kingpost";
import { describe, expect, test } from "vitest";
import { Balance } from "../src/invoices/model/Balance.js";
import { Invoice } from "../src/invoices/model/Invoice.js";
import { InvoiceLine } from "../src/invoices/model/InvoiceLine.js";
import { paymentTerms } from "../src/invoices/model/PaymentTerms.js";
import { hashPassword, passwordMatches } from "../src/invoices/model/passwords.js";
import { receivablesOn } from "../src/invoices/model/receivables.js";

const decimal = (text) => new BigDecimal(text);
const balance = (total, paid, dueOn) => new Balance(decimal(total), decimal(paid), new Date(dueOn));

function invoice({ lines = [["1", "1"]], taxPercent = "0", paid = "0", issuedOn = "2031-01-01", terms = "net30" }) {
  return new Invoice({
    customerId: 1,
    issuedOn: new Date(issuedOn),
    terms: paymentTerms(terms),
    lines: lines.map(([quantity, price]) => new InvoiceLine("Work", decimal(quantity), decimal(price))),
    taxPercent: decimal(taxPercent),
    paid: decimal(paid),
    note: "",
  });
}

describe("an invoice", () => {
  const halfCents = ["0.5", "2.01"];
  const largest = ["9999.99", "999999.99"];

  test.each([
    ["adds tenths exactly", { lines: [["3", "0.10"]], paid: "0.30" }, "0.00"],
    ["rounds half a cent up", { lines: [halfCents] }, "1.01"],
    ["rounds each line before adding", { lines: [halfCents, halfCents] }, "2.02"],
    ["rounds the tax once, on the subtotal", { lines: Array(3).fill(["1", "0.50"]), taxPercent: "19" }, "1.79"],
    ["takes off what was paid", { lines: [["2", "50"]], taxPercent: "7.5", paid: "7.49" }, "100.01"],
    ["fits its column at its largest", { lines: Array(100).fill(largest), taxPercent: "99.99" }, "1999897980101.00"],
  ])("%s", (_, details, amountDue) => {
    expect(String(invoice(details).getBalance().getAmountDue())).toBe(amountDue);
  });

  test.each([
    ["receipt", "2032-02-20"],
    ["net14", "2032-03-05"],
    ["net60", "2032-04-20"],
  ])("of 20 February in a leap year, on the terms %s, is due on %s", (terms, dueOn) => {
    expect(invoice({ issuedOn: "2032-02-20", terms }).getBalance().dueOn).toEqual(new Date(dueOn));
  });
});

describe("a balance that is due on 1 March", () => {
  test.each([
    ["2031-02-28", "open", 0],
    ["2031-03-01", "open", 0],
    ["2031-03-02", "overdue", 1],
    ["2031-03-30", "overdue", 29],
    ["2031-03-31", "longOverdue", 30],
  ])("is on %s %s, by %i days", (day, status, days) => {
    const oneCentShort = balance("10.00", "9.99", "2031-03-01");
    expect([oneCentShort.statusOn(new Date(day)), oneCentShort.daysPastDueOn(new Date(day))]).toEqual([status, days]);
  });

  test("is never late once it is paid", () => {
    const paid = balance("10.00", "10", "2031-03-01");
    expect([paid.statusOn(new Date("2040-01-01")), paid.daysPastDueOn(new Date("2040-01-01"))]).toEqual(["paid", 0]);
  });
});

test("each of the receivables includes those that are later still", () => {
  const receivables = receivablesOn(new Date("2031-03-31"), [
    balance("0.10", "0", "2031-03-31"),
    balance("0.20", "0", "2031-03-02"),
    balance("5.00", "1.00", "2031-03-01"),
    balance("9.00", "9.00", "2030-01-01"),
  ]);
  expect(receivables.map(({ name, count, amountDue }) => `${name} ${count} ${amountDue}`)).toEqual([
    "unpaid 3 4.30",
    "overdue 2 4.20",
    "longOverdue 1 4.00",
  ]);
});

describe("a password's hash", () => {
  test("is salted, and matches that password alone", async () => {
    const hash = await hashPassword("Käse");
    expect(await hashPassword("Käse")).not.toBe(hash);
    expect(await passwordMatches("Käse".normalize("NFD"), hash)).toBe(true);
    expect(await passwordMatches("käse", hash)).toBe(false);
  });

  test.each([undefined, "", "locked", "scrypt$16$1$1$$"])("matches nothing if it is %j", async (hash) => {
    expect(await passwordMatches("", hash)).toBe(false);
  });
});
