import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import type { Customer } from "../model/Customer.js";
import type { Message } from "../model/Message.js";
import type { MailForm } from "./MailForm.js";

/** Addresses the open message to the customer who was looked up last, if there is one. */
export class PopulateMailAction extends Action<MailForm> {
  override execute(mapping: ActionMapping, { mail }: MailForm, request: HttpRequest): ActionResult {
    const state = sessionState(request);
    const message = state.get("message") as Message | undefined;
    const customer = state.get("customer") as Customer | undefined;
    if (!message) return mapping.findForward("list");
    const personalise = (text: string): string => (customer ? text.replaceAll("{name}", () => customer.name) : text);
    mail.to = customer?.email ?? "";
    mail.subject = personalise(message.subject);
    mail.body = personalise(message.body);
    return mapping.findForward("success");
  }
}
