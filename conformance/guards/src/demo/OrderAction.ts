import {
  type ActionForm,
  ActionForward,
  type ActionMapping,
  DispatchAction,
  type HttpRequest,
  type HttpResponse,
} from "kingpost";

export class OrderAction extends DispatchAction {
  save(mapping: ActionMapping) {
    return mapping.findForward("done");
  }

  lost(mapping: ActionMapping) {
    return mapping.findForward("nowhere");
  }

  loop(_mapping: ActionMapping) {
    return new ActionForward("/order.do");
  }

  fail(_mapping: ActionMapping): never {
    throw new Error("private-marker");
  }

  label(mapping: ActionMapping, _form: ActionForm, request: HttpRequest, response: HttpResponse) {
    response.setHeader("X-Label", request.getParameter("label") ?? "");
    return mapping.findForward("done");
  }

  protected purge(mapping: ActionMapping) {
    return mapping.findForward("done");
  }
}
