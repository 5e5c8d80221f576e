import {
  type ActionForm,
  type ActionForward,
  type ActionMapping,
  ActionMessage,
  ActionMessages,
  type HttpRequest,
  type HttpResponse,
  MappingDispatchAction,
} from "kingpost";
import { DAOS_KEY, type Daos } from "../dao/Daos.js";

/** A mapping's `parameter` names the method that answers it. */
export abstract class BaseAction<Form = ActionForm> extends MappingDispatchAction<Form> {
  protected get daos(): Daos {
    return this.getServlet().getServletContext().getAttribute(DAOS_KEY) as Daos;
  }

  protected confirm(request: HttpRequest, key: string, ...values: unknown[]): void {
    this.addMessages(request, single(ActionMessages.GLOBAL_MESSAGE, new ActionMessage(key, values)));
  }

  /** Goes back to the form, with an error that belongs to a field or else to the whole page. */
  protected refuse(
    mapping: ActionMapping,
    request: HttpRequest,
    key: string,
    field: string = ActionMessages.GLOBAL_MESSAGE,
  ): ActionForward | null {
    this.addErrors(request, single(field, new ActionMessage(key)));
    return mapping.getInputForward();
  }

  protected notFound(
    mapping: ActionMapping,
    request: HttpRequest,
    response: HttpResponse,
    message: ActionMessage,
  ): ActionForward | null {
    response.setStatus(404);
    // A key that is no number has left an error for a field that this page does not have.
    this.saveErrors(request, null);
    request.setAttribute("reason", single(ActionMessages.GLOBAL_MESSAGE, message));
    return mapping.findForward("notFound");
  }
}

function single(property: string, message: ActionMessage): ActionMessages {
  const messages = new ActionMessages();
  messages.add(property, message);
  return messages;
}
