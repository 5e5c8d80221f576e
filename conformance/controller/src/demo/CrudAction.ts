import { type ActionForm, type ActionMapping, DispatchAction, type HttpRequest } from "kingpost";
import { SoldOutException } from "./SoldOutException.js";
import { Trail } from "./Trail.js";

export class CrudAction extends DispatchAction {
  list(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("list", mapping, request);
  }

  save(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("save", mapping, request);
  }

  protected override unspecified(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("unspecified", mapping, request);
  }

  order(_mapping: ActionMapping): never {
    throw new SoldOutException("buckets");
  }

  protected override cancelled(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    Trail.add(request, "method cancelled");
    return request.getParameter("carryOn") === null ? mapping.findForward("success") : null;
  }

  static ran(method: string, mapping: ActionMapping, request: HttpRequest) {
    Trail.add(request, `method ${method}`);
    return mapping.findForward("success");
  }
}
