import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { Invoice } from "./Invoice.js";

export class ListInvoicesAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const count = Math.min(Number(request.getParameter("rows") ?? 100), 10_000);
    const invoices: Invoice[] = [];
    for (let index = 0; index < count; index++) {
      const customer = index % 4 === 0 ? `Beam & Bolt ${index}` : `Customer ${index}`;
      invoices.push(new Invoice(String(1000 + index), customer, 120.25 * (index + 1), index % 3 === 0));
    }
    request.setAttribute("invoices", invoices);
    return mapping.findForward("success");
  }
}
