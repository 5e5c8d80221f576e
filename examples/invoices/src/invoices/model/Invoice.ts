import type { BigDecimal } from "kingpost";
import { Balance } from "./Balance.js";
import { addDays } from "./days.js";
import type { InvoiceLine } from "./InvoiceLine.js";
import { sum, toCents } from "./money.js";
import type { PaymentTerms } from "./PaymentTerms.js";

export interface InvoiceDetails {
  readonly customerId: number;
  readonly issuedOn: Date;
  readonly terms: PaymentTerms;
  readonly lines: readonly InvoiceLine[];
  readonly taxPercent: BigDecimal;
  readonly paid: BigDecimal;
  readonly note: string;
}

/** What was entered, and all that follows from it. */
export class Invoice {
  constructor(readonly details: InvoiceDetails) {}

  getSubtotal(): BigDecimal {
    return sum(this.details.lines.map((line) => line.getAmount()));
  }

  getTax(): BigDecimal {
    return toCents(this.getSubtotal().multiply(this.details.taxPercent).movePointLeft(2));
  }

  getBalance(): Balance {
    const { issuedOn, terms, paid } = this.details;
    return new Balance(this.getSubtotal().add(this.getTax()), paid, addDays(issuedOn, terms.days));
  }
}
