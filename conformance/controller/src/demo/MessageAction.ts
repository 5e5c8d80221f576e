import { Action, type ActionForm, type ActionMapping, ActionMessage, ActionMessages, type HttpRequest } from "kingpost";

export class MessageAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    const messages = new ActionMessages();
    const text = request.getParameter("text");
    if (text !== null) messages.add(ActionMessages.GLOBAL_MESSAGE, new ActionMessage("note.saved", text));
    const op = request.getParameter("op");
    if (op === "messages") this.saveMessages(request, messages);
    else if (op === "errors") this.saveErrors(request, messages);
    else if (op === "addMessages") this.addMessages(request, messages);
    else if (op === "addErrors") this.addErrors(request, messages);
    else if (op === "sessionMessages") this.saveMessages(request.getSession(), messages);
    else this.saveErrors(request.getSession(), messages);
    return mapping.findForward(request.getParameter("to") ?? "");
  }
}
