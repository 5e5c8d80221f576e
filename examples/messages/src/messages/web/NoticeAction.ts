import {
  Action,
  type ActionMapping,
  ActionMessage,
  ActionMessages,
  type ActionResult,
  type HttpRequest,
} from "kingpost";

/** Leaves the message that the mapping's parameter names for the next page, which may lie behind a redirect. */
export class NoticeAction extends Action {
  override execute(mapping: ActionMapping, _form: unknown, request: HttpRequest): ActionResult {
    const messages = new ActionMessages();
    messages.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage(mapping.getParameter() ?? ""));
    this.saveMessages(request.getSession(), messages);
    return mapping.findForward("success");
  }
}
