import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import { Message } from "../model/Message.js";
import type { MessageForm } from "./MessageForm.js";

/** Fills the editor. The mapping's parameter says with what: `add`, `modify` or `copy`. */
export class PopulateMessageAction extends Action<MessageForm> {
  override execute(mapping: ActionMapping, form: MessageForm, request: HttpRequest): ActionResult {
    const held = sessionState(request).get("message") as Message | undefined;
    const purpose = mapping.getParameter();
    if (purpose === "add")
      form.open(Object.assign(new Message(), { validFrom: new Date().toISOString().slice(0, 10) }));
    else if (held) form.open(purpose === "copy" ? held.asTemplate() : held.copy());
    else return mapping.findForward("list");
    return mapping.findForward("editor");
  }
}
