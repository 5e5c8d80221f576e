import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import type { CustomerForm } from "./CustomerForm.js";

export class UpdateCustomerAction extends Action<CustomerForm> {
  override execute(mapping: ActionMapping, { customer }: CustomerForm, request: HttpRequest): ActionResult {
    sessionState(request).set("newCustomer", customer.copy());
    return mapping.findForward("success");
  }
}
