import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import type { MailForm } from "./MailForm.js";

export class UpdateMailAction extends Action<MailForm> {
  override execute(mapping: ActionMapping, { mail }: MailForm, request: HttpRequest): ActionResult {
    sessionState(request).set("mail", mail.copy());
    return mapping.findForward("success");
  }
}
