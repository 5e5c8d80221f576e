import type { ActionForm, ActionMapping, HttpRequest, HttpResponse } from "kingpost";
import { CrudAction } from "./CrudAction.js";
import { Trail } from "./Trail.js";

export class ArchiveAction extends CrudAction {
  override async execute(mapping: ActionMapping, form: ActionForm, request: HttpRequest, response: HttpResponse) {
    Trail.add(request, "before");
    const forward = await super.execute(mapping, form, request, response);
    Trail.add(request, `after, going to ${forward?.getName()}`);
    return forward;
  }
}
