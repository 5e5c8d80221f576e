import { BigDecimal } from "kingpost";
import type { Migrations } from "kingpost/db";
import { addDays, today } from "../model/days.js";
import { Invoice } from "../model/Invoice.js";
import { InvoiceLine } from "../model/InvoiceLine.js";
import { paymentTerms } from "../model/PaymentTerms.js";
import { searchKey } from "./search-key.js";

type Database = Parameters<Migrations[string]>[0];

/** What `hashPassword("kingpost")` gave once. Hashing is slow on purpose, and would hold up the first start. */
const DEMO_PASSWORD_HASH = "scrypt$32768$8$3$V0EJGSnxpL+fYc5IKgZQbA==$fDlMujKh9dnsFIC3P3yFS0V5h3v5u3B26F+AwG0qnK4=";
type SampleCustomer = readonly [name: string, email: string, address: string, terms: string];
type SampleInvoice = readonly [customer: SampleCustomer, daysAgo: number, paid: string, ...lines: InvoiceLine[]];

const ALDER: SampleCustomer = ["Alder & Finch Architects", "accounts@alder.example", "12 Quay Street\nGalway", "net30"];
const BAKERY: SampleCustomer = ["Bäckerei Sonnenkorn", "buero@sonnenkorn.example", "Marktplatz 4\nFreiburg", "net14"];
const CAFE: SampleCustomer = ["Café Étoile", "bonjour@etoile.example", "8 rue des Tanneurs\nColmar", "receipt"];
const HARBOUR: SampleCustomer = ["Harbour Lane Hotel", "finance@harbour.example", "1 Harbour Lane\nKinsale", "net30"];
const NORTH: SampleCustomer = ["Northfield Schools", "office@northfield.example", "40 College Road\nSligo", "net60"];

const line = (description: string, quantity: string, unitPrice: string) =>
  new InvoiceLine(description, new BigDecimal(quantity), new BigDecimal(unitPrice));

const INVOICES: readonly SampleInvoice[] = [
  [HARBOUR, 150, "5712.00", line("Oak staircase", "1", "4800.00")],
  [ALDER, 128, "809.20", line("Roof survey, hours", "8", "85.00")],
  [NORTH, 112, "2000.00", line("Library shelving, metres", "24", "189.50"), line("Fitting, hours", "16", "62.00")],
  [CAFE, 90, "1487.50", line("Walnut counter top", "1", "1250.00")],
  [BAKERY, 71, "685.44", line("Bread racks", "6", "96.00")],
  [ALDER, 64, "0.00", line("King post truss, larch", "3", "1140.00"), line("Crane hire, days", "1.5", "420.00")],
  [HARBOUR, 51, "3284.40", line("Sash windows, repaired", "8", "345.00")],
  [HARBOUR, 42, "1000.00", line("Terrace decking, square metres", "32.5", "78.40")],
  [BAKERY, 19, "0.00", line("Shop sign, carved", "1", "540.00"), line("Gilding", "1", "129.90")],
  [CAFE, 15, "1056.72", line("Bistro chairs, restored", "12", "74.00")],
  [NORTH, 9, "0.00", line("Workbenches, beech", "10", "415.00"), line("Delivery", "1", "95.00")],
  [ALDER, 3, "0.00", line("Scale model", "1", "760.00"), line("Drawings, hours", "6.5", "85.00")],
];

/**
 * A migration, so it names its own columns instead of using the DAOs, which follow the latest schema.
 * Dates count back from the first start, so that every status is on show.
 */
export async function insertSamples(db: Database): Promise<void> {
  const user = { username: "demo", display_name: "Demo", password_hash: DEMO_PASSWORD_HASH };
  await db.insertInto("users").values(user).execute();
  for (const [name, email, address, terms] of [ALDER, BAKERY, CAFE, HARBOUR, NORTH]) {
    const customer = { version: 1, name, name_key: searchKey(name), email, address, terms, active: true };
    await db.insertInto("customers").values(customer).execute();
  }
  let number = 1000;
  for (const sample of INVOICES) await insertInvoice(db, ++number, sample);
  await db.updateTable("counters").set({ last_used: number }).where("name", "=", "invoice").execute();
}

async function insertInvoice(db: Database, number: number, sample: SampleInvoice): Promise<void> {
  const [[name, , , terms], daysAgo, paid, ...lines] = sample;
  const customer = await db.selectFrom("customers").select("id").where("name", "=", name).executeTakeFirstOrThrow();
  const invoice = new Invoice({
    customerId: Number(customer.id),
    issuedOn: addDays(today(), -daysAgo),
    terms: paymentTerms(terms),
    lines,
    taxPercent: new BigDecimal("19"),
    paid: new BigDecimal(paid),
    note: "",
  });
  const { customerId, issuedOn, taxPercent, note } = invoice.details;
  const { total, dueOn } = invoice.getBalance();
  const entered = { customer_id: customerId, issued_on: issuedOn, terms, tax_percent: taxPercent, paid, note };
  await db
    .insertInto("invoices")
    .values({ number, version: 1, ...entered, total, due_on: dueOn })
    .execute();
  const rows = lines.map(({ description, quantity, unitPrice }, index) => ({
    invoice_number: number,
    line_number: index + 1,
    description,
    quantity,
    unit_price: unitPrice,
  }));
  await db.insertInto("invoice_lines").values(rows).execute();
}
