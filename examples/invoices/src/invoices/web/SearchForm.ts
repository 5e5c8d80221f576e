import { ActionForm, type int } from "kingpost";
import type { InvoiceCriteria } from "../dao/InvoiceDao.js";
import { DAYS_PAST_DUE } from "../model/Balance.js";
import { addDays } from "../model/days.js";

const INVOICE_NUMBER = /^(?:INV-?)?(\d{1,9})$/i;

export class SearchForm extends ActionForm {
  /** An invoice number, or a part of a customer's name. */
  text = "";
  status: "all" | "unpaid" | "overdue" | "longOverdue" | "paid" = "all";
  page: int = 1;

  criteriaOn(day: Date): InvoiceCriteria {
    const text = this.text.trim();
    const [, digits] = INVOICE_NUMBER.exec(text) ?? [];
    return { ...(digits ? { number: Number(digits) } : { customerName: text }), ...this.statusCriteriaOn(day) };
  }

  private statusCriteriaOn(day: Date): InvoiceCriteria {
    if (this.status === "all") return {};
    if (this.status === "paid" || this.status === "unpaid") return { settled: this.status === "paid" };
    return { settled: false, dueBy: addDays(day, -DAYS_PAST_DUE[this.status]) };
  }
}
