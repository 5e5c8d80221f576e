import { Action, type ActionMapping, type HttpRequest } from "kingpost";
import type { InvoiceForm } from "./InvoiceForm.js";
import { Line } from "./Line.js";

export class EditInvoiceAction extends Action<InvoiceForm> {
  override execute(mapping: ActionMapping, invoice: InvoiceForm, request: HttpRequest) {
    invoice.customer = "Beam & Bolt";
    invoice.email = "accounts@example.org";
    invoice.billingDate = "2024-03-01";
    invoice.terms = "30";
    invoice.notes = "Deliver to <gate 2>";
    invoice.lines = Array.from({ length: 10 }, (_, index) => sampleLine(index));
    this.saveToken(request);
    return mapping.findForward("success");
  }
}

function sampleLine(index: number): Line {
  const line = new Line();
  line.item = `Part ${index}`;
  line.quantity = String(index + 1);
  line.price = "9.50";
  return line;
}
