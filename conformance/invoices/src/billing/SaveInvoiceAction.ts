import { Action, type ActionMapping, ActionMessage, ActionMessages, type HttpRequest } from "kingpost";
import type { InvoiceForm } from "./InvoiceForm.js";

export class SaveInvoiceAction extends Action<InvoiceForm> {
  override execute(mapping: ActionMapping, _form: InvoiceForm, request: HttpRequest) {
    if (this.isTokenValid(request, true)) return mapping.findForward("success");
    const errors = new ActionMessages();
    errors.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage("errors.resubmitted"));
    this.saveErrors(request, errors);
    return mapping.getInputForward();
  }
}
