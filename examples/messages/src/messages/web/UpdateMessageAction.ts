import { Action, type ActionMapping, type ActionResult, type HttpRequest } from "kingpost";
import { sessionState } from "kingpost/flow";
import type { MessageForm } from "./MessageForm.js";

/** Puts the validated message into the session state as the draft, and says what is to become of it. */
export class UpdateMessageAction extends Action<MessageForm> {
  override execute(mapping: ActionMapping, form: MessageForm, request: HttpRequest): ActionResult {
    const { message } = form;
    const state = sessionState(request);
    if (!form.isCurrent()) return mapping.findForward("outdated");
    if (!message.isNew()) state.set("messageId", message.id);

    const onlyCheck = request.getParameter("check") !== null;
    if (!onlyCheck && !message.isNew() && !message.isModified()) return mapping.findForward("noSave");
    state.set("draft", message.copy());
    return mapping.findForward(onlyCheck ? "check" : "save");
  }
}
