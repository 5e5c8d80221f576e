import { type ActionForm, type ActionMapping, type HttpRequest, LookupDispatchAction } from "kingpost";
import { CrudAction } from "./CrudAction.js";

export class ButtonAction extends LookupDispatchAction {
  protected getKeyMethodMap() {
    return { "button.add": "add", "button.remove": "remove" };
  }

  add(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("add", mapping, request);
  }

  remove(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("remove", mapping, request);
  }

  protected override unspecified(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("unspecified", mapping, request);
  }
}
