import { type ActionMapping, type HttpRequest, LabelValueBean, ValidatorForm } from "kingpost";
import { Line } from "./Line.js";

const TERMS = [
  new LabelValueBean("On receipt", "0"),
  new LabelValueBean("30 days", "30"),
  new LabelValueBean("60 days", "60"),
];

export class InvoiceForm extends ValidatorForm {
  number: string | null = null;
  customer: string | null = null;
  email: string | null = null;
  billingDate: string | null = null;
  terms: string | null = null;
  paid = false;
  notes: string | null = null;
  lines: Line[] = [];

  get termOptions(): LabelValueBean[] {
    return TERMS;
  }

  /** Makes room for as many lines as the request carries. */
  override reset(_mapping: ActionMapping, request: HttpRequest) {
    this.lines = [];
    while (request.getParameter(`lines[${this.lines.length}].item`) !== null) this.lines.push(new Line());
  }
}
