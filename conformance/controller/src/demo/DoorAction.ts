import { type ActionForm, type ActionMapping, type HttpRequest, MappingDispatchAction } from "kingpost";
import { CrudAction } from "./CrudAction.js";

export class DoorAction extends MappingDispatchAction {
  open(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("open", mapping, request);
  }

  shut(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    return CrudAction.ran("shut", mapping, request);
  }
}
