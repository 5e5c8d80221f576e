import type { Balance } from "../model/Balance.js";
import type { Invoice } from "../model/Invoice.js";

/** An invoice must meet all that are given. */
export interface InvoiceCriteria {
  readonly number?: number;
  /** Any part of the name, whatever its case and accents. */
  readonly customerName?: string;
  readonly settled?: boolean;
  /** The latest due date. */
  readonly dueBy?: Date;
}

export interface InvoiceSummary {
  readonly number: number;
  readonly customerName: string;
  readonly issuedOn: Date;
  readonly balance: Balance;
}

export interface StoredInvoice {
  readonly number: number;
  readonly version: number;
  readonly invoice: Invoice;
}

export interface InvoiceDao {
  count(criteria: InvoiceCriteria): Promise<number>;
  /** The highest number comes first. */
  search(criteria: InvoiceCriteria, offset: number, limit: number): Promise<InvoiceSummary[]>;
  unsettledBalances(): Promise<Balance[]>;
  find(number: number): Promise<StoredInvoice | null>;
  /** Gives the invoice's number. Numbers have no gaps. */
  add(invoice: Invoice): Promise<number>;
  /** Throws `GhostUpdateError` if the invoice no longer has this version. */
  update(stored: StoredInvoice): Promise<void>;
}
