import { type ActionForm, type ActionMapping, EventDispatchAction, type HttpRequest } from "kingpost";
import { CrudAction } from "./CrudAction.js";

export class WizardAction extends EventDispatchAction {
  next(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("next", mapping, request);
  }

  previous(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("previous", mapping, request);
  }

  stay(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("stay", mapping, request);
  }
}
