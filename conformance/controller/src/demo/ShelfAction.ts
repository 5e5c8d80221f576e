import { Action, type ActionForm, type ActionMapping, type HttpRequest } from "kingpost";
import { ShelfMapping } from "./ShelfMapping.js";
import { Trail } from "./Trail.js";

export class ShelfAction extends Action {
  override execute(mapping: ActionMapping, _form: ActionForm, request: HttpRequest) {
    Trail.add(request, `colour ${mapping.getProperty("colour")}, shape ${mapping.getProperty("shape")}`);
    if (mapping instanceof ShelfMapping) {
      Trail.add(
        request,
        `${mapping.label}, rows and one more ${mapping.rows + 1}, ${mapping.locked ? "locked" : "open"}`,
      );
    }
    return mapping.findForward("success");
  }
}
