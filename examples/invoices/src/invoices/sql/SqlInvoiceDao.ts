import { type DataSource, sql } from "kingpost/db";
import type { InvoiceCriteria, InvoiceDao, InvoiceSummary, StoredInvoice } from "../dao/InvoiceDao.js";
import { Balance } from "../model/Balance.js";
import { Invoice } from "../model/Invoice.js";
import { InvoiceLine } from "../model/InvoiceLine.js";
import { paymentTerms } from "../model/PaymentTerms.js";
import { searchKey } from "./search-key.js";
import type { Tables } from "./Tables.js";

export class SqlInvoiceDao implements InvoiceDao {
  constructor(private readonly source: DataSource<Tables>) {}

  async count(criteria: InvoiceCriteria): Promise<number> {
    const { count } = await this.matching(criteria)
      .select(({ fn }) => fn.countAll().as("count"))
      .executeTakeFirstOrThrow();
    return Number(count);
  }

  async search(criteria: InvoiceCriteria, offset: number, limit: number): Promise<InvoiceSummary[]> {
    const rows = await this.matching(criteria)
      .select(["number", "name", "issued_on", "total", "paid", "due_on"])
      .orderBy("number", "desc")
      .limit(limit)
      .offset(offset)
      .execute();
    return rows.map((row) => ({
      number: row.number,
      customerName: row.name,
      issuedOn: row.issued_on,
      balance: new Balance(row.total, row.paid, row.due_on),
    }));
  }

  async unsettledBalances(): Promise<Balance[]> {
    const rows = await this.matching({ settled: false }).select(["total", "paid", "due_on"]).execute();
    return rows.map((row) => new Balance(row.total, row.paid, row.due_on));
  }

  async find(number: number): Promise<StoredInvoice | null> {
    // One statement, so that the lines belong to the version that is read.
    const rows = await this.source.db
      .selectFrom("invoices")
      .innerJoin("invoice_lines", "invoice_number", "number")
      .selectAll()
      .where("number", "=", number)
      .orderBy("line_number")
      .execute();
    const [first] = rows;
    if (!first) return null;
    const invoice = new Invoice({
      customerId: first.customer_id,
      issuedOn: first.issued_on,
      terms: paymentTerms(first.terms),
      lines: rows.map((row) => new InvoiceLine(row.description, row.quantity, row.unit_price)),
      taxPercent: first.tax_percent,
      paid: first.paid,
      note: first.note,
    });
    return { number, version: first.version, invoice };
  }

  add(invoice: Invoice): Promise<number> {
    return this.source.transaction(async () => {
      const number = await this.takeNumber();
      await this.source.db
        .insertInto("invoices")
        .values({ number, version: 1, ...columnsOf(invoice) })
        .execute();
      await this.insertLines(number, invoice);
      return number;
    });
  }

  update({ number, version, invoice }: StoredInvoice): Promise<void> {
    // Under MySQL's default isolation the delete would also lock the gap to the next invoice's lines.
    return this.source.transaction(async () => {
      await this.source.updateVersioned("invoices", { number, version }, columnsOf(invoice));
      await this.source.db.deleteFrom("invoice_lines").where("invoice_number", "=", number).execute();
      await this.insertLines(number, invoice);
    }, "read committed");
  }

  private matching({ number, customerName, settled, dueBy }: InvoiceCriteria) {
    let query = this.source.db.selectFrom("invoices").innerJoin("customers", "customers.id", "customer_id");
    if (number !== undefined) query = query.where("number", "=", number);
    if (customerName) query = query.where(sql<boolean>`name_key like ${containing(customerName)} escape '!'`);
    if (settled !== undefined) query = query.whereRef("paid", settled ? ">=" : "<", "total");
    if (dueBy) query = query.where("due_on", "<=", dueBy);
    return query;
  }

  /** The update locks the counter until the transaction ends, so others wait for the next number. */
  private async takeNumber(): Promise<number> {
    const { db } = this.source;
    await db.updateTable("counters").set({ last_used: sql`last_used + 1` }).where("name", "=", "invoice").execute();
    const counter = await db.selectFrom("counters").selectAll().where("name", "=", "invoice").executeTakeFirstOrThrow();
    return counter.last_used;
  }

  private async insertLines(number: number, invoice: Invoice): Promise<void> {
    const rows = invoice.details.lines.map(({ description, quantity, unitPrice }, index) => ({
      invoice_number: number,
      line_number: index + 1,
      description,
      quantity,
      unit_price: unitPrice,
    }));
    await this.source.db.insertInto("invoice_lines").values(rows).execute();
  }
}

function columnsOf(invoice: Invoice) {
  const { customerId, issuedOn, terms, taxPercent, paid, note } = invoice.details;
  const { total, dueOn } = invoice.getBalance();
  return {
    customer_id: customerId,
    issued_on: issuedOn,
    terms: terms.code,
    tax_percent: taxPercent,
    paid,
    note,
    total,
    due_on: dueOn,
  };
}

function containing(text: string): string {
  return `%${searchKey(text).replace(/[!%_]/g, "!$&")}%`;
}
