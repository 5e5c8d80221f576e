import { type ActionMapping, ActionMessage, type HttpRequest, type int, ValidatorForm } from "kingpost";
import type { StoredInvoice } from "../dao/InvoiceDao.js";
import { Invoice } from "../model/Invoice.js";
import { InvoiceLine } from "../model/InvoiceLine.js";
import { paymentTerms } from "../model/PaymentTerms.js";
import { dayText, decimalText, parseDecimal } from "./texts.js";

/** With the masks of validation.xml, this keeps a total within the 15 digits of its column. */
const MOST_LINES = 100;

export class LineFields {
  description = "";
  quantity = "1";
  unitPrice = "";
}

/** Amounts and dates are text here, so that whatever was typed can be shown again. */
export class InvoiceForm extends ValidatorForm {
  /** Zero until the invoice is saved. */
  number: int = 0;
  version: int = 0;
  customerId: int = 0;
  issuedOn = "";
  terms = "net30";
  lines: LineFields[] = [];
  taxPercent = "19";
  paid = "0";
  note = "";

  isFull(): boolean {
    return this.lines.length >= MOST_LINES;
  }

  /** validation.xml checks each field by itself. These are the checks of the whole. */
  override async validate(mapping: ActionMapping, request: HttpRequest) {
    const errors = await super.validate(mapping, request);
    if (this.lines.length === 0 || this.lines.length > MOST_LINES) {
      errors.add("lines", new ActionMessage("errors.lineCount", MOST_LINES));
    }
    if (errors.isEmpty() && this.toInvoice().getBalance().isOverpaid()) {
      errors.add("paid", new ActionMessage("errors.overpaid"));
    }
    return errors;
  }

  fillFrom({ number, version, invoice: { details } }: StoredInvoice, decimalMark: string): void {
    this.number = number;
    this.version = version;
    this.customerId = details.customerId;
    this.issuedOn = dayText(details.issuedOn);
    this.terms = details.terms.code;
    this.lines = details.lines.map((line) => ({
      description: line.description,
      quantity: decimalText(line.quantity.stripTrailingZeros(), decimalMark),
      unitPrice: decimalText(line.unitPrice, decimalMark),
    }));
    this.taxPercent = decimalText(details.taxPercent.stripTrailingZeros(), decimalMark);
    this.paid = decimalText(details.paid, decimalMark);
    this.note = details.note;
  }

  /** Only for a form whose fields are valid. */
  toInvoice(): Invoice {
    return new Invoice({
      customerId: this.customerId,
      issuedOn: new Date(this.issuedOn),
      terms: paymentTerms(this.terms),
      lines: this.lines.map(
        (line) => new InvoiceLine(line.description.trim(), parseDecimal(line.quantity), parseDecimal(line.unitPrice)),
      ),
      taxPercent: parseDecimal(this.taxPercent),
      paid: parseDecimal(this.paid),
      note: this.note.trim(),
    });
  }
}
